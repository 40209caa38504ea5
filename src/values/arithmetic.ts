// The meaning of `+ - * / %`: exact, on the decimals that the operands print as.

import { fail } from '../diagnostics/error';
import { calculateShort } from './fast-decimal';
import { type Fraction, type Ratio, rounded } from './fraction';
import { isDate } from './kinds';
import { asNumeric, toNumeric } from './numeric';
import { numberOf, type Pay, ratioOf, toBig } from './ratio';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';

export type Result = number | bigint | Fraction;

const BIG_STEPS = 20;

/** A result fit to print: finite, and not -0. The bound also stops a BigInt that is squared again and again. */
export function finite<Checked extends Result>(result: Checked): Checked {
  if (!Number.isFinite(Number(rounded(result))))
    fail('bad-value', 'The result is too large, or not a number. Check the operands.');
  return result === 0 ? (0 as Checked) : result;
}

function operand(operator: ArithmeticOperator, value: unknown): number | bigint {
  const number = asNumeric(value);
  if (number !== undefined) return number;
  if (isDate(value) || (typeof value === 'string' && /^\d{4}-\d\d-/.test(value)))
    return toNumeric(value, ' For dates, use dateAdd(days=3) or dateDiff.');
  return toNumeric(value, operator === '+' ? ' To join text, use concat(a, b).' : '');
}

/** It works on two ratios of doubles, and gives nothing if one overflows; or alike on two of BigInts. */
function combine(operator: ArithmeticOperator, first: Ratio, second: Ratio): Ratio | undefined {
  const [[above, below], [over, under]] = [first, second] as [[number, number], [number, number]];
  const [left, right] = operator === '*' ? [above, over] : [above * under, over * below];
  const ratio: Ratio =
    operator === '/'
      ? right < 0
        ? [-left, -right]
        : [left, right]
      : [
          operator === '*'
            ? left * right
            : operator === '+'
              ? left + right
              : operator === '-'
                ? left - right
                : left % right,
          below * under,
        ];
  return typeof left === 'bigint' || [left, right, ...ratio].every(Number.isSafeInteger) ? ratio : undefined;
}

/** For the operators, and for the functions that spell them. `pay` is told of work on long digits. */
export function calculate(operator: ArithmeticOperator, first: unknown, second: unknown, pay: Pay): Result {
  return calculateShort(operator, first, second) ?? calculateRatios(operator, first, second, pay);
}

function calculateRatios(operator: ArithmeticOperator, first: unknown, second: unknown, pay: Pay): Result {
  const left = operand(operator, first);
  const right = operand(operator, second);
  if (!right && (operator === '/' || operator === '%')) fail('bad-value', 'Division by zero. Test the divisor first.');
  const leftRatio = ratioOf(first, left);
  const rightRatio = ratioOf(second, right);
  const small =
    typeof leftRatio[0] === 'number' && typeof rightRatio[0] === 'number' && combine(operator, leftRatio, rightRatio);
  if (small) return numberOf(small, pay);
  pay(BIG_STEPS);
  const [leftBig, rightBig] = [toBig(leftRatio), toBig(rightRatio)];
  const big = combine(operator, leftBig, rightBig) as readonly [bigint, bigint];
  // Whole numbers stay BigInts if one of them is, unless they do not divide.
  const staysBig =
    (typeof left === 'bigint' || typeof right === 'bigint') && leftBig[1] * rightBig[1] === 1n && !(big[0] % big[1]);
  return finite(staysBig ? big[0] / big[1] : numberOf(big, pay));
}
