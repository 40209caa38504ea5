import { fail } from '../../diagnostics/error';
import { didYouMean } from '../../diagnostics/suggest';
import { BoundedCache } from '../../values/cache';
import type { Settings } from '../../values/contract';
import { type DateFormat, intlFormat } from './date-format';
import { patternFormat, STYLES } from './date-pattern';
import { type DateLike, refuseTimeOfDay, toMoment } from './date-value';
import { badArgument, chooseLocale, digitCount, givenOptions, keyOf, type Options } from './options';
import { zoneFor } from './zone';

export type DateKind = 'date' | 'time' | 'datetime';

/** The options that ask for a field of the date or time. */
const FIELD_OPTIONS = /^(weekday|year|month|day|dayPeriod|hour|minute|second|fractionalSecondDigits)$/;

const formats = /* @__PURE__ */ new BoundedCache<string, DateFormat>(500);

/** The set-up of `date`, `time` and `datetime`. */
export function setUpDate(
  settings: Settings,
  kind: DateKind,
  style: unknown,
  timeStyle: unknown,
  named: Options = {},
): (value: DateLike) => string {
  let key = kind + keyOf(settings.locale) + keyOf(style) + keyOf(timeStyle);
  let timeZone: unknown;
  for (const name of Object.keys(named)) {
    if (name === 'timeZone') timeZone = named[name] ?? undefined;
    else key += `;${name}${keyOf(named[name])}`;
  }
  const { format, showsDate } =
    formats.get(key) ?? formats.set(key, createFormat(settings, kind, style ?? undefined, timeStyle, named));
  const zone = zoneFor(settings, timeZone);
  return (value) => {
    const moment = toMoment(value, settings);
    if (showsDate && moment.kind === 'time') refuseTimeOfDay(value);
    return format(moment, moment.zone && !timeZone ? zoneFor(settings, moment.zone) : zone, settings);
  };
}

function createFormat(settings: Settings, kind: DateKind, style: unknown, second: unknown, named: Options): DateFormat {
  const { locale: tag, timeZone: _zone, ...options } = givenOptions(named);
  const locale = chooseLocale(settings, tag);
  const names = Object.keys(options);
  if (style !== undefined && !STYLES.includes(style as string)) {
    if (!style || typeof style !== 'string') return badArgument('a style such as "long", or a pattern', style);
    const format = patternFormat(settings, locale, style);
    return names.length || second
      ? fail('bad-argument', 'A date pattern takes no other arguments than "locale" and "timeZone".')
      : format;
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

  for (const given of [options.dateStyle ?? 'short', options.timeStyle ?? 'short']) {
    if (!STYLES.includes(given as string)) badArgument('a style such as "long"', given, didYouMean(`${given}`, STYLES));
  }
  if (typeof (options.hour12 ?? true) !== 'boolean') badArgument('true or false for "hour12"', options.hour12);
  digitCount(options.fractionalSecondDigits ?? 1, 3);
  return intlFormat(settings, locale, options);
}
