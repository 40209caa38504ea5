// The arguments of a count, and the counter with the fast paths.
import { BoundedCache } from '../../values/cache';
import type { Settings } from '../../values/contract';
import { construct } from './construct';
import type { Exact } from './decimal';
import { numberFormatter } from './number-format';
import { BUILD_STEPS, build, chooseLocale, digitCount, keyOf } from './options';
import { CATEGORIES, type Counter, type CountPlan, plainCounter, roundingTo } from './plain-plural';

export { CATEGORIES };

const SELECT_STEPS = 8;
const ROUNDING_STEPS = 15;

/** Intl selects from a double, whose 15 digits must hold the decimals and the 7 whole digits that rules look at. */
const MOST_DECIMALS = 8;

const counters = /* @__PURE__ */ new BoundedCache<string, Counter>(500);
const categoryLists = /* @__PURE__ */ new BoundedCache<string, readonly string[]>(200);

/** The categories that a locale uses, in CLDR's order. */
export function pluralCategories(locale: string, type: Intl.PluralRuleType = 'cardinal'): readonly string[] {
  const known = categoryLists.get(type + locale);
  if (known) return known;
  const used: string[] = construct('PluralRules', locale, { type }).resolvedOptions().pluralCategories;
  return categoryLists.set(
    type + locale,
    CATEGORIES.filter((category) => used.includes(category)),
  );
}

/** Checks the arguments. The plan holds nothing of the settings, so it serves for any. */
export function resolveCount(settings: Settings, type: Intl.PluralRuleType, tag: unknown, digits: unknown): CountPlan {
  return {
    type: type === 'ordinal' ? type : undefined,
    locale: tag === undefined || tag === null ? undefined : chooseLocale(settings, tag),
    digits: digits === undefined || digits === null ? undefined : digitCount(digits, MOST_DECIMALS),
  };
}

export function counterFor(settings: Settings, type: Intl.PluralRuleType, tag: unknown, digits: unknown): Counter {
  const isUsual = type === 'cardinal' && tag === undefined && digits === undefined;
  const key = isUsual ? settings.locale : settings.locale + keyOf(type) + keyOf(tag) + keyOf(digits);
  return counters.get(key) ?? counters.set(key, fastCounter(settings, resolveCount(settings, type, tag, digits)));
}

/** A counter that pays for its work, rounds only what needs it, and remembers the categories of whole numbers. */
export function fastCounter(settings: Settings, plan: CountPlan): Counter {
  const { type, locale = settings.locale, digits } = plan;
  const rounding = roundingTo(digits);
  const unit = 10 ** (digits ?? 3);
  // Made on first use, since some callers only print, and some hosts have no plural rules.
  let rules: Intl.PluralRules | undefined;
  /** Each category plus one, so that 0 is a category not yet asked for. */
  const remembered = new Uint8Array(2000);
  let plain: Counter | undefined;

  const select = (count: Exact, current: Settings): number => {
    current.charge(SELECT_STEPS);
    const needsNoRounding =
      typeof count === 'number' && Math.abs(count) < 1e7 && Math.round(count * unit) / unit === count;
    if (needsNoRounding) {
      rules ??= build(current, 'PluralRules', locale, { type, ...rounding });
      return CATEGORIES.indexOf(rules.select(count));
    }
    current.charge(plain ? ROUNDING_STEPS : 3 * BUILD_STEPS);
    plain ??= plainCounter(current, { ...plan, locale });
    return plain.category(count, current);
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
