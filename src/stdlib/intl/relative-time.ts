import { didYouMean } from '../../diagnostics/suggest';
import { BoundedCache } from '../../values/cache';
import type { Settings } from '../../values/contract';
import { DAY, fieldsOf } from './calendar';
import { type DateLike, refuseTimeOfDay, toMoment } from './date-value';
import { badArgument, build, chooseLocale, givenOptions, keyOfOptions, type Options } from './options';
import { instantOf, wallTime, zoneFor } from './zone';

export type RelativeUnit = 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

type Distances = Record<RelativeUnit, number>;

const UNITS: readonly string[] = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'];
const FORMAT_STEPS = 12;

const formats = /* @__PURE__ */ new BoundedCache<string, Intl.RelativeTimeFormat>(500);

/** Hours and less count the time that passes. Days and more count pages of the calendar. */
function distances(elapsed: number, fromWall: number, toWall: number): Distances {
  const [fromYear, fromMonth] = fieldsOf(fromWall);
  const [toYear, toMonth] = fieldsOf(toWall);
  const day = Math.floor(toWall / DAY) - Math.floor(fromWall / DAY);
  return {
    second: Math.trunc(elapsed / 1000),
    minute: Math.trunc(elapsed / 60_000),
    hour: Math.trunc(elapsed / 3_600_000),
    day,
    week: Math.trunc(day / 7),
    month: (toYear - fromYear) * 12 + toMonth - fromMonth,
    year: toYear - fromYear,
  };
}

function fittingUnit({ minute, hour, day, month }: Distances, hasTime: boolean): RelativeUnit {
  if (hasTime && !(hour && day)) return hour ? 'hour' : minute ? 'minute' : 'second';
  if (Math.abs(day) <= 30) return 'day';
  return Math.abs(month) < 12 ? 'month' : 'year';
}

/** The set-up of `relative`. */
export function setUpRelative(
  settings: Settings,
  unit: RelativeUnit | null | undefined,
  named: Options = {},
): (value: DateLike) => string {
  if (!UNITS.includes(unit ?? 'day')) {
    badArgument(`one of ${UNITS.join(', ')}`, unit, typeof unit === 'string' ? didYouMean(unit, UNITS) : '');
  }
  const options = givenOptions(named);
  const key = settings.locale + keyOfOptions(named);
  options.numeric ??= 'auto';
  const intl =
    formats.get(key) ??
    formats.set(key, build(settings, Intl.RelativeTimeFormat, chooseLocale(settings, options.locale), options));
  const zone = zoneFor(settings, options.timeZone);

  return (value) => {
    const moment = toMoment(value, settings);
    if (moment.kind === 'time') refuseTimeOfDay(value);
    settings.charge(FORMAT_STEPS);
    const now = toMoment(settings.now(), settings);
    const elapsed = instantOf(moment, zone, settings) - now.time;
    const apart = distances(elapsed, wallTime(now, zone, settings), wallTime(moment, zone, settings));
    const chosen = unit ?? fittingUnit(apart, moment.kind !== 'date');
    return intl.format(apart[chosen], chosen);
  };
}
