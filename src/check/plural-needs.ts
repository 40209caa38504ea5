import { CATEGORIES } from '../stdlib/intl/plural-rules';
import { BoundedCache } from '../values/cache';

/** What decides the form of a count. */
export interface PluralRule {
  locale: string;
  type: Intl.PluralRuleType;
  digits?: number | undefined;
}

/**
 * The counts that messages are written for. A category that only fractions or millions pick, such as French
 * `many`, is not demanded: `other` reads well enough there, and translation tools often leave it out.
 */
const EVERYDAY_COUNTS = 1000;

const samples = /* @__PURE__ */ new BoundedCache<string, Map<string, number[]>>(50);

/** The everyday counts that each category is picked for. */
export function countsByCategory({ locale, type, digits }: PluralRule): ReadonlyMap<string, readonly number[]> {
  const key = `${locale} ${type} ${digits}`;
  const known = samples.get(key);
  if (known) return known;
  const rules = new Intl.PluralRules([locale, 'en-US'], { type, minimumFractionDigits: digits });
  const counts = new Map<string, number[]>();
  for (let count = 0; count < EVERYDAY_COUNTS; count++) {
    const category = rules.select(count);
    if (!counts.get(category)?.push(count)) counts.set(category, [count]);
  }
  return samples.set(key, counts);
}

/** The categories that are needed and not given, as `"few" (2, 3, 4…) and "many" (5, 6, 7…)`; or nothing. */
export function absentForms(
  rule: PluralRule,
  isGiven: (category: string) => boolean,
  isExact: (count: number) => boolean,
): string {
  const absent: string[] = [];
  for (const category of CATEGORIES) {
    const counts = countsByCategory(rule).get(category);
    if (!counts || isGiven(category)) continue;
    const examples: number[] = [];
    counts.some((count) => !isExact(count) && examples.push(count) > 3);
    if (examples.length) absent.push(`"${category}" (${examples.slice(0, 3).join(', ')}${examples[3] ? '…' : ''})`);
  }
  return absent.join(' and ');
}
