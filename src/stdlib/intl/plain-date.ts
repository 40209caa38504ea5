// Formatting dates from a plan, by Intl alone.
import type { Settings } from '../../values/contract';
import { expected } from '../../values/kinds';
import { DAY } from './calendar';
import { type Built, construct, type IntlName } from './construct';
import { type DateLike, readMoment } from './date-value';
import type { Formatter, Options } from './options';
import { type FindZone, type Moment, plainZone, wallTime, type Zone } from './plain-zone';

/** Resolved arguments, as JSON: Intl.DateTimeFormat's options or a pattern. What is absent comes from the settings. */
export interface DatePlan extends Options {
  readonly locale?: string;
  readonly pattern?: string;
}

/** What the date functions work with: `plainDates`, or the ones that pay for their work and have fast paths. */
export interface DateTools {
  /** Throws if the value is no date. */
  read: (value: unknown, settings: Settings) => Moment;
  zone: FindZone;
  build: <Name extends IntlName>(settings: Settings, name: Name, locale: string, options: Options) => Built<Name>;
  /** Formats wall-clock times as a format in UTC does. */
  wall: (intl: Intl.DateTimeFormat) => Formatter<number>;
}

/** Prints moments in any zone, so that a list of many zones needs only one. */
export interface DateFormat {
  showsDate: boolean;
  format: (moment: Moment, zone: Zone, settings: Settings) => string;
}

/** Bounded by the zones that exist, since a name counts in lower case. */
const zones = /* @__PURE__ */ new Map<string | undefined, Zone>();

const findPlainZone: FindZone = (settings, given) => {
  const name = (given ?? settings.timeZone) as string | undefined;
  const key = name?.toString().toLowerCase();
  if (!zones.has(key)) zones.set(key, plainZone(name));
  return zones.get(key) as Zone;
};

export const plainDates: DateTools = {
  read: (value, settings) =>
    readMoment(value, settings, findPlainZone) ?? expected('a date in ISO 8601', value, ' Or use toDate.'),
  zone: findPlainZone,
  build: (_settings, name, locale, options) => construct(name, locale, options),
  wall: (intl) => (time) => intl.format(time),
};

export const isPartial = ({ kind }: Moment): boolean => kind === 'month' || kind === 'year';

const asksForDate = (plan: DatePlan): boolean =>
  !!(plan.dateStyle ?? plan.weekday ?? plan.year ?? plan.month ?? plan.day);

export function refuseTimeOfDay(value: unknown): never {
  return expected('a date', value, ' A time of day alone needs "| time".');
}

/** Intl's options for a plan in UTC. */
export function wallOptions(plan: DatePlan, locale: string): Options {
  // Older engines show noon as 0 wherever the usual clock has 24 hours. Only Japanese does write that.
  const clock = plan.hour12 && !plan.hourCycle && !/^ja\b/.test(locale) ? { hour12: undefined, hourCycle: 'h12' } : {};
  return { ...plan, ...clock, timeZone: 'UTC' };
}

/** What is left of a format for a year or a month alone, in place of a day that nobody gave. */
export function partialOptions(whole: Intl.DateTimeFormat, { kind }: Moment): Options {
  const { dateStyle, calendar, numberingSystem, era, year, month } = whole.resolvedOptions();
  const width = month ?? (dateStyle === 'short' ? 'numeric' : dateStyle === 'medium' ? 'short' : 'long');
  return {
    timeZone: 'UTC',
    // In other calendars, a Gregorian month is parts of two.
    calendar: /buddhist|japanese|roc/.test(calendar) ? calendar : 'gregory',
    numberingSystem,
    era,
    year: year ?? (month && kind === 'month' ? undefined : 'numeric'),
    month: kind === 'month' && (month || !year) ? width : undefined,
  };
}

/** A format that Intl lays out, from styles or fields, without the zone's name. */
export function styledFormat(settings: Settings, plan: DatePlan, tools: DateTools): DateFormat {
  const { locale = settings.locale } = plan;
  const intl = tools.build(settings, 'DateTimeFormat', locale, wallOptions(plan, locale));
  const whole = tools.wall(intl);
  const hasDate = asksForDate(plan);
  const partial: Formatter<number>[] = [];
  return {
    showsDate: hasDate,
    format(moment, zone, current) {
      if (!hasDate || !isPartial(moment)) return whole(wallTime(moment, zone, current), current);
      const index = Number(moment.kind === 'year');
      partial[index] ??= tools.wall(tools.build(current, 'DateTimeFormat', locale, partialOptions(intl, moment)));
      // Well within it, since a few locales print the year of the week.
      return partial[index](moment.time + 7 * DAY, current);
    },
  };
}

/** Reads values and formats them: in `timeZone`, or else in a value's own zone, or else in that of the settings. */
export function inZone(
  settings: Settings,
  { format, showsDate }: DateFormat,
  timeZone: unknown,
  { read, zone: findZone }: DateTools,
): (value: DateLike) => string {
  const zone = findZone(settings, timeZone);
  return (value) => {
    const moment = read(value, settings);
    if (showsDate && moment.kind === 'time') refuseTimeOfDay(value);
    return format(moment, moment.zone && !timeZone ? findZone(settings, moment.zone) : zone, settings);
  };
}
