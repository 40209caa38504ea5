// Counting from a plan, by Intl alone.
import type { Settings } from '../../values/contract';
import { construct } from './construct';
import type { Exact } from './decimal';
import type { Formatter } from './options';
import { plainNumbers } from './plain-number';

/** The plural categories of CLDR, in its order. */
export const CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Resolved arguments, as JSON. What is absent comes from the settings, or is Intl's default. */
export interface CountPlan {
  readonly type?: Intl.PluralRuleType | undefined;
  readonly locale?: string | undefined;
  readonly digits?: number | undefined;
}

/** Picks a count's category and prints the count, both from the same rounded digits. */
export interface Counter {
  locale: string;
  /** An index into `CATEGORIES`. */
  category: (count: Exact, settings: Settings) => number;
  print: Formatter<Exact>;
}

export const roundingTo = (digits: number | undefined) => ({
  minimumFractionDigits: digits,
  maximumFractionDigits: digits,
});

export function plainCounter(settings: Settings, { type, locale = settings.locale, digits }: CountPlan): Counter {
  const rounding = roundingTo(digits);
  const rules = construct('PluralRules', locale, { type, ...rounding });
  const round = plainNumbers(settings, 'en', rounding);
  return {
    locale,
    category(count, current) {
      const [whole = '', fraction = ''] = round(count, current).replace(/[-,]/g, '').split('.');
      // No rule looks past the last six whole digits, except to see that there are more.
      return CATEGORIES.indexOf(rules.select(Number(`${whole.length > 6 ? 1 : ''}${whole.slice(-6)}.${fraction}`)));
    },
    print: plainNumbers(settings, locale, rounding),
  };
}
