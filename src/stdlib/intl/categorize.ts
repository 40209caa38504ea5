// The plural category of a message's `count`, by the rule that `plural` uses.
import { fail, quote } from '../../diagnostics/error';
import type { Settings } from '../../values/contract';
import { describe } from '../../values/kinds';
import { asNumeric } from '../../values/numeric';
import { toExact } from './decimal';
import type { Counter } from './plain-plural';

/** Gives what a catalog's key rules take: for a locale and a key, a function from a count to its place in `CATEGORIES`. */
/* @__NO_SIDE_EFFECTS__ */
export function categorizer(counterOf: (settings: Settings, type: Intl.PluralRuleType) => Counter) {
  return (locale: string, type: Intl.PluralRuleType, key: string) => {
    // One count is picked for, outside any render, so there is nothing to charge.
    const settings = { locale, charge() {} } as unknown as Settings;
    const { category } = counterOf(settings, type);
    return (count: unknown): number => {
      if (asNumeric(count) === undefined)
        fail('bad-value', `The message ${quote(key)} needs a number as "count", but got ${describe(count)}.`);
      return category(toExact(count), settings);
    };
  };
}
