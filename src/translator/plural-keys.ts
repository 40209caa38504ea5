// The key rule for groups such as `day_one` and `day_other`, which the data's `count` chooses among.

import { CATEGORIES } from '../stdlib/intl/plain-plural';
import type { Entry, KeyRule, Source } from './contract';
import { entryAt } from './keys';
import { languageOf } from './locales';
import { ownValue } from './own-value';

const OTHER = 5;

/** Makes the function that gives a count's place among zero, one, two, few, many and other. It refuses a bad count. */
export type Categorize = (locale: string, type: Intl.PluralRuleType, key: string) => (count: unknown) => number;

/** The forms of a key, by category. */
export type FormsOf = (key: string, source: Source, type: Intl.PluralRuleType) => (Entry | undefined)[];

export const namedForms: FormsOf = (key, source, type) =>
  CATEGORIES.map(
    (category) =>
      (type === 'ordinal' ? entryAt(`${key}_ordinal_${category}`, source) : undefined) ??
      entryAt(`${key}_${category}`, source),
  );

/** In each source: `_zero` for 0, the count's category, the key without an ending, and if allowed `_other`. */
/* @__NO_SIDE_EFFECTS__ */
export function pluralKeys(categorize: Categorize, formsOf = namedForms, takesOther = true): KeyRule {
  return (key, source, sources) => {
    const plain = entryAt(key, source);
    if (!formsOf(key, source, 'ordinal').some(Boolean)) return plain && (() => plain);
    const wider = sources
      .slice(sources.indexOf(source) + 1)
      .filter(({ locale }) => languageOf(locale) === languageOf(source.locale));

    const chooser = (type: Intl.PluralRuleType) => {
      const forms = formsOf(key, source, type);
      const categoryOf = categorize(source.locale, type, key);
      const zero = type === 'cardinal' ? entryAt(`${key}_zero`, source) : undefined;
      return (count: unknown) => {
        const category = categoryOf(count);
        const form = (zero && Number(count) === 0 ? zero : forms[category]) ?? plain;
        if (form || !takesOther) return form;
        // The right form in pt is better than the `_other` of pt-BR.
        return wider.some((each) => formsOf(key, each, type)[category]) ? undefined : forms[OTHER];
      };
    };
    let cardinal: ReturnType<typeof chooser> | undefined;
    let ordinal: typeof cardinal;

    return (data) => {
      const count = ownValue(data, 'count');
      if (count === undefined || count === null) return plain;
      if (ownValue(data, 'ordinal') === true) {
        ordinal ??= chooser('ordinal');
        return ordinal(count);
      }
      cardinal ??= chooser('cardinal');
      return cardinal(count);
    };
  };
}
