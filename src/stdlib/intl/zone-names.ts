// Formats that show a zone's name. A name has a history of its own, so they have no fast path.
import { BoundedCache } from '../../values/cache';
import type { Settings } from '../../values/contract';
import { lacks } from '../../values/host-intl';
import { twoDigits } from './date-spellings';
import { calendarSteps } from './fast-date';
import { build, type Options } from './options';
import { type DateFormat, type DatePlan, type DateTools, isPartial, styledFormat, wallOptions } from './plain-date';
import { instantAt, type Moment, plainZone, wallTime, type Zone } from './plain-zone';

const PARTS_STEPS = 60;
const ZONED_STEPS = 15;
/** A name such as "Pacific Time" takes a search of the zone's history. */
const GENERIC_NAME_STEPS = 150;

const formats = /* @__PURE__ */ new BoundedCache<string, Intl.DateTimeFormat>(600);

export const namesZone = ({ timeZoneName, timeStyle }: DatePlan): boolean =>
  !!timeZoneName || timeStyle === 'long' || timeStyle === 'full';

const nameSteps = ({ timeZoneName }: Options): number =>
  `${timeZoneName}`.endsWith('Generic') ? GENERIC_NAME_STEPS : ZONED_STEPS;

/** Gives an Intl format for each zone. */
export function formatsByZone(locale: string, options: Options) {
  const key = locale + JSON.stringify(options);
  return (timeZone: string | undefined, settings: Settings): Intl.DateTimeFormat =>
    formats.get(key + timeZone) ??
    formats.set(key + timeZone, build(settings, 'DateTimeFormat', locale, { ...options, timeZone }));
}

/** The text of one part, such as the name of the month. */
export function partOf(intl: Intl.DateTimeFormat, time: number, type: string, settings: Settings): string {
  settings.charge(PARTS_STEPS);
  const parts = intl.formatToParts?.(time) ?? lacks('DateTimeFormat.formatToParts');
  return parts.find((part) => part.type === type)?.value ?? '';
}

/** Zones nine hours, and nine and a half, ahead of UTC and behind it. They have no daylight saving. */
const SAMPLE_ZONES = ['Etc/GMT-9', 'Australia/Darwin', 'Etc/GMT+9', 'Pacific/Marquesas'];
/** Their hours, and any minutes, in the digits of any script. */
const SAMPLE_DIGITS = /(\p{Nd}+?)(?:(\P{Nd}?)\p{Nd}{2})?(?!\p{Nd})/u;

/** Intl in Node 20 takes no offset as a zone, so this puts the offset's digits in the name of a zone that it does take. */
function offsetName(
  locale: string,
  { timeZoneName, timeStyle, numberingSystem }: Options,
  offset: number,
  settings: Settings,
) {
  const minutes = Math.abs(offset) / 60_000;
  const isLong = timeStyle === 'full' || `${timeZoneName}`.startsWith('long');
  const inZone = formatsByZone(locale, { numberingSystem, timeZoneName: isLong ? 'longOffset' : 'shortOffset' });
  const sample = offset ? SAMPLE_ZONES[(offset < 0 ? 2 : 0) + Math.sign(minutes % 60)] : 'UTC';
  const name = partOf(inZone(sample, settings), 0, 'timeZoneName', settings);
  if (!offset) return name;
  return name.replace(SAMPLE_DIGITS, (all, hours: string, between = '') => {
    const digits = [...hours];
    const zero = (digits.at(-1)?.codePointAt(0) as number) - 9;
    const shown =
      `${Math.floor(minutes / 60)}`.padStart(digits.length, '0') +
      (hours === all ? '' : between + twoDigits(minutes % 60));
    return shown.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
  });
}

/** Whether Intl is sure to take the zone. */
export const isNamed = ({ name, offset }: Zone): boolean => offset === undefined || name === 'UTC';

/** Gives the name that a zone has at a moment, in a format with these options. */
export function zoneNames(locale: string, { timeStyle, timeZoneName, numberingSystem }: Options) {
  // Without the date, which some locales cannot be asked to part: see `hasWeekYear`.
  const options = { timeStyle, timeZoneName, numberingSystem, hour: timeZoneName && 'numeric' };
  const inZone = formatsByZone(locale, options);
  return (moment: Moment, zone: Zone, settings: Settings): string => {
    settings.charge(nameSteps(options));
    return isNamed(zone)
      ? partOf(inZone(zone.name, settings), instantAt(moment, zone, settings), 'timeZoneName', settings)
      : offsetName(locale, options, zone.offset as number, settings);
  };
}

export function zoneNamedFormat(settings: Settings, plan: DatePlan, tools: DateTools): DateFormat {
  const { locale = settings.locale } = plan;
  const options = wallOptions(plan, locale);
  const inZone = formatsByZone(locale, options);
  const nameAt = zoneNames(locale, options);
  const utc = inZone('UTC', settings);
  const steps = nameSteps(plan) + calendarSteps(utc.resolvedOptions().calendar);
  const { showsDate, format } = styledFormat(settings, plan, tools);
  return {
    showsDate,
    format(moment, zone, current) {
      if (showsDate && isPartial(moment)) return format(moment, zone, current);
      current.charge(steps);
      if (moment.kind === 'instant' && isNamed(zone)) return inZone(zone.name, current).format(moment.time);
      // Only the name comes from the zone: it must not shift a wall clock, even one that daylight saving skips.
      current.charge(2 * steps);
      const wall = wallTime(moment, zone, current);
      return utc.format(wall).replace(nameAt(moment, plainZone('UTC'), current), nameAt(moment, zone, current));
    },
  };
}
