// Formatting numbers from a plan, by Intl alone.
import type { Settings } from '../../values/contract';
import { construct } from './construct';
import { shiftPoint, toExact } from './decimal';
import type { Formatter, Options } from './options';

/** Resolved arguments, as JSON: Intl.NumberFormat's options and these. What is absent comes from the settings. */
export interface NumberPlan extends Options {
  readonly locale?: string;
  readonly currency?: string;
  /** The decimals of the amount's unit, or `true` for those of ISO 4217. */
  readonly minor?: number | boolean;
}

/** How a number format is made: `plainNumbers`, or the one with the fast path. */
export type NumberTools = (settings: Settings, locale: string, options: Options) => Formatter<unknown>;

/** Formats as Intl does, but rounds by the decimal value and never prints a negative zero. */
export function exactly(intl: Intl.NumberFormat): (value: unknown) => string {
  const negativeZero = intl.format(-0);
  return (value) => {
    const exact = toExact(value);
    // As text, 1.005 is that decimal and not the double just below it.
    const text = intl.format(`${exact}` as `${number}`);
    return text === negativeZero ? intl.format(0) : text;
  };
}

export const plainNumbers: NumberTools = (_settings, locale, options) =>
  exactly(construct('NumberFormat', locale, options));

export function numberFormat(settings: Settings, plan: NumberPlan, numbers: NumberTools): Formatter<unknown> {
  return numbers(settings, plan.locale ?? settings.locale, { currency: settings.currency, ...plan });
}

export function inMinorUnits(format: Formatter<unknown>, exponent: number): Formatter<unknown> {
  return exponent ? (value, settings) => format(shiftPoint(toExact(value), exponent), settings) : format;
}
