import { fail } from '../diagnostics/error';
import { countOf, describe } from './kinds';
import { asNumeric } from './numeric';
import { unwrap } from './safe';

/** False: `false`, `null`, `undefined`, `""`, `0`, `NaN`, and an empty list, Set or Map. */
export function isTrue(value: unknown): boolean {
  return typeof value === 'object' ? value !== null && countOf(value) !== 0 && unwrap(value) !== '' : !!value;
}

/** The meaning of `==`. */
export function equal(first: unknown, second: unknown): boolean {
  const left = unwrap(first) ?? null;
  const right = unwrap(second) ?? null;
  if (left === right) return true;
  if (left instanceof Date || right instanceof Date) return magnitude(left) === magnitude(right);
  // Two texts are equal only as text: "007" is not "7".
  if (typeof left === 'string' && typeof right === 'string') return false;
  const number = asNumeric(left);
  // biome-ignore lint/suspicious/noDoubleEquals: compares a BigInt with a number
  return number !== undefined && number == asNumeric(right);
}

/** ISO 8601 with an offset, as JSON holds a Date. Without one, the time would depend on a zone. */
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]{5,18}(Z|[+-]\d\d:\d\d)$/;

/** What a value is ordered by, if that is a number or a time. */
export function magnitude(value: unknown): number | bigint | undefined {
  if (typeof value === 'number' || value instanceof Date) return +value;
  return typeof value === 'string' && INSTANT.test(value) ? Date.parse(value) : asNumeric(value);
}

/** Negative, zero or positive as `first` is less, equal or greater; NaN if either is NaN. */
export function order(first: unknown, second: unknown): number {
  let left: unknown = magnitude(first);
  let right: unknown = magnitude(second);
  if (left === undefined || right === undefined) {
    left = unwrap(first);
    right = unwrap(second);
    if (typeof left !== 'string' || typeof right !== 'string') {
      fail('bad-value', `Cannot order ${describe(left)} and ${describe(right)}. Both must be numbers, dates or text.`);
    }
  }
  const [low, high] = [left, right] as [number, number];
  return low < high ? -1 : low > high ? 1 : low <= high ? 0 : Number.NaN;
}
