// How far apart two dates are, and saying so from a plan.
import type { Settings } from '../../values/contract';
import { DAY, fieldsOf } from './calendar';
import type { Formatter, Options } from './options';
import { type DateTools, isPartial, refuseTimeOfDay } from './plain-date';
import { instantAt, type Moment, wallTime } from './plain-zone';

export const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const;

export type RelativeUnit = (typeof UNITS)[number];

/** Resolved arguments, as JSON: Intl.RelativeTimeFormat's options and these. What is absent comes from the settings. */
export interface RelativePlan extends Options {
  readonly locale?: string;
  readonly unit?: RelativeUnit;
}

type Distances = Record<RelativeUnit, number>;

const MINUTE = 60_000;
const HOUR = 3_600_000;

/** Whole units. Hours and less count the time that passes; days and more go by the two dates on the calendar. */
export function distances(elapsed: number, fromWall: number, toWall: number): Distances {
  const [fromYear, fromMonth, fromDay] = fieldsOf(fromWall);
  const [toYear, toMonth, toDay] = fieldsOf(toWall);
  const day = Math.floor(toWall / DAY) - Math.floor(fromWall / DAY);
  // A last month that is not complete is a fraction, which is cut off.
  const month = Math.trunc((toYear - fromYear) * 12 + toMonth - fromMonth + (toDay - fromDay) / 32);
  return {
    second: Math.trunc(elapsed / 1000),
    minute: Math.trunc(elapsed / MINUTE),
    hour: Math.trunc(elapsed / HOUR),
    day,
    week: Math.trunc(day / 7),
    month,
    year: Math.trunc(month / 12),
  };
}

/** The day on which the locale's week starts, from 1 for Monday, if the host knows. */
function firstWeekday(locale: string): number {
  type Week = { firstDay: number };
  const about = Intl.Locale && (new Intl.Locale(locale) as { getWeekInfo?: () => Week; weekInfo?: Week });
  return (about?.getWeekInfo?.() ?? about?.weekInfo)?.firstDay ?? 1;
}

/** Numbers the pages of the calendar, or of the clock: two times are in "this week" if they are on one page. */
function pageOf(wall: number, unit: RelativeUnit, firstDay: number): number {
  const [year, month] = fieldsOf(wall);
  // 1970 began on a Thursday, the fourth day.
  if (unit === 'week') return Math.floor((wall / DAY + 4 - firstDay) / 7);
  return unit === 'year'
    ? year
    : unit === 'month'
      ? year * 12 + month
      : Math.floor(wall / (unit === 'hour' ? HOUR : MINUTE));
}

function fittingUnit({ minute, hour, day, year }: Distances, { kind }: Moment, isNumeric: boolean): RelativeUnit {
  const isClose = !hour || !day || (isNumeric && Math.abs(hour) < 24);
  if (isClose && (kind === 'instant' || kind === 'wall')) return hour ? 'hour' : minute ? 'minute' : 'second';
  return year || kind === 'year' ? 'year' : Math.abs(day) > 30 || kind === 'month' ? 'month' : 'day';
}

export function relativeFormat(settings: Settings, plan: RelativePlan, tools: DateTools): Formatter<unknown> {
  const { locale = settings.locale, numeric = 'auto' } = plan;
  const inWords = tools.build(settings, 'RelativeTimeFormat', locale, { ...plan, numeric });
  const inNumbers = tools.build(settings, 'RelativeTimeFormat', locale, { ...plan, numeric: 'always' });
  const zone = tools.zone(settings, plan.timeZone);
  const firstDay = plan.unit === 'week' ? firstWeekday(locale) : 1;

  return (value, current) => {
    const moment = tools.read(value, current);
    if (moment.kind === 'time') refuseTimeOfDay(value);
    const now = tools.read(current.now(), current);
    const from = wallTime(now, zone, current);
    const to = wallTime(moment, zone, current);
    // A month alone is counted from this month, and a year from this year.
    const hasNoDay = isPartial(moment) && /month|year/.test(plan.unit ?? 'year');
    const start = hasNoDay ? new Date(from).setUTCMonth(moment.kind === 'year' ? 0 : fieldsOf(from)[1] - 1, 1) : from;
    const apart = distances(instantAt(moment, zone, current) - now.time, start, to);
    const unit = plan.unit ?? fittingUnit(apart, moment, numeric === 'always');
    const count = apart[unit];
    const agrees =
      unit === 'second' || unit === 'day' || count === pageOf(to, unit, firstDay) - pageOf(from, unit, firstDay);
    return (agrees ? inWords : inNumbers).format(count, unit);
  };
}
