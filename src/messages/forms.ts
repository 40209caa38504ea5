import { fail, quote } from '../diagnostics/error';
import { toExact } from '../stdlib/intl/decimal';
import { CATEGORIES, counterFor } from '../stdlib/intl/plural-rules';
import type { Settings } from '../values/contract';
import { describe, isObject, isPlain } from '../values/kinds';
import { asNumeric } from '../values/numeric';
import type { Language } from './languages';

/** Gives the message that the data asks for. */
export type Choose<Message> = (data: unknown) => Message;

/** A value of the data, in any of the forms that data takes. */
function ownValue(data: unknown, name: string): unknown {
  if (!isObject(data)) return typeof data === 'function' ? data(name) : undefined;
  if (!Object.hasOwn(data, name)) return data instanceof Map ? data.get(name) : undefined;
  const value = (data as Record<string, unknown>)[name];
  return typeof value === 'function' && isPlain(data) ? value.call(data, data, name) : value;
}

/** The forms of one key in one language. */
function formsOf<Message>(key: string, language: Language, message: (key: string) => Message | undefined) {
  // One count is picked for, outside any render, so there is nothing to charge.
  const settings = { locale: language.locale, charge() {} } as unknown as Settings;
  const chooser = (type: Intl.PluralRuleType, infix: string) => {
    const forms = CATEGORIES.map((category) => message(`${key}${infix}_${category}`) ?? message(`${key}_${category}`));
    let category: ReturnType<typeof counterFor>['category'] | undefined;
    return (count: number | string) => {
      category ??= counterFor(settings, type, undefined, undefined).category;
      return forms[category(count, settings)];
    };
  };
  return {
    plain: message(key),
    zero: message(`${key}_zero`),
    other: message(`${key}_other`),
    cardinal: chooser('cardinal', ''),
    ordinal: chooser('ordinal', '_ordinal'),
  };
}

/**
 * Chooses by `count` as i18next does. In each language in turn: `_zero` for 0, the count's category, the plain key.
 * Where i18next would give up and print the key, `_other` is tried last.
 */
export function chooseByCount<Message>(
  key: string,
  languages: readonly Language[],
  messageOf: (language: Language, key: string) => Message | undefined,
): Choose<Message> {
  const all = languages.map((language) => formsOf(key, language, (each) => messageOf(language, each)));
  const plain = all.find((forms) => forms.plain)?.plain;
  const other = all.find((forms) => forms.other)?.other;
  return (data) => {
    const given = ownValue(data, 'count');
    if (given === undefined || given === null)
      return plain ?? fail('missing-value', `The message ${quote(key)} has plural forms. Add "count" to the data.`);
    if (asNumeric(given) === undefined)
      fail('bad-value', `The message ${quote(key)} needs a number as "count", but got ${describe(given)}.`);
    const count = toExact(given);
    const isOrdinal = ownValue(data, 'ordinal') === true;
    for (const forms of all) {
      const form = isOrdinal ? forms.ordinal(count) : ((count === 0 ? forms.zero : undefined) ?? forms.cardinal(count));
      if (form ?? forms.plain) return (form ?? forms.plain) as Message;
    }
    return other ?? fail('missing-value', `The message ${quote(key)} has no form for ${count}. Add "${key}_other".`);
  };
}
