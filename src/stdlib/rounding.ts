import { finite } from '../values/arithmetic';
import { SAFE_DIGITS, toExact } from './intl/decimal';

/** Whether to move away from zero, given the sign and the digits that are dropped. */
export type Rounding = (isNegative: boolean, dropped: string) => boolean;

/**
 * Rounds by the decimal digits, so that 1.005 is 1.01 although the nearest double is below it.
 * A result with more digits than a double holds stays decimal text.
 */
export function roundDecimal(value: unknown, places: number, isAway: Rounding): number | string {
  const exact = toExact(value);
  const [, sign, whole = '', fraction = '', exponent = 0] = /^([+-]?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(
    `${exact}`,
  ) as RegExpExecArray;
  const digits = whole + fraction;
  const keep = whole.length + Number(exponent) + places;
  if (keep >= digits.length) return typeof exact === 'number' ? finite(exact) : exact;
  const dropped = keep < 0 ? `0${digits}` : digits.slice(keep);
  const kept = digits.slice(0, Math.max(0, keep));
  const carry = isAway(sign === '-', dropped);
  const units = kept.length <= SAFE_DIGITS ? Number(kept) + Number(carry) : BigInt(kept) + BigInt(carry);
  const minus = sign === '-' ? '-' : '';
  const number = finite(Number(`${minus}${units}e${-places}`));
  if (typeof exact === 'number' || units < 1e15) return number;
  const text = `${units}`.padStart(places + 1, '0');
  return minus + (places > 0 ? `${text.slice(0, -places)}.${text.slice(-places)}` : text + '0'.repeat(-places));
}
