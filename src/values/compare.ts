import { fail } from '../diagnostics/error';
import { isFraction } from './fraction';
import { countOf, describe, isDate, isObject } from './kinds';
import { asNumeric } from './numeric';
import { ratioOf, toBig } from './ratio';
import { unwrap } from './safe';

/** Only a Decimal is asked for its text, which another class may find costly or refuse. */
const isDecimalZero = (value: object): boolean => 'toFixed' in value && asNumeric(value) === 0;

/** False: `false`, `null`, `undefined`, `""`, zero of any kind, `NaN`, and an empty list, Set or Map. */
export function isTrue(value: unknown): boolean {
  return typeof value === 'object'
    ? value !== null && countOf(value) !== 0 && unwrap(value) !== '' && !isDecimalZero(value)
    : !!value;
}

/** ISO 8601 with an offset, as JSON holds a Date. Without one, the time would depend on a zone. */
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]{5,18}(Z|[+-]\d\d:\d\d)$/;

/** What a value is ordered by, if that is a number or a time. */
export function magnitude(value: unknown): number | bigint | undefined {
  if (typeof value === 'number' || isDate(value)) return +value;
  return typeof value === 'string' && INSTANT.test(value) ? Date.parse(value) : asNumeric(value);
}

/** Reads any form of a date as milliseconds, or gives `undefined`. */
export type ReadInstant = (value: unknown) => number | undefined;

/** A Date or a Temporal value: beside one, text is read as a date. */
export function isTime(value: unknown): boolean {
  return (
    isDate(value) ||
    (isObject(value) && /^Temporal\./.test((value as Record<symbol, string>)[Symbol.toStringTag] as string))
  );
}

function signOf(left: number | bigint | string, right: number | bigint | string): number {
  return left < right ? -1 : left > right ? 1 : left <= right ? 0 : Number.NaN;
}

/** The order of two values by time or by exact size, if both have one. */
function compare(first: unknown, second: unknown, readInstant: ReadInstant | undefined): number | undefined {
  const areTimes = readInstant && (isTime(first) || isTime(second));
  const left = (areTimes && !isDate(first) ? readInstant(first) : undefined) ?? magnitude(first);
  const right = (areTimes && !isDate(second) ? readInstant(second) : undefined) ?? magnitude(second);
  if (left === undefined || right === undefined) return undefined;
  const sign = signOf(Number(left), Number(right));
  if (sign !== 0 || (typeof first === 'number' && typeof second === 'number')) return sign;
  // The nearest doubles are the same, so the digits decide.
  const [low, high] = [asNumeric(first), asNumeric(second)];
  if (low === undefined || high === undefined) return 0;
  const [leftRatio, rightRatio] = [ratioOf(first, low), ratioOf(second, high)];
  if (leftRatio[0] === rightRatio[0] && leftRatio[1] === rightRatio[1]) return 0;
  const [[leftUnits, leftScale], [rightUnits, rightScale]] = [toBig(leftRatio), toBig(rightRatio)];
  return signOf(leftUnits * rightScale, rightUnits * leftScale);
}

/** The meaning of `==`. */
export function equal(first: unknown, second: unknown, readInstant?: ReadInstant): boolean {
  const left = unwrap(first) ?? null;
  const right = unwrap(second) ?? null;
  if (left === right) return true;
  // Two texts are equal only as text: "007" is not "7".
  if (typeof left === 'string' && typeof right === 'string') return false;
  const areComparable =
    isTime(left) || isTime(right) || (asNumeric(left) !== undefined && asNumeric(right) !== undefined);
  return areComparable && compare(left, right, readInstant) === 0;
}

/** The meaning of `===`. A fraction is a number. */
export function identical(left: unknown, right: unknown): boolean {
  const isNumber = (value: unknown) => typeof value === 'number' || isFraction(value);
  return left === right || (isNumber(left) && isNumber(right) && equal(left, right));
}

/** Negative, zero or positive as `first` is less, equal or greater; NaN if either is NaN. Two dates as text go by time. */
export function order(first: unknown, second: unknown, readInstant?: ReadInstant): number {
  const sign = compare(first, second, readInstant);
  if (sign !== undefined) return sign;
  const [left, right] = [unwrap(first), unwrap(second)];
  if (typeof left !== 'string' || typeof right !== 'string')
    fail('bad-value', `Cannot order ${describe(left)} and ${describe(right)}. Both must be numbers, dates or text.`);
  const earlier = readInstant?.(left);
  const later = earlier === undefined ? undefined : readInstant?.(right);
  return later === undefined ? signOf(left, right) : signOf(earlier as number, later);
}
