// The binary operators, with missing values and their cost in steps.

import type { BinaryOperator } from '../../ast/nodes';
import { type ArithmeticOperator, calculate } from '../../values/arithmetic';
import { equal, identical, isTrue, order, type ReadInstant } from '../../values/compare';
import { rounded } from '../../values/fraction';
import { expected, isMap, isObject, isSet } from '../../values/kinds';
import { asNumeric } from '../../values/numeric';
import { unwrap } from '../../values/safe';
import { searchSize, textSize } from '../../values/size';
import { traitsOf } from '../../values/tables';
import { toText } from '../../values/text';
import { charge } from '../run/limits';
import { isAbsent, Missing, plain } from '../run/missing';
import { admit, toKey } from '../run/read';
import type { Run } from '../run/run';
import { contextFor } from './callee';

/** Whether a value passes a test. */
export function holds(value: unknown): boolean {
  return !(value instanceof Missing) && isTrue(value);
}

/** The way that a registered date function reads dates. It is looked for when it is first needed. */
function instantReader(run: Run): ReadInstant {
  run.extras.readInstant ??= (value) => {
    const lender = run.program.options.tables.flatMap(Object.values).find((each) => traitsOf(each)?.instantOf);
    const instantOf = traitsOf(lender)?.instantOf;
    run.extras.readInstant = (each) => instantOf?.(each, contextFor(run));
    return run.extras.readInstant(value);
  };
  return run.extras.readInstant;
}

export function matches(run: Run, left: unknown, right: unknown): boolean {
  // Values of different types may have to be read as numbers.
  charge(run, (typeof left === typeof right ? 1 : 3) + textSize(left) + textSize(right));
  return equal(plain(left), plain(right), isObject(left) || isObject(right) ? instantReader(run) : undefined);
}

/** The meaning of `in`: an item of a list or Set, a key of a Map or record, or a piece of text. */
function contains(run: Run, whole: unknown, part: unknown): boolean {
  if (typeof whole === 'string') {
    const pattern = toText(part);
    charge(run, searchSize(whole, pattern));
    return part !== null && whole.includes(pattern);
  }
  const isKeyed = isSet(whole) || isMap(whole);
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
    ? part !== null && Object.hasOwn(whole, toKey(rounded(part)))
    : expected('a list, an object or text after "in"', whole);
}

export function operate(run: Run, operator: BinaryOperator, left: unknown, right: unknown): unknown {
  if (operator === '==' || operator === '!=') return matches(run, left, right) === (operator === '==');
  charge(run, textSize(left) + textSize(right));
  if (operator === '===' || operator === '!==') return identical(plain(left), plain(right)) === (operator === '===');
  if (isAbsent(left)) return left;
  if (isAbsent(right)) return right;
  if (operator === 'in') return right !== null && contains(run, unwrap(right), unwrap(left));
  const isOrdering = operator[0] === '<' || operator[0] === '>';
  // As in SQL: what is unknown gives an unknown sum, and is neither less nor greater.
  if (left === null || right === null) return isOrdering ? false : null;
  if (!isOrdering) return calculate(operator as ArithmeticOperator, left, right, (steps) => charge(run, steps));
  const sign = order(
    left,
    right,
    typeof left === 'number' && typeof right === 'number' ? undefined : instantReader(run),
  );
  return operator === '<' ? sign < 0 : operator === '<=' ? sign <= 0 : operator === '>' ? sign > 0 : sign >= 0;
}
