import { fail } from '../diagnostics/error';
import { describe } from '../values/kinds';
import { asNumeric } from '../values/numeric';

/** What a text function takes: anything that prints. */
export type Printable = string | number | boolean | bigint | object;

/** An argument that must be a whole number, of at least `least`. */
export function wholeNumber(argument: unknown, least = Number.NEGATIVE_INFINITY): number {
  const number = Number(asNumeric(argument));
  if (Number.isInteger(number) && number >= least) return number;
  const range = Number.isFinite(least) ? ` of at least ${least}` : '';
  return fail('bad-argument', `Expected a whole number${range}, but got ${describe(argument)}.`);
}
