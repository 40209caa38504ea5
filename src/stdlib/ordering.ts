// The list functions that compare items with one another.

import { isTime, order } from '../values/compare';
import type { Settings } from '../values/contract';
import { noteGroups, rounded } from '../values/fraction';
import { isDate } from '../values/kinds';
import { decimalText } from '../values/numeric';
import { unwrap } from '../values/safe';
import { textSize } from '../values/size';
import { toText } from '../values/text';
import { contextual, prepared } from './define';
import { SAFE_DIGITS } from './intl/decimal';
import { badArgument, build, type Options } from './intl/options';
import { type Items, itemsOf, refuseKey, type Selector, selectAll, selecting } from './items';
import { sizesOf } from './magnitudes';

const STEPS_PER_COMPARISON = 2;

/**
 * Sorts a list, by a key, a dotted path or an item expression if one is given. Numbers and dates go by size, text by
 * the locale's alphabet. `desc=true` puts the greatest first. Equal items keep their order. Stray text among
 * numbers or dates, such as `""`, comes after them, and `null` or missing keys come last.
 *
 * @example {{ ["10", "9"] | sort | join }} → 9, 10
 * @example {{ ["b", "Á", "c"] | sort | join }} → Á, b, c
 * @example {{ [-3, 1, 2] | sort(n => n * n, desc=true) | join }} → -3, 2, 1
 */
export const sort = /* @__PURE__ */ prepared(
  (settings, by?: Selector, named: Options = {}) => {
    const desc = named.desc ?? false;
    if (typeof desc !== 'boolean') badArgument('true or false for "desc"', desc);
    const isOrderWord = typeof by === 'string' && /^(asc|desc)(ending)?$/i.test(by);
    let collator: Intl.Collator | undefined;
    return (value: Items): unknown[] => {
      const items = itemsOf(value, settings);
      if (isOrderWord && items.every((item) => settings.read(item, by) === undefined))
        refuseKey(items, by, 'The order is set by sort(desc=true).');
      const select = selecting(items, by, settings);
      // Paid before the work: a sort cannot take fewer comparisons, and each item takes memory here.
      settings.charge(items.length * (4 + STEPS_PER_COMPARISON * Math.ceil(Math.log2(items.length + 1))));
      const entries = items.map((item, index) => ({ item, key: (select(item, index) ?? null) as unknown }));
      const known = entries.filter(({ key }) => key !== null);
      const sizes = sizesOf(
        known.map(({ key }) => key),
        settings,
      );
      const sized = known.filter((_, index) => sizes[index] !== undefined);
      const texts = known.filter((_, index) => sizes[index] === undefined);
      for (const [index, entry] of known.entries()) entry.key = sizes[index] ?? toText(entry.key);
      if (texts.length) collator ??= build(settings, 'Collator', settings.locale, {}, 100);
      const sorted = (some: typeof entries, compare: (left: never, right: never) => number) =>
        some.sort(({ key: left }, { key: right }) => {
          if (typeof left !== 'number' || typeof right !== 'number') settings.charge(textSize(left) + textSize(right));
          return compare(left as never, right as never) * (desc ? -1 : 1);
        });
      const last = entries.filter(({ key }) => key === null);
      return [...sorted(sized, order), ...sorted(texts, collator?.compare ?? order), ...last].map(({ item }) => item);
    };
  },
  { takes: ['list', 'text|function?'], named: ['desc'], returns: 'list' },
  { exact: true },
);

/** What makes keys of different kinds or instances the same: the value of a number, or a time. */
function identityOf(key: unknown): number | string | undefined {
  if (isTime(key)) return `@${isDate(key) ? +key : toText(key)}`;
  if (typeof key === 'string') return undefined;
  const digits = typeof key === 'bigint' || typeof key === 'number' ? `${key}` : decimalText(key);
  return digits && digits.length <= SAFE_DIGITS ? Number(digits) : digits;
}

/** The items by their keys, in order of first appearance. */
function grouped(items: unknown[], keys: unknown[], { charge }: Settings): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  const firsts = new Map<unknown, unknown>();
  keys.forEach((given, index) => {
    let key = unwrap(rounded(given));
    const identity = identityOf(key);
    const size = textSize(identity ?? key);
    // Engines hash a long text by its length alone, so that each look-up may compare it with all the others.
    charge(3 + size + (size > 4000 ? groups.size * (size >> 6) : 0));
    if (identity !== undefined) key = firsts.get(identity) ?? firsts.set(identity, key).get(identity);
    const group = groups.get(key);
    if (group) group.push(items[index]);
    else groups.set(key, [items[index]]);
  });
  return groups;
}

/**
 * Drops the items that repeat an earlier one, or its key or item expression if one is given. Of the items without
 * that key, the first stays. Numbers, Decimals, Dates and Temporal values are the same by their value, here and in
 * `groupBy`.
 *
 * @example {{ [1, 2, 1] | unique | join }} → 1, 2
 */
export const unique = /* @__PURE__ */ contextual(
  (context, value: Items, by?: Selector): unknown[] => {
    const items = itemsOf(value, context);
    const select = selecting(items, by, context);
    const keys = items.map((item, index) => select(item, index));
    return Array.from(grouped(items, keys, context).values(), ([first]) => first);
  },
  { takes: ['list', 'text|function?'], returns: 'list' },
  { exact: true },
);

/**
 * A Map from each value of a key or an item expression to the items that have it, in order of first appearance. If
 * that value is missing for an item, so is the result.
 *
 * @example {{#each [1, 2, 3] | groupBy(n => n % 2) as group, rest}}{{ rest }}: {{ group | join }}. {{/each}}Done → 1: 1, 3. 0: 2. Done
 */
export const groupBy = /* @__PURE__ */ contextual(
  (context, value: Items, by: Selector) => {
    const items = itemsOf(value, context);
    const keys = selectAll(items, by, context);
    return (keys && noteGroups(grouped(items, keys, context))) as Map<unknown, unknown[]>;
  },
  { takes: ['list', 'text|function'], returns: 'object' },
  { exact: true, yieldsBody: true },
);
