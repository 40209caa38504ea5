// The options that i18next's `t` takes among the data, other than those that choose a key.

import { fail } from '../../diagnostics/error';
import { CATEGORIES } from '../../stdlib/intl/plain-plural';
import type { DialectOptions } from '../../translator/dialect';
import { languageOf } from '../../translator/locales';
import { ownValue } from '../../translator/own-value';
import type { Categorize } from '../../translator/plural-keys';
import { isPlain } from '../../values/kinds';
import { asLocale } from '../../values/locale';

const refuse = (name: string, advice: string) => fail('bad-option', `i18next's "${name}" is not read. ${advice}`);

/** Each of these would change the result in i18next, so to pass over it would give a wrong one. */
function refuseUnread(data: Record<string, unknown>, { locale = 'en-US', escape: escaping }: DialectOptions): void {
  const { lng, interpolation, returnObjects, joinArrays, postProcess } = data;
  const other = lng !== undefined && asLocale(lng);
  if (other && languageOf(other) !== languageOf(asLocale(locale) ?? locale)) refuse('lng', 'Use t.with({ locale }).');
  if (isPlain(interpolation) && interpolation.escapeValue === (escaping === false))
    refuse('interpolation', 'Use t.with({ escape }), or write {{- name}}.');
  if (returnObjects || joinArrays) refuse(returnObjects ? 'returnObjects' : 'joinArrays', 'Ask for each key.');
  if (postProcess) refuse('postProcess', 'Call the function on the result.');
}

/** The variables are under `replace`, if that is there. One that is `undefined` is empty, unless `missing` is set. */
export function variablesOf(data: unknown, options: DialectOptions): unknown {
  if (!isPlain(data)) return data;
  refuseUnread(data, options);
  const variables = isPlain(data.replace) ? { ...data, ...data.replace } : data;
  if (options.missing || !Object.values(variables).includes(undefined)) return variables;
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, value ?? null]));
}

/** `defaultValue`, with the count's ending if the data has that; or the data itself, if it is text. */
export function defaultOf(categorize: Categorize, data: unknown, locale: string): string | undefined {
  if (typeof data === 'string') return data;
  const count = ownValue(data, 'count');
  const isOrdinal = ownValue(data, 'ordinal') === true;
  const endings = [''];
  if (typeof count === 'number') {
    const endingOf = (type: Intl.PluralRuleType) => `_${CATEGORIES[categorize(locale, type, 'defaultValue')(count)]}`;
    endings.unshift(endingOf('cardinal'));
    if (isOrdinal) endings.unshift(`_ordinal${endingOf('ordinal')}`);
    else if (count === 0) endings.unshift('_zero');
  }
  return endings.map((ending) => ownValue(data, `defaultValue${ending}`)).find((text) => typeof text === 'string');
}
