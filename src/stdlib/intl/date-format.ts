import { BoundedCache } from '../../values/cache';
import type { Settings } from '../../values/contract';
import type { Moment } from './date-value';
import { calendarSteps, wallFormatter } from './fast-date';
import type { Options } from './options';
import { buildDateFormat, instantOf, wallTime, type Zone } from './zone';

/** Prints moments in any zone, so that a list of many zones needs only one. */
export interface DateFormat {
  showsDate: boolean;
  format: (moment: Moment, zone: Zone, settings: Settings) => string;
}

const PARTS_STEPS = 60;
const ZONED_STEPS = 15;
/** A name such as "Pacific Time" takes a search of the zone's history. */
export const GENERIC_NAME_STEPS = 150;

const formats = /* @__PURE__ */ new BoundedCache<string, Intl.DateTimeFormat>(600);

/** Gives an Intl format for each zone. */
export function formatsByZone(locale: string, options: Options) {
  const key = locale + JSON.stringify(options);
  return (timeZone: string | undefined, settings: Settings): Intl.DateTimeFormat =>
    formats.get(key + timeZone) ??
    formats.set(key + timeZone, buildDateFormat(settings, locale, { ...options, timeZone }));
}

/** The text of one part, such as the name of the month. */
export function partOf(intl: Intl.DateTimeFormat, time: number, type: string, settings: Settings): string {
  settings.charge(PARTS_STEPS);
  return intl.formatToParts(time).find((part) => part.type === type)?.value ?? '';
}

/** A format that Intl lays out, from styles or components. */
export function intlFormat(settings: Settings, locale: string, options: Options): DateFormat {
  const inZone = formatsByZone(locale, options);
  const utc = inZone('UTC', settings);
  const { dateStyle, timeStyle, timeZoneName, weekday, year, month, day, calendar } = utc.resolvedOptions();
  const showsDate = Boolean(dateStyle ?? weekday ?? year ?? month ?? day);
  if (!timeZoneName && timeStyle !== 'long' && timeStyle !== 'full') {
    const formatWall = wallFormatter(utc);
    return { showsDate, format: (moment, zone, current) => formatWall(wallTime(moment, zone, current), current) };
  }

  // A zone's name has a history of its own, so these formats are left to Intl.
  const steps = (timeZoneName?.endsWith('Generic') ? GENERIC_NAME_STEPS : ZONED_STEPS) + calendarSteps(calendar);
  return {
    showsDate,
    format(moment, zone, current) {
      const zoned = inZone(zone.name, current);
      current.charge(moment.kind === 'instant' ? steps : 3 * steps);
      if (moment.kind === 'instant') return zoned.format(moment.time);
      // Only the name comes from the zone: it must not shift a wall clock, even one that daylight saving skips.
      const name = partOf(zoned, instantOf(moment, zone, current), 'timeZoneName', current);
      return utc.format(moment.time).replace(partOf(utc, moment.time, 'timeZoneName', current), name);
    },
  };
}
