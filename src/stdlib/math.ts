import { fail } from '../diagnostics/error';
import { type ArithmeticOperator, calculate, finite } from '../values/arithmetic';
import { order } from '../values/compare';
import { contextual, prepared, type Settings } from '../values/contract';
import { expected } from '../values/kinds';
import { toNumeric } from '../values/numeric';
import { wholeNumber } from './arguments';
import type { Numeric } from './intl/decimal';
import { type Items, isItems, itemsOf } from './items';
import { type Rounding, roundDecimal } from './rounding';

/** Reading a numeric string, or working on a BigInt, takes longer than a step. */
const STEPS_PER_OPERAND = 2;

/** An aggregate takes a list or several arguments. `null` among the arguments gives `null`. */
/* @__NO_SIDE_EFFECTS__ */
function aggregate<Result, Item = Numeric>(combine: (values: unknown[]) => Result) {
  return contextual(
    (context, ...args: (Item | Items<Item>)[]) => {
      const values = args.flatMap((argument) => (isItems(argument) ? itemsOf(argument, context) : [argument]));
      context.charge(STEPS_PER_OPERAND * values.length);
      return args.includes(null as never) ? null : combine(values);
    },
    { takes: ['number|list', '...number|list'], returns: 'number' },
  );
}

function fold(operator: ArithmeticOperator, start: unknown, values: unknown[]): number | bigint {
  return values.reduce<number | bigint>(
    (total, value) => calculate(operator, total, toNumeric(value)),
    toNumeric(start),
  );
}

/* @__NO_SIDE_EFFECTS__ */
function operation(operator: ArithmeticOperator) {
  return contextual(
    ({ charge }, first: Numeric, second: Numeric, ...rest: Numeric[]) => {
      const operands = [second, ...rest];
      charge(STEPS_PER_OPERAND * operands.length);
      return operands.includes(null as never) ? null : fold(operator, first, operands);
    },
    { takes: ['number', 'number', '...number'], returns: 'number' },
  );
}

type Ordered = Numeric | Date;

/** The value itself is kept, so that a long decimal loses no digit. */
function extreme(sign: number, values: unknown[]): Ordered | null {
  for (const value of values) if (!(value instanceof Date)) toNumeric(value);
  const best = values.reduce((best, value) => (order(value, best) === sign ? value : best), values[0] ?? null);
  return (typeof best === 'string' && best.length <= 15 ? toNumeric(best) : best) as Ordered | null;
}

const MOST_PLACES = 100;
const ROUNDING_STEPS = 12;

/* @__NO_SIDE_EFFECTS__ */
function rounding(isAway: Rounding) {
  return prepared(
    ({ charge }: Settings, decimals: number = 0) => {
      const places = wholeNumber(decimals, -MOST_PLACES);
      if (places > MOST_PLACES) fail('bad-argument', `At most ${MOST_PLACES} decimals can be kept.`);
      return (value: Numeric): number | string => {
        charge(ROUNDING_STEPS);
        return roundDecimal(value, places, isAway);
      };
    },
    { takes: ['number', 'number?'], returns: 'number' },
  );
}

/**
 * Adds a list, or several arguments.
 *
 * @example {{ [1, 2, "3"] | sum }} → 6
 * @example {{ sum:10:20 }} → 30
 */
export const sum = /* @__PURE__ */ aggregate((values) => fold('+', 0, values));

/**
 * The mean of a list, or of several arguments. An empty list gives `null`.
 *
 * @example {{ avg:2:5 }} → 3.5
 */
export const avg = /* @__PURE__ */ aggregate((values) =>
  values.length ? calculate('/', fold('+', 0, values), values.length) : null,
);

/**
 * The least number or Date of a list, or of several arguments. An empty list gives `null`.
 *
 * @example {{ min(9, 10) }} → 9
 */
export const min = /* @__PURE__ */ aggregate<Ordered | null, Ordered>((values) => extreme(-1, values));

/**
 * The greatest number or Date of a list, or of several arguments. An empty list gives `null`.
 *
 * @example {{ ["9", "10"] | max }} → 10
 */
export const max = /* @__PURE__ */ aggregate<Ordered | null, Ordered>((values) => extreme(1, values));

/**
 * The product of a list, or of several arguments.
 *
 * @example {{ 4 | multiply:2.5 }} → 10
 */
export const multiply = /* @__PURE__ */ aggregate((values) => fold('*', 1, values));

/**
 * Takes the other arguments from the first.
 *
 * @example {{ 9 | subtract:2 }} → 7
 */
export const subtract = /* @__PURE__ */ operation('-');

/**
 * Divides the first argument by the others. Division by zero is an error.
 *
 * @example {{ 9 | divide:2 }} → 4.5
 */
export const divide = /* @__PURE__ */ operation('/');

/**
 * The remainder, with the sign of the first argument, as `%` gives it.
 *
 * @example {{ 9 | mod:2 }} → 1
 */
export const mod = /* @__PURE__ */ operation('%');

/**
 * Raises to a power.
 *
 * @example {{ 2 | pow:10 }} → 1024
 */
export const pow = /* @__PURE__ */ contextual(
  (_, value: Numeric, power: Numeric) => {
    const base = toNumeric(value);
    const exponent = Number(toNumeric(power));
    const result = finite(Number(base) ** exponent);
    // The result is known to be in range by now.
    return typeof base === 'bigint' && Number.isSafeInteger(exponent) && exponent >= 0 && Math.abs(result) > 1
      ? base ** BigInt(exponent)
      : result;
  },
  { takes: ['number', 'number'], returns: 'number' },
);

/**
 * Drops the sign.
 *
 * @example {{ -2.5 | abs }} → 2.5
 */
export const abs = /* @__PURE__ */ contextual(
  (_, value: Numeric): number | bigint | string => {
    const number = toNumeric(value);
    const text = typeof value === 'number' ? '' : `${value}`.trim();
    // A long decimal keeps its digits.
    return typeof number === 'number' && text.length > 15
      ? text.replace(/^[+-]/, '')
      : finite(number < 0 ? -number : number);
  },
  { takes: ['number'], returns: 'number' },
);

/**
 * Rounds to a number of decimals, 0 by default. Halves go away from zero, by the decimal value.
 *
 * @example {{ 1.005 | round:2 }} → 1.01
 * @example {{ 1250 | round:-2 }} → 1300
 */
export const round = /* @__PURE__ */ rounding((_, dropped) => dropped >= '5');

/**
 * Rounds down, to a number of decimals that is 0 by default.
 *
 * @example {{ -1.2 | floor }} → -2
 */
export const floor = /* @__PURE__ */ rounding((isNegative, dropped) => isNegative && /[1-9]/.test(dropped));

/**
 * Rounds up, to a number of decimals that is 0 by default.
 *
 * @example {{ 1.21 | ceil:1 }} → 1.3
 */
export const ceil = /* @__PURE__ */ rounding((isNegative, dropped) => !isNegative && /[1-9]/.test(dropped));

/**
 * The square root.
 *
 * @example {{ 9 | sqrt }} → 3
 */
export const sqrt = /* @__PURE__ */ contextual(
  (_, value: Numeric) => {
    const number = Number(toNumeric(value));
    return number >= 0 ? finite(Math.sqrt(number)) : expected('a number of at least 0', value);
  },
  { takes: ['number'], returns: 'number' },
);

/**
 * The logarithm: natural, or to the base given.
 *
 * @example {{ 1000 | log:10 }} → 3
 */
export const log = /* @__PURE__ */ contextual(
  (_, value: Numeric, to?: Numeric) => {
    const number = Number(toNumeric(value));
    const base = to === undefined ? Math.E : Number(toNumeric(to));
    if (number <= 0) expected('a number above 0', value);
    if (base <= 0 || base === 1) fail('bad-argument', 'The base must be above 0, and not 1.');
    const result = Math.log(number) / Math.log(base);
    // The quotient is a hair off for exact powers.
    return finite(base ** Math.round(result) === number ? Math.round(result) : result);
  },
  { takes: ['number', 'number?'], returns: 'number' },
);
