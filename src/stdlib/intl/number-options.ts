import { fail } from '../../diagnostics/error';
import { didYouMean } from '../../diagnostics/suggest';
import { BoundedCache } from '../../values/cache';
import type { Settings } from '../../values/contract';
import { findCountry, minorUnitOf } from './countries';
import { type Exact, type Numeric, shiftPoint, toExact } from './decimal';
import { numberFormatter } from './number-format';
import {
  BUILD_STEPS,
  badArgument,
  chooseLocale,
  digitCount,
  type Formatter,
  givenOptions,
  keyOf,
  keyOfOptions,
  type Options,
} from './options';

export type NumberKind = 'decimal' | 'currency' | 'percent' | 'compact' | 'unit';

/** `[code]:[min]:[max]`. Without a code, the counts of decimals move up one place. */
export type Positions = readonly [code: unknown, second: unknown, third: unknown];

const formatters = /* @__PURE__ */ new BoundedCache<string, Formatter<Exact>>(2000);

/** The set-up of every number formatter. It is one look-up when these arguments have been seen before. */
export function setUpNumber(
  settings: Settings,
  kind: NumberKind,
  positions: Positions,
  named: Options = {},
): (value: Numeric) => string {
  const key =
    kind +
    settings.locale +
    keyOf(settings.currency) +
    keyOf(positions[0]) +
    keyOf(positions[1]) +
    keyOf(positions[2]) +
    keyOfOptions(named);
  const format = formatters.get(key) ?? formatters.set(key, createFormatter(settings, kind, positions, named));
  return (value) => format(toExact(value), settings);
}

function createFormatter(settings: Settings, kind: NumberKind, positions: Positions, named: Options): Formatter<Exact> {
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
  const locale = options.locale === undefined && implied ? implied : chooseLocale(settings, options.locale);
  if (options.style === 'currency') options.currency = currencyCode(options.currency ?? settings.currency);
  checkValues(options);

  const format = numberFormatter(settings, locale, options);
  if (!options.minor) return format;
  const places =
    minorUnitOf(options.currency as string) ??
    badArgument('a currency with a minor unit in ISO 4217', options.currency, ' Divide the amount instead.');
  return (value, current) => format(shiftPoint(value, places), current);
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
  if (code === undefined) fail('bad-argument', 'Name a currency, as in currency:"USD", or set the "currency" option.');
  return typeof code === 'string' && /^[a-z]{3}$/i.test(code)
    ? code.toUpperCase()
    : badArgument('a currency such as "EUR" or a country such as "DE"', code, ' A locale goes in locale="…".');
}

/** Refuses what Intl would coerce in silence, or would refuse without a hint. */
function checkValues(options: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (/Digits|Increment/.test(name)) options[name] = digitCount(value, name.endsWith('Digits') ? 100 : 5000);
    const isFlag = name === 'minor' || (name === 'useGrouping' && !/^(always|auto|min2)$/.test(value as string));
    if (isFlag && typeof value !== 'boolean') badArgument(`true or false for "${name}"`, value);
  }
  if (options.style !== 'unit') return;
  const units = Intl.supportedValuesOf('unit');
  for (const unit of String(options.unit ?? '').split('-per-')) {
    if (!units.includes(unit)) badArgument('a unit such as "kilometer"', unit, didYouMean(unit, units));
  }
}
