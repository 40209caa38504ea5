// Resolves a formatter's constant arguments when building, to data and the names of what formats from it.
import type { Settings } from '../../values/contract';
import { type DateKind, keyOfDate, resolveDate, resolveRelative } from './date-options';
import { exponentOf, keyOfNumber, type NumberKind, resolveNumber } from './number-options';
import { keyOfOptions, type Options } from './options';
import * as shipped from './shipped';
import { namesZone } from './zone-names';

const SHIPPED = { ...shipped };

type Shipped = keyof typeof SHIPPED;

/** Stands for the code `format(settings, plan, tools)`, which gives `(value) => string`. */
export interface PlannedCall {
  format: Shipped;
  /** JSON. */
  plan: Options;
  tools: 'plainNumbers' | 'fastNumbers' | 'plainDates' | 'fastDates';
}

const NUMBER_KINDS = new Map<string, NumberKind>([
  ['number', 'decimal'],
  ['currency', 'currency'],
  ['percent', 'percent'],
  ['percentage', 'percent'],
  ['compact', 'compact'],
  ['unit', 'unit'],
]);

/** Stands in for the settings of a render, which are not known yet. */
const BUILDING = { locale: 'en-US', timeZone: 'UTC', currency: 'USD', charge() {} } as unknown as Settings;

function planNumber(kind: NumberKind, args: readonly unknown[], given: Options): [Shipped, Options] {
  const [code, min, max] = kind === 'unit' ? args.slice(1) : args;
  const named = kind === 'unit' ? { unit: args[0], ...given } : given;
  keyOfNumber(BUILDING, kind, [code, min, max], named);
  const { minor, ...plan } = resolveNumber(BUILDING, kind, [code, min, max], named);
  if (minor === true && !plan.currency) return ['formatIsoMinorUnits', { ...plan, minor }];
  const exponent = exponentOf(BUILDING, { ...plan, minor: minor ?? 0 });
  return exponent ? ['formatMinorUnits', { ...plan, minor: exponent }] : ['formatNumbers', plan];
}

function planDate(name: string, [first, second]: readonly unknown[], named: Options): [Shipped, Options] {
  keyOfOptions(named);
  if (name === 'relative') return ['formatRelativeDates', resolveRelative(BUILDING, first, named)];
  keyOfDate(BUILDING, name as DateKind, first, second, named);
  const plan = resolveDate(BUILDING, name as DateKind, first, second, named);
  return [plan.pattern ? 'formatPatternDates' : namesZone(plan) ? 'formatZoneNamedDates' : 'formatDates', plan];
}

/**
 * Plans a call of a standard function, from its arguments after the piped value. Gives nothing for a function that
 * has no plan, and throws as the engine does for a bad argument.
 */
export function planCall(
  name: string,
  args: readonly unknown[],
  named: Options,
  fastPaths: boolean,
): PlannedCall | undefined {
  const kind = NUMBER_KINDS.get(name);
  if (!kind && !/^(date|time|datetime|relative)$/.test(name)) return undefined;
  const [format, plan] = kind ? planNumber(kind, args, named) : planDate(name, args, named);
  const subject = kind ? 'Numbers' : 'Dates';
  // Some options only Intl can judge.
  const setUp = SHIPPED[format] as (settings: Settings, plan: Options, tools: unknown) => unknown;
  setUp(BUILDING, plan, SHIPPED[`fast${subject}`]);
  return { format, plan: { ...plan }, tools: `${fastPaths ? 'fast' : 'plain'}${subject}` };
}
