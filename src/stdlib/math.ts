import { fail } from '../diagnostics/error';
import { type ArithmeticOperator, calculate, finite, type Result } from '../values/arithmetic';
import { order } from '../values/compare';
import type { Settings } from '../values/contract';
import { isFraction } from '../values/fraction';
import { expected, isDate } from '../values/kinds';
import { asNumeric, toNumeric } from '../values/numeric';
import { wholeNumber } from './arguments';
import { contextual, prepared } from './define';
import type { Numeric } from './intl/decimal';
import { SAFE_DIGITS } from './intl/decimal';
import { type ItemFunction, type Items, isItems, itemsOf, selectAll } from './items';
import { magnitudesOf } from './magnitudes';
import { type Rounding, roundDecimal } from './rounding';

/** Reading a numeric string, or working on a BigInt, takes longer than a step. */
const STEPS_PER_OPERAND = 2;

/** To a template, and to whoever gets it from there, a fraction is a number. */
const asNumber = (result: Result) => result as number | bigint;

/** The operands of a function that takes lists or several arguments. `null` among the arguments gives `null`. */
function operandsOf(args: unknown[], settings: Settings): unknown[] | null | undefined {
  const [list, by] = args;
  if (args.includes(null)) return null;
  if (args.length === 2 && typeof by === 'string' && isItems(list) && /^[a-z_]\w*$/i.test(by))
    expected('a number', by, ` To use a key, write an item expression: item => item.${by.slice(0, 40)}.`);
  const values =
    args.length === 2 && typeof by === 'function'
      ? selectAll(itemsOf(list, settings), by as ItemFunction, settings)
      : args.flatMap((argument) => (isItems(argument) ? itemsOf(argument, settings) : [argument]));
  if (values) settings.charge(STEPS_PER_OPERAND * values.length);
  return values;
}

/** It skips `null` items, as SQL does. */
/* @__NO_SIDE_EFFECTS__ */
function aggregate<Combined, Item = Numeric>(combine: (values: unknown[], settings: Settings) => Combined) {
  return contextual(
    (context, ...args: (Item | Items<Item | null> | ItemFunction)[]) => {
      const values = operandsOf(args, context);
      return (values &&
        combine(
          values.filter((value) => value !== null),
          context,
        )) as Combined | null;
    },
    { takes: ['number|list', '...number|list|function'], returns: 'number' },
    { exact: true },
  );
}

function fold(operator: ArithmeticOperator, start: unknown, values: unknown[], { charge }: Settings): number | bigint {
  let total = start;
  for (const value of values) {
    // Unlike the operator, a function never joins text, so it gives no advice on that.
    if (typeof value !== 'number') toNumeric(value);
    total = calculate(operator, total, value, charge);
  }
  return asNumber(total as Result);
}

/* @__NO_SIDE_EFFECTS__ */
function operation(operator: ArithmeticOperator) {
  return contextual(
    (context, first: Numeric, second: Numeric, ...rest: Numeric[]) => {
      const operands = [second, ...rest];
      context.charge(STEPS_PER_OPERAND * operands.length);
      return operands.includes(null as never) ? null : fold(operator, first, operands, context);
    },
    { takes: ['number', 'number', '...number'], returns: 'number' },
    { exact: true },
  );
}

type Ordered = Numeric | Date;

const LONG_DIGITS_STEPS = 20;

/** The value itself is kept, so that a long decimal loses no digit. */
function extreme(sign: number, values: unknown[], settings: Settings): Ordered | null {
  // If they have no common order, the first that is no number is at fault.
  const sizes = magnitudesOf(values, settings) ?? values.map((value) => (isDate(value) ? value : toNumeric(value)));
  // Long digits are compared as ratios.
  settings.charge(LONG_DIGITS_STEPS * sizes.filter((size) => typeof size === 'string').length);
  const at = sizes.reduce<number>((best, size, index) => (order(size, sizes[best]) === sign ? index : best), 0);
  const best = values[at] ?? null;
  return ((typeof best === 'string' && best.length <= SAFE_DIGITS ? asNumeric(best) : undefined) ??
    best) as Ordered | null;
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
        const result = roundDecimal(value, places, isAway);
        // Long digits stay text only if they came as text.
        return isFraction(value) ? (calculate('+', result, 0, charge) as number) : result;
      };
    },
    { takes: ['number', 'number?'], returns: 'number' },
    { exact: true },
  );
}

/**
 * Adds a list, what an item expression gives for its items, or several arguments. A list's `null` items are skipped,
 * here and in `avg`, `min` and `max`, while a `null` among several arguments is the result.
 *
 * @example {{ [[0.1, 3], [2, 0.7]] | sum(line => line.0 * line.1) }} → 1.7
 * @example {{ [1, 2, "3"] | sum }} → 6
 * @example {{ sum:10:20 }} → 30
 */
export const sum = /* @__PURE__ */ aggregate((values, settings) => fold('+', 0, values, settings));

/**
 * The mean of what `sum` would add. An empty list gives `null`.
 *
 * @example {{ avg:2:5 }} → 3.5
 */
export const avg = /* @__PURE__ */ aggregate((values, settings) =>
  values.length ? fold('/', fold('+', 0, values, settings), [values.length], settings) : null,
);

/**
 * The least number or date of what `sum` would add. An empty list gives `null`.
 *
 * @example {{ min(9, 10) }} → 9
 */
export const min = /* @__PURE__ */ aggregate<Ordered | null, Ordered>((values, settings) =>
  extreme(-1, values, settings),
);

/**
 * The greatest number or date of what `sum` would add. An empty list gives `null`.
 *
 * @example {{ ["9", "10"] | max }} → 10
 */
export const max = /* @__PURE__ */ aggregate<Ordered | null, Ordered>((values, settings) =>
  extreme(1, values, settings),
);

/**
 * The product of a list, or of several arguments.
 *
 * @example {{ 4 | multiply:2.5 }} → 10
 */
export const multiply = /* @__PURE__ */ contextual(
  (context, ...args: (Numeric | Items<Numeric>)[]) => {
    const values = operandsOf(args, context);
    return values ? fold('*', 1, values, context) : null;
  },
  { takes: ['number|list', '...number|list'], returns: 'number' },
  { exact: true },
);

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
 * Raises to a power. A whole power is exact.
 *
 * @example {{ 2 | pow:10 }} → 1024
 */
export const pow = /* @__PURE__ */ contextual(
  ({ charge }, value: Numeric, power: Numeric): number | bigint => {
    const base = toNumeric(value);
    const exponent = Number(toNumeric(power));
    const estimate = finite(Number(base) ** exponent);
    if (!Number.isSafeInteger(exponent) || !estimate) return estimate;
    // By squaring. The result is known to be in range by now.
    let result: unknown = 1;
    let square: unknown = exponent < 0 ? calculate('/', 1, value, charge) : value;
    for (let left = Math.abs(exponent); left; left = Math.floor(left / 2)) {
      charge(STEPS_PER_OPERAND);
      if (left % 2) result = calculate('*', result, square, charge);
      if (left > 1) square = calculate('*', square, square, charge);
    }
    return asNumber(result as Result);
  },
  { takes: ['number', 'number'], returns: 'number' },
  { exact: true },
);

/**
 * Drops the sign.
 *
 * @example {{ -2.5 | abs }} → 2.5
 */
export const abs = /* @__PURE__ */ contextual(
  ({ charge }, value: Numeric): number | bigint | string => {
    const number = toNumeric(value);
    if (isFraction(value)) return asNumber(calculate('*', value, number < 0 ? -1 : 1, charge));
    const text = typeof value === 'number' ? '' : `${value}`.trim();
    // A long decimal keeps its digits.
    return typeof number === 'number' && text.length > SAFE_DIGITS
      ? text.replace(/^[+-]/, '')
      : finite(number < 0 ? -number : number);
  },
  { takes: ['number'], returns: 'number' },
  { exact: true },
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
