// The operators that may have to read a value as a date.
import { plainInstantOf } from '../stdlib/intl/plain-functions';
import { equal, type ReadInstant } from '../values/compare';
import { plain } from '../values/missing';
import { contained, ordered } from '../values/operators';
import type { Run } from './run';
import { contextOf } from './settings';

function instantReader(run: Run): ReadInstant {
  return (value) => plainInstantOf(value, contextOf(run));
}

/** `left == right`. */
export function equals(run: Run, left: unknown, right: unknown): boolean {
  return equal(plain(left), plain(right), instantReader(run));
}

/** `left < right`, or any other of `< <= > >=`. */
export function compare(run: Run, left: unknown, operator: string, right: unknown): unknown {
  return ordered(operator, left, right, instantReader(run));
}

/** `part in whole`. */
export function among(run: Run, part: unknown, whole: unknown): unknown {
  return contained(run, part, whole, equals);
}
