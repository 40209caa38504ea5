// The arguments of the date formatters: checking them, and resolving them to a plan.
import { fail } from '../../diagnostics/error';
import { didYouMean } from '../../diagnostics/suggest';
import { BoundedCache } from '../../values/cache';
import type { Settings } from '../../values/contract';
import { checkPattern, patternFormat, STYLES } from './date-pattern';
import { badArgument, checkSystems, chooseLocale, digitCount, givenOptions, keyOf, type Options } from './options';
import { type DateFormat, type DatePlan, type DateTools, inZone, styledFormat } from './plain-date';
import { type RelativePlan, UNITS } from './relative-time';
import { namesZone, zoneNamedFormat } from './zone-names';

export type DateKind = 'date' | 'time' | 'datetime';

/** The options that ask for a field of the date or time. */
const FIELD_OPTIONS = /^(weekday|year|month|day|dayPeriod|hour|minute|second|fractionalSecondDigits)$/;

/** A cache key for all the arguments but the zone, which a format does not depend on. */
export function keyOfDate(settings: Settings, kind: DateKind, style: unknown, second: unknown, named: Options): string {
  let key = kind + keyOf(settings.locale) + keyOf(style) + keyOf(second);
  for (const name of Object.keys(named)) if (name !== 'timeZone') key += `;${name}${keyOf(named[name])}`;
  return key;
}

export function formatFor(settings: Settings, plan: DatePlan, tools: DateTools): DateFormat {
  return (plan.pattern ? patternFormat : namesZone(plan) ? zoneNamedFormat : styledFormat)(settings, plan, tools);
}

/** Makes the set-up of `date`, `time` and `datetime`. */
/* @__NO_SIDE_EFFECTS__ */
export function dateSetUp(tools: DateTools) {
  const formats = new BoundedCache<string, DateFormat>(500);
  return (settings: Settings, kind: DateKind, style: unknown, second: unknown, named: Options = {}) => {
    const key = keyOfDate(settings, kind, style, second, named);
    const format =
      formats.get(key) ??
      formats.set(key, formatFor(settings, resolveDate(settings, kind, style, second, named), tools));
    return inZone(settings, format, named.timeZone, tools);
  };
}

/** A copy of the named arguments, with the locale checked. */
function optionsOf(settings: Settings, named: Options): Record<string, unknown> {
  return givenOptions({
    ...named,
    locale: (named.locale ?? null) === null ? null : chooseLocale(settings, named.locale),
  });
}

export function oneOf<Word extends string>(words: readonly Word[], given: unknown): Word {
  return words.includes(given as Word)
    ? (given as Word)
    : badArgument(`one of ${words.join(', ')}`, given, typeof given === 'string' ? didYouMean(given, words) : '');
}

export function resolveRelative(settings: Settings, unit: unknown, named: Options): RelativePlan {
  const plan = optionsOf(settings, named);
  if (unit !== undefined && unit !== null) plan.unit = oneOf(UNITS, unit);
  checkSystems(settings, 'RelativeTimeFormat', plan);
  return plan;
}

/** Checks the arguments. The plan holds nothing of the settings, so it serves for any. */
export function resolveDate(
  settings: Settings,
  kind: DateKind,
  first: unknown,
  second: unknown,
  named: Options,
): DatePlan {
  const style = first ?? undefined;
  const options = optionsOf(settings, named);
  const names = Object.keys(options);
  if (style !== undefined && !STYLES.includes(style as string)) {
    if (!style || typeof style !== 'string') return badArgument('a style such as "long", or a pattern', style);
    checkPattern(style);
    if (second || names.some((name) => name !== 'locale' && name !== 'timeZone')) {
      fail('bad-argument', 'A date pattern takes no other arguments than "locale" and "timeZone".');
    }
    options.pattern = style;
    return options;
  }

  const hasFields = names.some((name) => FIELD_OPTIONS.test(name));
  if (hasFields || options.era || options.timeZoneName) {
    if (style ?? second ?? options.dateStyle ?? options.timeStyle) {
      fail('bad-argument', 'Give either a style, or fields such as month="long", but not both.');
    }
    // An era or a zone name alone adds to the usual fields, which a style would not allow.
    if (!hasFields && kind !== 'time') Object.assign(options, { year: 'numeric', month: 'short', day: 'numeric' });
    if (!hasFields && kind !== 'date') Object.assign(options, { hour: 'numeric', minute: 'numeric' });
  } else {
    if (kind !== 'time') options.dateStyle ??= style ?? 'medium';
    if (kind !== 'date') options.timeStyle ??= second ?? style ?? 'short';
  }

  for (const given of [options.dateStyle, options.timeStyle]) oneOf(STYLES, given ?? 'short');
  if (typeof (options.hour12 ?? true) !== 'boolean') badArgument('true or false for "hour12"', options.hour12);
  digitCount(options.fractionalSecondDigits ?? 1, 3);
  // To older engines, hour12=false is a clock that shows midnight as 24.
  if (options.hour12 === false) {
    options.hourCycle = 'h23';
    delete options.hour12;
  }
  checkSystems(settings, 'DateTimeFormat', { ...options, timeZone: 'UTC' });
  return options;
}
