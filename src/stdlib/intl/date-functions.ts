// The signatures of the date formatters, which are made both with the fast paths and without.
import { BoundedCache } from '../../values/cache';
import type { Settings, Traits } from '../../values/contract';
import { prepared } from '../define';
import { type dateSetUp, resolveRelative } from './date-options';
import type { DateLike } from './date-value';
import { type Formatter, keyOf, keyOfOptions, type Options } from './options';
import type { DateTools } from './plain-date';
import { type RelativeUnit, relativeFormat } from './relative-time';

type SetUp = ReturnType<typeof dateSetUp>;

export const DATE_OPTIONS = [
  'locale',
  'localeMatcher',
  'numberingSystem',
  'timeZone',
  'calendar',
  'dateStyle',
  'timeStyle',
  'weekday',
  'era',
  'year',
  'month',
  'day',
  'dayPeriod',
  'hour',
  'minute',
  'second',
  'fractionalSecondDigits',
  'timeZoneName',
  'hour12',
  'hourCycle',
  'formatMatcher',
];

const RELATIVE_STEPS = 15;

/* @__NO_SIDE_EFFECTS__ */
export function dateFunction(setUp: SetUp, kind: 'date' | 'time', traits: Traits) {
  return prepared(
    (settings: Settings, style?: string, named?: Options) => setUp(settings, kind, style, undefined, named),
    { takes: ['date', 'text?'], named: DATE_OPTIONS, returns: 'text' },
    traits,
  );
}

/* @__NO_SIDE_EFFECTS__ */
export function datetimeFunction(setUp: SetUp, traits: Traits) {
  return prepared(
    (settings: Settings, style?: string, timeStyle?: string, named?: Options) =>
      setUp(settings, 'datetime', style, timeStyle, named),
    { takes: ['date', 'text?', 'text?'], named: DATE_OPTIONS, returns: 'text' },
    traits,
  );
}

/* @__NO_SIDE_EFFECTS__ */
export function relativeFunction(tools: DateTools, traits: Traits) {
  const formats = new BoundedCache<string, Formatter<unknown>>(500);
  return prepared(
    (settings: Settings, unit?: RelativeUnit, named: Options = {}) => {
      const key = settings.locale + keyOf(settings.timeZone) + keyOf(unit) + keyOfOptions(named);
      const format =
        formats.get(key) ?? formats.set(key, relativeFormat(settings, resolveRelative(settings, unit, named), tools));
      return (value: DateLike) => {
        settings.charge(RELATIVE_STEPS);
        return format(value, settings);
      };
    },
    {
      takes: ['date', 'text?'],
      named: ['locale', 'localeMatcher', 'numberingSystem', 'timeZone', 'style', 'numeric'],
      returns: 'text',
    },
    traits,
  );
}
