// The list functions that pick items, or something of each item.
import { equal, isTrue } from '../values/compare';
import type { Settings } from '../values/contract';
import { expected } from '../values/kinds';
import { textSize } from '../values/size';
import { contextual } from './define';
import { instantOf } from './instant';
import { type Items, itemsOf, type Selector, selectAll, selecting } from './items';

type Test = (item: unknown, index: number) => boolean;

function testOf(items: readonly unknown[], by: Selector, wanted: unknown, settings: Settings): Test {
  if (typeof wanted === 'function')
    expected('a value to compare with', wanted, ' Put the whole test in the item expression.');
  const select = selecting(items, by, settings);
  const readInstant = (value: unknown) => instantOf(value, settings);
  const { charge } = settings;
  return (item, index) => {
    charge(1 + textSize(wanted));
    const value = select(item, index);
    return wanted === undefined ? isTrue(value) : equal(value, wanted, readInstant);
  };
}

/* @__NO_SIDE_EFFECTS__ */
function testing<Result>(
  apply: (items: unknown[], test: Test) => Result,
  returns: 'list' | 'boolean' | 'any',
  yieldsBody?: true,
) {
  return contextual(
    (context, value: Items, by: Selector, wanted?: unknown): Result => {
      const items = itemsOf(value, context);
      return apply(items, testOf(items, by, wanted, context));
    },
    { takes: ['list', 'text|function', 'any?'], returns },
    { exact: true, yieldsBody },
  );
}

/**
 * What an item expression, or a key, gives for each item. If that is missing for one, so is the result.
 *
 * @example {{ [1, 2] | map(n => n * 10) | join }} → 10, 20
 * @example {{ ["a", "b"] | map((name, index) => index + ": " + name) | join }} → 0: a, 1: b
 */
export const map = /* @__PURE__ */ contextual(
  (context, value: Items, by: Selector) => selectAll(itemsOf(value, context), by, context) as unknown[],
  { takes: ['list', 'text|function'], returns: 'list' },
  { exact: true, yieldsBody: true },
);

/**
 * `pluck:key` gives that key, or dotted path, of each item. Unlike `map`, it leaves a gap for an item without it.
 *
 * @example {{ [["a", 1], ["b", 2]] | pluck:0 | join }} → a, b
 */
export const pluck = /* @__PURE__ */ contextual(
  (context, value: Items, key: string | number): unknown[] => {
    const items = itemsOf(value, context);
    return items.map(selecting(items, key, context));
  },
  { takes: ['list', 'text'], returns: 'list' },
  { exact: true },
);

/**
 * Keeps the items for which an item expression or a key is true; `where:key:value` those whose key equals the value.
 *
 * @example {{ [5, 20, 30] | where(n => n > 10) | join }} → 20, 30
 * @example {{ ["a", "bc", "d"] | where:"length":1 | join }} → a, d
 */
export const where = /* @__PURE__ */ testing((items, test) => items.filter(test), 'list');

/**
 * The first item that `where` would keep, or `null`.
 *
 * @example {{ [5, 20, 30] | find(n => n > 10) }} → 20
 */
export const find = /* @__PURE__ */ testing((items, test): unknown => items.find(test) ?? null, 'any', true);

/**
 * Whether `where` would keep an item.
 *
 * @example {{ [5, 20] | some(n => n > 10) }} → true
 */
export const some = /* @__PURE__ */ testing((items, test) => items.some(test), 'boolean', true);

/**
 * Whether `where` would keep every item. It is true of an empty list.
 *
 * @example {{ [5, 20] | every(n => n > 10) }} → false
 */
export const every = /* @__PURE__ */ testing((items, test) => items.every(test), 'boolean', true);
