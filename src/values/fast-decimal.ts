// A fast path for `+ - *` on prices, which must equal the ratios of `arithmetic.ts`. The result is worked out in doubles,
// and then put on the decimal that it is known to lie on.
import { scaleOf } from './ratio';

/** Below this many units, the error of three roundings stays far under half a unit. */
const MOST_UNITS = 1e14;
/** Where "." stands, counted from "0". */
const POINT = -2;

/** A number, or text of at most 15 digits and a point, which a loop reads quicker than a pattern can. Else NaN. */
function readShort(value: unknown): number {
  if (typeof value !== 'string' || value.length > 15) return typeof value === 'number' ? value : Number.NaN;
  let units = value ? 0 : Number.NaN;
  let scale = 0;
  for (let index = 0; index < value.length; index++) {
    const digit = value.charCodeAt(index) - 48;
    if (digit === POINT && index && !scale) scale = 1;
    else if (digit < 0 || digit > 9) return Number.NaN;
    else {
      units = units * 10 + digit;
      scale *= 10;
    }
  }
  return units / (scale || 1);
}

/** It gives nothing where it is in doubt. */
export function calculateShort(operator: string, first: unknown, second: unknown): number | undefined {
  const isProduct = operator === '*';
  if (!isProduct && operator !== '+' && operator !== '-') return undefined;
  const left = readShort(first);
  const right = readShort(second);
  const scale = isProduct ? scaleOf(left) * scaleOf(right) : Math.max(scaleOf(left), scaleOf(right));
  const result = isProduct ? left * right : operator === '+' ? left + right : left - right;
  const size = isProduct ? Math.abs(result) : Math.abs(left) + Math.abs(right);
  return scale < MOST_UNITS && size * scale < MOST_UNITS ? Math.floor(result * scale + 0.5) / scale : undefined;
}
