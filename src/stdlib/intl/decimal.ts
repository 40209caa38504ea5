import { EXACT, isFraction } from '../../values/fraction';
import { expected } from '../../values/kinds';
import { decimalText } from '../../values/numeric';
import { digitsOf, MOST_DIGITS } from '../../values/ratio';
import type { Unnamed } from '../../values/unnamed';

/** What the number formatters take: a number, a BigInt, a decimal string or a Decimal object. */
export type Numeric = Unnamed<number | bigint | string | { toFixed(): string }>;

/** A finite number, or the decimal text of one that has more digits than a double holds. */
export type Exact = number | string;

/** Every decimal of this many digits survives a trip through a double. */
export const SAFE_DIGITS = 15;

export function toExact(value: unknown): Exact {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (isFraction(value)) return digitsOf(value[EXACT].ratio);
  // The range of a BigInt is checked first, because printing a huge one is slow.
  const text = typeof value === 'bigint' ? Number.isFinite(Number(value)) && `${value}` : decimalText(value);
  if (text === undefined) return expected('a number', value);
  const number = Number(text);
  if (!text || text.length > MOST_DIGITS || !Number.isFinite(number)) {
    return expected(`a number below 1e308, of at most ${MOST_DIGITS} digits`, value);
  }
  let end = text.length;
  // Databases pad their decimals with zeros.
  if (end > SAFE_DIGITS && /\.\d*$/.test(text)) while (text[end - 1] === '0') end--;
  return end <= SAFE_DIGITS || number === 0 || `${number}` === text ? number : text;
}

/** Divides by a power of ten without losing a digit. */
export function shiftPoint(value: Exact, places: number): Exact {
  if (Number.isInteger(value) && Math.abs(value as number) < 1e15) return (value as number) / 10 ** places;
  const [digits, exponent = 0] = `${value}`.split(/e/i);
  return `${digits}e${Number(exponent) - places}`;
}
