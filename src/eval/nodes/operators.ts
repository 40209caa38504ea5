// The binary operators, with missing values and their cost in steps.
import type { BinaryOperator } from '../../ast/nodes';
import { type ArithmeticOperator, calculate } from '../../values/arithmetic';
import { equal, isTrue, order } from '../../values/compare';
import { expected, isObject } from '../../values/kinds';
import { asNumeric } from '../../values/numeric';
import { unwrap } from '../../values/safe';
import { searchSize, textSize } from '../../values/size';
import { toText } from '../../values/text';
import { charge, reserve } from '../run/limits';
import { isAbsent, Missing, plain } from '../run/missing';
import { admit, toKey } from '../run/read';
import type { Run } from '../run/run';

/** Whether a value passes a test. */
export function holds(value: unknown): boolean {
  return !(value instanceof Missing) && isTrue(value);
}

export function matches(run: Run, left: unknown, right: unknown): boolean {
  // Values of different types may have to be read as numbers.
  charge(run, (typeof left === typeof right ? 1 : 3) + textSize(left) + textSize(right));
  return equal(plain(left), plain(right));
}

/** The meaning of `in`: an item of a list or Set, a key of a Map or record, or a piece of text. */
function contains(run: Run, whole: unknown, part: unknown): boolean {
  if (typeof whole === 'string') {
    const pattern = toText(part);
    charge(run, searchSize(whole, pattern));
    return part !== null && whole.includes(pattern);
  }
  const isKeyed = whole instanceof Set || whole instanceof Map;
  if (isKeyed && !isObject(part)) {
    return (
      whole.has(part) ||
      whole.has(typeof part === 'string' ? (asNumeric(part) ?? part) : asNumeric(part) === undefined ? part : `${part}`)
    );
  }
  if (isKeyed || Array.isArray(whole)) {
    for (const item of isKeyed ? whole.keys() : whole) if (matches(run, part, admit(run, whole, '', item))) return true;
    return false;
  }
  return isObject(whole)
    ? part !== null && Object.hasOwn(whole, toKey(part))
    : expected('a list, an object or text after "in"', whole);
}

export function operate(run: Run, operator: BinaryOperator, left: unknown, right: unknown): unknown {
  if (operator === '==' || operator === '!=') return matches(run, left, right) === (operator === '==');
  charge(run, textSize(left) + textSize(right));
  if (operator === '===' || operator === '!==') return (plain(left) === plain(right)) === (operator === '===');
  if (isAbsent(left)) return left;
  if (isAbsent(right)) return right;
  if (operator === 'in') return right !== null && contains(run, unwrap(right), unwrap(left));
  const isOrdering = operator[0] === '<' || operator[0] === '>';
  // As in SQL: what is unknown gives an unknown sum, and is neither less nor greater.
  if (left === null || right === null) return isOrdering ? false : null;
  if (!isOrdering) return calculate(operator as ArithmeticOperator, left, right);
  const sign = order(left, right);
  return operator === '<' ? sign < 0 : operator === '<=' ? sign <= 0 : operator === '>' ? sign > 0 : sign >= 0;
}

export function joinText(run: Run, values: unknown[]): unknown {
  for (const value of values) if (value instanceof Missing) return value;
  let length = 0;
  const texts = values.map((value) => {
    const text = toText(value);
    length += text.length;
    return text;
  });
  reserve(run, length);
  charge(run, length >> 2);
  return texts.join('');
}
