import { magnitude } from '../values/compare';
import type { Settings } from '../values/contract';
import { isFraction } from '../values/fraction';
import { isDate } from '../values/kinds';
import { decimalText } from '../values/numeric';
import { instantOf } from './instant';
import { isDateShaped } from './intl/date-value';
import { SAFE_DIGITS } from './intl/decimal';

function everyOne(values: readonly unknown[], measure: (value: unknown) => unknown): unknown[] | undefined {
  const sizes: unknown[] = [];
  for (const value of values) {
    const size = measure(value);
    if (size === undefined) return undefined;
    sizes.push(size);
  }
  return sizes;
}

/** A text that may have two readings is read last: it is a fault only if all the others are dates too. */
function timesOf(values: readonly unknown[], settings: Settings): unknown[] | undefined {
  const times = everyOne(values, (value) =>
    isDate(value) ? +value : isDateShaped(value) ? value : instantOf(value, settings),
  );
  return times?.map((time) => (typeof time === 'string' ? instantOf(time, settings) : time));
}

/** What each value is ordered by, if all are numbers or all are dates. Long digits stay as they are. */
export function magnitudesOf(values: readonly unknown[], settings: Settings): unknown[] | undefined {
  return (
    everyOne(values, (value) => {
      const size = magnitude(value);
      return size !== undefined && (isFraction(value) || (decimalText(value)?.length ?? 0) > SAFE_DIGITS)
        ? value
        : size;
    }) ?? timesOf(values, settings)
  );
}

/**
 * As `magnitudesOf`, with a gap for each text that strays among numbers or dates. Where all are text, only an empty
 * one strays: "10" and "9" beside "a" are names.
 */
export function sizesOf(values: readonly unknown[], settings: Settings): unknown[] {
  const whole = magnitudesOf(values, settings);
  if (whole) return whole;
  const isAllText = values.every((value) => typeof value === 'string');
  const strays = values.map(
    (value) =>
      typeof value === 'string' &&
      (isAllText ? !value : magnitude(value) === undefined && instantOf(value, settings) === undefined),
  );
  if (!strays.includes(true)) return [];
  const sizes =
    magnitudesOf(
      values.filter((_, index) => !strays[index]),
      settings,
    ) ?? [];
  let next = 0;
  return strays.map((isStray) => (isStray ? undefined : sizes[next++]));
}
