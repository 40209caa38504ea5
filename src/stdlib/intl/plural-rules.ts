import { BoundedCache } from '../../values/cache';
import type { Settings } from '../../values/contract';
import type { Exact } from './decimal';
import { numberFormatter } from './number-format';
import { build, chooseLocale, digitCount, type Formatter, keyOf } from './options';

/** The plural categories of CLDR, in its order. */
export const CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Picks a count's category and prints the count, both from the same rounded digits. */
export interface Counter {
  locale: string;
  /** An index into `CATEGORIES`. */
  category: (count: Exact, settings: Settings) => number;
  print: Formatter<Exact>;
}

const SELECT_STEPS = 8;

/** Intl selects from a double, whose 15 digits must hold the decimals and the 7 whole digits that rules look at. */
const MOST_DECIMALS = 8;

const counters = /* @__PURE__ */ new BoundedCache<string, Counter>(500);
const categoryLists = /* @__PURE__ */ new BoundedCache<string, readonly string[]>(200);

/** The categories that a locale uses, in CLDR's order. */
export function pluralCategories(locale: string, type: Intl.PluralRuleType = 'cardinal'): readonly string[] {
  const known = categoryLists.get(type + locale);
  if (known) return known;
  const used: string[] = new Intl.PluralRules([locale, 'en-US'], { type }).resolvedOptions().pluralCategories;
  return categoryLists.set(
    type + locale,
    CATEGORIES.filter((category) => used.includes(category)),
  );
}

export function counterFor(settings: Settings, type: Intl.PluralRuleType, tag: unknown, digits: unknown): Counter {
  const isUsual = type === 'cardinal' && tag === undefined && digits === undefined;
  const key = isUsual ? settings.locale : settings.locale + keyOf(type) + keyOf(tag) + keyOf(digits);
  return counters.get(key) ?? counters.set(key, createCounter(settings, type, chooseLocale(settings, tag), digits));
}

function createCounter(settings: Settings, type: Intl.PluralRuleType, locale: string, digits: unknown): Counter {
  const decimals = digits === undefined || digits === null ? undefined : digitCount(digits, MOST_DECIMALS);
  const rounding = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const unit = 10 ** (decimals ?? 3);
  const rules = build(settings, Intl.PluralRules, locale, { type, ...rounding });
  /** Each category plus one, so that 0 is a category not yet asked for. */
  const remembered = new Uint8Array(2000);
  let round: Formatter<Exact> | undefined;

  const select = (count: Exact, current: Settings): number => {
    current.charge(SELECT_STEPS);
    const needsNoRounding =
      typeof count === 'number' && Math.abs(count) < 1e7 && Math.round(count * unit) / unit === count;
    if (needsNoRounding) return CATEGORIES.indexOf(rules.select(count));
    round ??= numberFormatter(current, 'en', { ...rounding, useGrouping: false, signDisplay: 'never' });
    const [whole = '', fraction = ''] = round(count, current).split('.');
    // No rule looks past the last six whole digits, except to see that there are more.
    return CATEGORIES.indexOf(rules.select(Number(`${whole.length > 6 ? 1 : ''}${whole.slice(-6)}.${fraction}`)));
  };

  const category = (count: Exact, current: Settings): number => {
    if (typeof count !== 'number' || (count | 0) !== count) return select(count, current);
    const size = Math.abs(count);
    // From 1000 up, the last three digits decide, unless they are all zero (French "1 000 000 de vues").
    const slot = size < 1000 ? size : 1000 + (size % 1000);
    if (slot === 1000) return select(count, current);
    remembered[slot] ||= select(count, current) + 1;
    return (remembered[slot] as number) - 1;
  };

  return { locale, category, print: numberFormatter(settings, locale, rounding) };
}
