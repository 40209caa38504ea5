import type { Settings } from '../../values/contract';
import { lacks } from '../../values/host-intl';
import { formatFor } from './date-options';
import { fastDates, toMoment } from './date-tools';
import type { DateLike } from './date-value';
import { calendarSteps } from './fast-date';
import { type DatePlan, inZone, isPartial, partialOptions, wallOptions } from './plain-date';
import { instantAt, type Moment, wallTime } from './plain-zone';
import { zoneFor } from './zone';
import { formatsByZone, isNamed, namesZone } from './zone-names';

export type RangeFormat = (ends: [DateLike, DateLike], timeZone: unknown, settings: Settings) => string;

const RANGE_STEPS = 100;

/** What a moment has of a date. */
const extentOf = (moment: Moment): string => (isPartial(moment) || moment.kind === 'time' ? moment.kind : 'day');

/** Intl's range, or both ends in full where it has none: for a pattern, two zones, or two kinds of date. */
export function dateRangeFormat(settings: Settings, plan: DatePlan): RangeFormat {
  const { locale = settings.locale } = plan;
  const single = formatFor(settings, plan, fastDates);
  const formats = formatsByZone(locale, wallOptions(plan, locale));
  return (ends, timeZone, current) => {
    const [start, end] = ends.map((value) => toMoment(value, current)) as [Moment, Moment];
    const zone = zoneFor(current, timeZone ?? start.zone);
    const isAlike = extentOf(start) === extentOf(end) && zone.name === (timeZone ?? end.zone ?? current.timeZone);
    const showsZone = namesZone(plan) && !isPartial(start);
    if (plan.pattern || !isAlike || (showsZone && !isNamed(zone)) || (single.showsDate && start.kind === 'time')) {
      return [...new Set(ends.map(inZone(current, single, timeZone, fastDates)))].join('\u2009–\u2009');
    }
    let intl = formats(showsZone ? zone.name : 'UTC', current);
    if (isPartial(start)) intl = formatsByZone(locale, partialOptions(intl, start))('UTC', current);
    current.charge(RANGE_STEPS + 4 * calendarSteps(intl.resolvedOptions().calendar));
    const timeOf = showsZone ? instantAt : wallTime;
    return (
      intl.formatRange?.(timeOf(start, zone, current), timeOf(end, zone, current)) ??
      lacks('DateTimeFormat.formatRange')
    );
  };
}
