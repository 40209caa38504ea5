// The arguments of the number formatters: checking them, and resolving them to a plan.
import { fail } from '../../diagnostics/error';
import { didYouMean } from '../../diagnostics/suggest';
import { BoundedCache } from '../../values/cache';
import type { Settings } from '../../values/contract';
import { findCountry, minorUnitOf } from './countries';
import type { Numeric } from './decimal';
import {
  BUILD_STEPS,
  badArgument,
  checkSystems,
  chooseLocale,
  digitCount,
  type Formatter,
  givenOptions,
  keyOf,
  keyOfOptions,
  type Options,
} from './options';
import { inMinorUnits, type NumberPlan, type NumberTools, numberFormat } from './plain-number';

export type NumberKind = 'decimal' | 'currency' | 'percent' | 'compact' | 'unit';

/** `[code]:[min]:[max]`. Without a code, the counts of decimals move up one place. */
export type Positions = readonly [code: unknown, second: unknown, third: unknown];

/** Makes a set-up from a way to format by a plan. It is one look-up when its arguments have been seen before. */
/* @__NO_SIDE_EFFECTS__ */
export function numberSetUp<Value = Numeric>(
  create: (settings: Settings, plan: NumberPlan) => Formatter<NoInfer<Value>>,
) {
  const formatters = new BoundedCache<string, Formatter<Value>>(2000);
  return (settings: Settings, kind: NumberKind, positions: Positions, named: Options = {}) => {
    const key = keyOfNumber(settings, kind, positions, named);
    const format =
      formatters.get(key) ?? formatters.set(key, create(settings, resolveNumber(settings, kind, positions, named)));
    return (value: Value) => format(value, settings);
  };
}

/** Formats by any plan, with these tools. */
/* @__NO_SIDE_EFFECTS__ */
export function numbersBy(tools: NumberTools) {
  return (settings: Settings, plan: NumberPlan) =>
    inMinorUnits(numberFormat(settings, plan, tools), exponentOf(settings, plan));
}

export function keyOfNumber(settings: Settings, kind: NumberKind, positions: Positions, named: Options): string {
  return (
    kind +
    settings.locale +
    keyOf(settings.currency) +
    keyOf(positions[0]) +
    keyOf(positions[1]) +
    keyOf(positions[2]) +
    keyOfOptions(named)
  );
}

/** The power of ten by which a plan's amounts are divided. */
export function exponentOf(settings: Settings, { minor, currency = settings.currency }: NumberPlan): number {
  if (minor !== true) return minor || 0;
  return (
    minorUnitOf(currency as string) ??
    badArgument('a currency with a minor unit in ISO 4217', currency, ' State its decimals, as in minor=2.')
  );
}

/** Checks the arguments. The plan holds nothing of the settings, so it serves for any. */
export function resolveNumber(settings: Settings, kind: NumberKind, positions: Positions, named: Options): NumberPlan {
  settings.charge(BUILD_STEPS / 4);
  const options = givenOptions(named);
  if (kind === 'compact') options.notation ??= kind;
  else options.style ??= kind;
  if (options.currency !== undefined && options.style !== 'currency') {
    fail('bad-argument', 'The "currency" option needs style="currency". Or use "| currency".');
  }
  if (options.unit !== undefined && options.style !== 'unit') {
    fail('bad-argument', 'The "unit" option needs style="unit". Or use "| unit".');
  }

  const [code] = positions;
  const hasCode = code === null || (typeof code === 'string' && !/^\d/.test(code));
  const [min, max, extra] = positions.slice(hasCode ? 1 : 0).map((count) => count ?? undefined);
  if (extra !== undefined) badArgument('a code before the least and most decimals', code);
  options.minimumFractionDigits ??= min;
  options.maximumFractionDigits ??= max ?? min;
  const implied = hasCode && code !== null ? readCode(settings, kind, code, options) : undefined;
  options.locale = options.locale === undefined ? implied : chooseLocale(settings, options.locale);
  if (options.style !== 'currency') options.currency = undefined;
  else if (options.currency !== undefined) options.currency = currencyCode(options.currency);
  else if (!settings.currency) {
    fail('bad-argument', 'Name a currency, as in currency:"USD", or set the "currency" option.');
  }
  const plan = givenOptions(options);
  checkValues(plan);
  checkSystems(settings, 'NumberFormat', { currency: settings.currency, ...plan });
  return plan;
}

/** Fills in the options that a code stands for, and gives the locale that it names, if any. */
function readCode(settings: Settings, kind: NumberKind, code: string, options: Record<string, unknown>) {
  if (kind === 'unit') options.unitDisplay ??= code;
  else if (/^[A-Z]{2}$/.test(code)) {
    const country =
      findCountry(code) ?? badArgument('a country such as "GB"', code, ' A language is written in lower case.');
    options.currency ??= country.currency;
    return country.locale;
  } else if (kind === 'currency') options.currency ??= code;
  else return chooseLocale(settings, code, ' A country is written in capitals, and money needs "| currency".');
  return undefined;
}

function currencyCode(code: unknown): string {
  return typeof code === 'string' && /^[a-z]{3}$/i.test(code)
    ? code.toUpperCase()
    : badArgument('a currency such as "EUR" or a country such as "DE"', code, ' A locale goes in locale="…".');
}

/** Refuses what Intl would coerce in silence, or would refuse without a hint. */
function checkValues(options: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(options)) {
    if (/Digits|Increment/.test(name)) options[name] = digitCount(value, name.endsWith('Digits') ? 100 : 5000);
    if (typeof value === 'boolean') continue;
    if (name === 'minor') {
      if (!/^\d\d?$/.test(value as string)) badArgument('true or false, or a count of decimals, for "minor"', value);
      options.minor = Number(value);
    }
    if (name === 'useGrouping' && !/^(always|auto|min2)$/.test(value as string)) {
      badArgument(`true or false for "${name}"`, value);
    }
  }
  // The list only serves a better message than Intl's own, so a host may lack it.
  const units = options.style === 'unit' && globalThis.Intl?.supportedValuesOf?.('unit');
  if (!units) return;
  for (const unit of String(options.unit ?? '').split('-per-')) {
    if (!units.includes(unit)) badArgument('a unit such as "kilometer"', unit, didYouMean(unit, units));
  }
}
