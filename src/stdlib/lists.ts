import { fail } from '../diagnostics/error';
import { isTrue } from '../values/compare';
import type { Settings } from '../values/contract';
import { countOf, expected } from '../values/kinds';
import { toNumeric } from '../values/numeric';
import { unwrap } from '../values/safe';
import { isRecord, sequenceOf } from '../values/sequence';
import { wholeNumber } from './arguments';
import { contextual, prepared } from './define';
import { graphemes } from './graphemes';
import type { Numeric } from './intl/decimal';
import { type Items, isItems, itemsOf } from './items';

/** Applies a change of lists to a list, or to the graphemes of a text. */
function rearranged(value: unknown, settings: Settings, change: (items: unknown[]) => unknown[]): unknown {
  const text = unwrap(value);
  return typeof text === 'string' ? change(graphemes(text, settings)).join('') : change(itemsOf(value, settings));
}

/* @__NO_SIDE_EFFECTS__ */
function end(isLast: boolean) {
  return contextual(
    (context, value: Items | string): unknown => {
      const text = unwrap(value);
      if (typeof text === 'string') return graphemes(text, context, isLast ? undefined : 1).at(-1);
      const list = Array.isArray(value) ? value : itemsOf(value, context);
      return context.read(list, isLast ? list.length - 1 : 0);
    },
    { takes: ['list|text'], flatCost: true },
    { exact: true },
  );
}

/**
 * How many items a list, Set, Map or record has, or the `length` of a text. Also called `size`.
 *
 * @example {{ ["a", "b"] | length }} → 2
 */
export const length = /* @__PURE__ */ contextual(
  ({ charge }, value: string | object): number => {
    const text = unwrap(value);
    if (typeof text === 'string') return text.length;
    return (
      countOf(value) ??
      (isRecord(value) ? (sequenceOf(value, charge).keys as string[]).length : expected('a list or text', value))
    );
  },
  { takes: ['list|text'], returns: 'number', flatCost: true },
);

/**
 * Another name for `length`.
 *
 * @example {{ "abc" | size }} → 3
 */
export const size = length;

/**
 * How many items a list has, or how many of them an item expression is true for, or how many arguments there are.
 *
 * @example {{ [5, 20, 30] | count(n => n > 10) }} → 2
 * @example {{ count:1:2:3 }} → 3
 */
export const count = /* @__PURE__ */ contextual(
  (context, ...values: unknown[]): number | null => {
    const [list, test] = values;
    if (values.length > 1 && typeof test !== 'function') return values.length;
    if (list === null) return null;
    if (typeof test !== 'function') return values.length && (countOf(list) ?? 1);
    return itemsOf(list, context).filter((item, index) => isTrue(test(item, index))).length;
  },
  { takes: ['...any'], returns: 'number', flatCost: true },
  { exact: true },
);

/**
 * The first item of a list, or the first grapheme of a text.
 *
 * @example {{ "Ida" | first }} → I
 */
export const first = /* @__PURE__ */ end(false);

/**
 * The last item of a list, or the last grapheme of a text.
 *
 * @example {{ [1, 2, 3] | last }} → 3
 */
export const last = /* @__PURE__ */ end(true);

/**
 * `slice:start:end` gives a stretch of a list, or of the graphemes of a text. Negative positions count from the end.
 *
 * @example {{ [1, 2, 3] | slice:0:2 | join }} → 1, 2
 * @example {{ "4111222233334444" | slice:-4 }} → 4444
 */
export const slice = /* @__PURE__ */ prepared(
  (settings, start: number, stop?: number) => {
    const from = wholeNumber(start);
    const to = stop === undefined ? undefined : wholeNumber(stop);
    return (value: Items | string) => rearranged(value, settings, (items) => items.slice(from, to));
  },
  { takes: ['list|text', 'number', 'number?'] },
  { exact: true },
);

/**
 * A list, or the graphemes of a text, backwards.
 *
 * @example {{ [1, 2, 3] | reverse | join }} → 3, 2, 1
 */
export const reverse = /* @__PURE__ */ contextual(
  (context, value: Items | string) => rearranged(value, context, (items) => items.reverse()),
  { takes: ['list|text'] },
  { exact: true },
);

/**
 * The keys of a record or Map, or the positions of a list.
 *
 * @example {{ ["a", "b"] | keys | join }} → 0, 1
 */
export const keys = /* @__PURE__ */ contextual(
  (context, value: object): unknown[] => {
    const sequence = sequenceOf(value, context.charge);
    return sequence.keys
      ? itemsOf(sequence.keys, context)
      : Array.from(sequence.values as unknown[], (_, index) => index);
  },
  { takes: ['object|list'], returns: 'list' },
);

/**
 * The values of a record, Map, list or Set.
 *
 * @example {{ ["a", "b"] | values | join }} → a, b
 */
export const values = /* @__PURE__ */ contextual(
  (context, value: object): unknown[] => {
    const sequence = sequenceOf(value, context.charge);
    return isItems(sequence.values)
      ? itemsOf(sequence.values, context)
      : (sequence.keys as string[]).map((key) => context.read(value, key));
  },
  { takes: ['object|list'], returns: 'list' },
  { exact: true },
);

/** How many decimals a number is written with. */
function decimalsOf(number: number): number {
  const [digits = '', exponent = 0] = `${number}`.split('e');
  return Math.min(100, Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent)));
}

/**
 * `range:from:to:step` counts from one number to another, both included. The step is 1 by default, so
 * `range:1:0` is empty.
 *
 * @example {{ range:1:3 | join }} → 1, 2, 3
 * @example {{ range:10:0:-5 | join }} → 10, 5, 0
 */
export const range = /* @__PURE__ */ contextual(
  ({ charge }, from: Numeric, to: Numeric, by: Numeric = 1): number[] => {
    const [start, stop, step] = [from, to, by].map((number) => Number(toNumeric(number))) as [number, number, number];
    if (!step) fail('bad-argument', 'The step of a range cannot be 0.');
    // Rounding to the decimals given removes the noise of binary fractions: 0.1 three times is 0.3.
    const places = Math.max(decimalsOf(start), decimalsOf(step));
    const total = Math.max(0, Math.floor((stop - start) / step + (places ? 1e-9 : 0)) + 1);
    charge(10 + (places ? 8 * total : total));
    const numbers: number[] = [];
    for (let index = 0; index < total; index++) {
      const number = start + index * step;
      numbers.push(places ? Number(number.toFixed(places)) + 0 : number);
    }
    return numbers;
  },
  { takes: ['number', 'number', 'number?'], returns: 'list' },
);
