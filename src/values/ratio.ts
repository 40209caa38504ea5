// A number as the ratio of two whole numbers, and back. Doubles hold both for ordinary prices; BigInts hold the rest.
import { EXACT, Fraction, isFraction, type Ratio } from './fraction';
import { expected } from './kinds';
import { decimalText } from './numeric';

export type Pay = (steps: number) => void;

/** Every decimal of up to 15 digits survives a trip through a double. */
const SHORT = 1e15;
export const MOST_DIGITS = 1000;
/** A longer fraction is cut to this many decimals, which is still far finer than a double or a formatter can tell. */
const MOST_PLACES = 400n;
/** Past the 100 decimals that can be shown, with room for a percentage. */
const LEAST_PLACES = 104;
/** Room for the largest number, its sign and its point. */
const WHOLE_DIGITS = 320;
const BIG_STEPS = 30;

/** A power of ten that makes a short decimal whole; NaN for any other number. */
export function scaleOf(number: number): number {
  if (Number.isSafeInteger(number)) return 1;
  for (let scale = 100; scale <= SHORT && Math.abs(number * scale) < SHORT; scale *= 10) {
    if (Math.floor(number * scale + 0.5) / scale === number) return scale;
  }
  return Number.NaN;
}

/** The decimal that a value prints as. `numeric` is what `asNumeric` makes of it. */
export function ratioOf(value: unknown, numeric: number | bigint): Ratio {
  if (typeof numeric === 'bigint') return [numeric, 1n];
  if (isFraction(value)) return value[EXACT].ratio;
  const written = typeof value === 'number' || !numeric ? '' : (decimalText(value) as string);
  // Databases pad their decimals with zeros.
  const shortScale = /^.{0,15}$|^(?=[^e]*\.[^e]*$).{15}0*$/i.test(written) && scaleOf(numeric);
  if (shortScale) return [Math.round(numeric * shortScale), shortScale];
  if (written.length > MOST_DIGITS) expected(`a number of at most ${MOST_DIGITS} digits`, value);
  const [digits = '', exponent = 0] = (written || `${numeric}`).split(/e/i);
  const places = (digits.split('.')[1]?.length ?? 0) - Number(exponent);
  const units = BigInt(digits.replace('.', ''));
  const scale = 10n ** BigInt(Math.abs(places));
  return places > 0 ? [units, scale] : [units * scale, 1n];
}

export function toBig([numerator, denominator]: Ratio): readonly [bigint, bigint] {
  return [BigInt(numerator), BigInt(denominator)];
}

/** Decimal digits that round as the ratio does: all of them if they end, and else a last 1 that stands for the rest. */
function longDigitsOf(ratio: Ratio): string {
  const [dividend, divisor] = toBig(ratio);
  const sign = dividend < 0 ? '-' : '';
  // A fraction that ends has fewer decimals than its denominator has bits.
  const places = Math.min(LEAST_PLACES + 4 * `${divisor}`.length, MOST_DIGITS - WHOLE_DIGITS);
  const units = (sign ? -dividend : dividend) * 10n ** BigInt(places);
  const digits = `${units / divisor}`.padStart(places + 1, '0');
  return `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}${Number(units % divisor > 0)}`;
}

/** As `longDigitsOf`, and quicker for the ratios of doubles that formatters get. */
export function digitsOf(ratio: Ratio): string {
  const [numerator, divisor] = ratio as [number, number];
  if (typeof numerator !== 'number' || divisor >= SHORT / 2) return longDigitsOf(ratio);
  let rest = Math.abs(numerator) % divisor;
  let digits = `${(Math.abs(numerator) - rest) / divisor}.`;
  for (let place = 0; rest && place < LEAST_PLACES; place++, rest %= divisor) {
    rest *= 10;
    digits += (rest - (rest % divisor)) / divisor;
  }
  return (numerator < 0 ? '-' : '') + digits + Number(rest > 0);
}

function inLowestTerms(ratio: Ratio, pay: Pay): Ratio {
  // The same operators serve both kinds, which TypeScript cannot express.
  const [numerator, denominator] = ratio as [number, number];
  let [divisor, rest] = [denominator, numerator < 0 ? -numerator : numerator];
  while (rest) {
    pay(typeof rest === 'number' ? 1 : 4);
    [divisor, rest] = [rest, divisor % rest];
  }
  return [numerator / divisor, denominator / divisor];
}

/** A plain number where one prints as the ratio, and otherwise a fraction. */
export function numberOf(given: Ratio, pay: Pay): number | Fraction {
  let ratio = inLowestTerms(given, pay);
  const [numerator, denominator] = ratio.map(Number) as [number, number];
  if (Number.isSafeInteger(numerator) && Number.isSafeInteger(denominator)) {
    const nearest = numerator / denominator;
    // If the denominator divides the scale, the ratio is a decimal as short as the one that its double prints as.
    const isDecimal = scaleOf(nearest) % denominator === 0;
    return isDecimal ? nearest + 0 : new Fraction({ ratio: [numerator, denominator], nearest, steps: BIG_STEPS });
  }
  const [dividend, divisor] = toBig(ratio);
  const finest = 10n ** MOST_PLACES;
  if (divisor > finest) ratio = [(dividend * finest) / divisor, finest];
  const digits = longDigitsOf(ratio);
  const steps = BIG_STEPS + (digits.length >> 1);
  pay(steps);
  const nearest = Number(digits);
  return nearest ? new Fraction({ ratio, nearest, steps }) : 0;
}
