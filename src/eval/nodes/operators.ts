// The binary operators, with their cost in steps.
import type { BinaryOperator } from '../../ast/nodes';
import { equal, identical, type ReadInstant } from '../../values/compare';
import { isObject } from '../../values/kinds';
import { plain } from '../../values/missing';
import { computed, contained, ordered } from '../../values/operators';
import { textSize } from '../../values/size';
import { traitsOf } from '../../values/tables';
import { charge } from '../run/limits';
import type { Run } from '../run/run';
import { contextFor } from './callee';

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

export function operate(run: Run, operator: BinaryOperator, left: unknown, right: unknown): unknown {
  if (operator === '==' || operator === '!=') return matches(run, left, right) === (operator === '==');
  charge(run, textSize(left) + textSize(right));
  if (operator === '===' || operator === '!==') return identical(plain(left), plain(right)) === (operator === '===');
  if (operator === 'in') return contained(run, left, right, matches);
  if (operator[0] !== '<' && operator[0] !== '>') return computed(operator, left, right, (steps) => charge(run, steps));
  const areNumbers = typeof left === 'number' && typeof right === 'number';
  return ordered(operator, left, right, areNumbers ? undefined : instantReader(run));
}
