import { fail } from '../diagnostics/error';
import { toNumeric } from './numeric';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';

/** A result fit to print: finite, and not -0. The bound also stops a BigInt that is squared again and again. */
export function finite<Result extends number | bigint>(result: Result): Result {
  if (!Number.isFinite(Number(result)))
    fail('bad-value', 'The result is too large, or not a number. Check the operands.');
  return result === 0 ? (0 as Result) : result;
}

/** The meaning of `+ - * / %`, for the operators and for the functions that spell them. */
export function calculate(operator: ArithmeticOperator, first: unknown, second: unknown): number | bigint {
  const advice = operator === '+' ? ' To join text, use concat(a, b).' : '';
  let left = toNumeric(first, advice);
  let right = toNumeric(second, advice);
  if (!right && (operator === '/' || operator === '%')) fail('bad-value', 'Division by zero. Test the divisor first.');
  if (typeof left === 'bigint' || typeof right === 'bigint') {
    // Whole numbers stay exact, unless they do not divide.
    const areWhole = Number.isInteger(Number(left)) && Number.isInteger(Number(right));
    const convert = areWhole && !(operator === '/' && BigInt(left) % BigInt(right)) ? BigInt : Number;
    left = convert(left);
    right = convert(right);
  }
  // Both are of one type now, which TypeScript cannot express.
  return finite(apply(operator, left as number, right as number));
}

function apply(operator: ArithmeticOperator, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  return operator === '/' ? left / right : left % right;
}
