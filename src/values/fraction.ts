// An exact result that no double prints as, such as a third. It never leaves the evaluator and the standard functions.
import { isObject } from './kinds';

/** A numerator and a positive denominator: two safe integers, or else two BigInts. */
export type Ratio = readonly [number, number] | readonly [bigint, bigint];

interface Exactness {
  readonly ratio: Ratio;
  readonly nearest: number;
  /** What it costs to work with. */
  readonly steps: number;
}

// A registered symbol: it is shared across module formats, and a template cannot read it.
export const EXACT: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.fraction');

export class Fraction {
  declare readonly [EXACT]: Exactness;

  constructor(exactness: Exactness) {
    this[EXACT] = exactness;
  }

  toString(): string {
    return `${this[EXACT].nearest}`;
  }
}

export function isFraction(value: unknown): value is Fraction {
  return isObject(value) && EXACT in value;
}

/** For each list or Map that holds a fraction at any depth, a copy that holds the nearest numbers. */
const twins = /* @__PURE__ */ new WeakMap<object, unknown>();

/** A value as it leaves an expression: rounded, once, to the nearest number. */
export function rounded(value: unknown): unknown {
  if (!isObject(value)) return value;
  return isFraction(value) ? value[EXACT].nearest : (twins.get(value) ?? value);
}

const isExact = (value: unknown): boolean => isObject(value) && rounded(value) !== value;

/** Notes a list that a template has made, so that `rounded` never has to search the user's data. */
export function noteFractions<Made>(made: Made): Made {
  if (Array.isArray(made) && made.some(isExact)) twins.set(made, made.map(rounded));
  return made;
}

/** The same for a Map of lists. */
export function noteGroups(groups: Map<unknown, unknown[]>): Map<unknown, unknown[]> {
  if ([...groups.values()].map(noteFractions).some(isExact))
    twins.set(groups, new Map(Array.from(groups, ([key, group]) => [key, rounded(group)])));
  return groups;
}
