// The functions that make dates and measure between them.
import { fail, quote } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import type { Settings } from '../values/contract';
import { expected, isDate } from '../values/kinds';
import { toNumeric } from '../values/numeric';
import { toText } from '../values/text';
import { wholeNumber } from './arguments';
import { prepared } from './define';
import { instantOf } from './instant';
import { type Period, timeAfter, toDateValue } from './intl/date-arithmetic';
import { oneOf } from './intl/date-options';
import { toMoment } from './intl/date-tools';
import { type DateLike, LATEST } from './intl/date-value';
import { badArgument, chooseLocale, keyOf, type Options } from './intl/options';
import { patternReader } from './intl/pattern-reading';
import { isPartial, refuseTimeOfDay } from './intl/plain-date';
import { instantAt, type Moment, wallTime } from './intl/plain-zone';
import { distances, type RelativeUnit, UNITS } from './intl/relative-time';
import { zoneFor } from './intl/zone';

const AMOUNTS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];
const ARITHMETIC_STEPS = 20;
const TRAITS = { instantOf, yieldsBody: true } as const;

/** A Temporal value may be in a calendar whose months are not the Gregorian ones. */
function refuseOtherMonths(value: unknown): void {
  if (!isDate(value) && /u-ca=(?!iso8601|gregory|buddhist|japanese|roc)/i.test(toText(value)))
    expected('a date with Gregorian months', toText(value), ' Count days, or let Temporal work it out.');
}

function periodOf(named: Options): Period {
  const amounts = AMOUNTS.map((name) => (name in named ? wholeNumber(named[name]) : 0));
  if (!AMOUNTS.some((name) => name in named)) fail('bad-argument', 'Name an amount, as in dateAdd(days=3).');
  if (Math.min(...amounts) < 0 && Math.max(...amounts) > 0) {
    fail('bad-argument', 'The amounts must have one sign. Use dateAdd twice.');
  }
  const [years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = amounts;
  return [years * 12 + months, weeks * 7 + days, ((hours * 60 + minutes) * 60 + seconds) * 1000];
}

/**
 * Moves a date by whole `years`, `months`, `weeks`, `days`, `hours`, `minutes` and `seconds`, all of one sign, as
 * Temporal's `add` does. Days and more keep the time of day in the zone, which `timeZone` can name. An instant gives a
 * Date, and anything else ISO 8601 text of the same kind: a date alone stays a date alone.
 *
 * @example {{ "2026-01-31" | dateAdd(months=1) }} → 2026-02-28
 * @example {{ now() | dateAdd(days=3) | date:"EEEE" }} → Wednesday
 * @example {{ "2026-03-01 09:00" | dateAdd(hours=-1, minutes=-30) | time:"HH:mm" }} → 07:30
 */
export const dateAdd = /* @__PURE__ */ prepared(
  (settings: Settings, named: Options = {}) => {
    const period = periodOf(named);
    const [months, days, elapsed] = period;
    const usualZone = zoneFor(settings, named.timeZone);
    return (value: DateLike): Date | string => {
      settings.charge(ARITHMETIC_STEPS);
      const moment = toMoment(value, settings);
      if (months) refuseOtherMonths(value);
      if (moment.kind === 'time' && (months || days)) refuseTimeOfDay(value);
      if (isPartial(moment) && (days || elapsed || (moment.kind === 'year' && months % 12)))
        expected('a date with a day', value);
      const time = timeAfter(
        moment,
        period,
        moment.zone && !named.timeZone ? zoneFor(settings, moment.zone) : usualZone,
        settings,
      );
      return Number.isNaN(time)
        ? fail('bad-value', 'The result is too far off for a date.')
        : toDateValue({ ...moment, time }, settings);
    };
  },
  { takes: ['date'], named: /* @__PURE__ */ AMOUNTS.concat('timeZone'), returns: 'date' },
  TRAITS,
);

/**
 * `dateDiff:other:unit` counts the whole units from `other` to the value, which is negative if the value is earlier.
 * The unit is "second", "minute", "hour", "day" (the default), "week", "month" or "year". Days and more go by the two
 * dates on the calendar of the zone, which `timeZone` can name.
 *
 * @example {{ "2026-03-10" | dateDiff(now(), "day") }} → 9
 * @example {{ now() | dateDiff("1990-03-02", "year") }} → 35
 */
export const dateDiff = /* @__PURE__ */ prepared(
  (settings: Settings, other: DateLike | null, unit?: RelativeUnit, named: Options = {}) => {
    const chosen = oneOf(UNITS, toText(unit ?? 'day').replace(/s$/, ''));
    const from = other === null ? undefined : toMoment(other, settings);
    const usualZone = zoneFor(settings, named.timeZone);
    return (value: DateLike): number | null => {
      if (!from) return null;
      settings.charge(ARITHMETIC_STEPS);
      const to = toMoment(value, settings);
      if (chosen === 'month' || chosen === 'year') [value, other].forEach(refuseOtherMonths);
      if ((from.kind === 'time') !== (to.kind === 'time')) refuseTimeOfDay(to.kind === 'time' ? value : other);
      const zone = to.zone && to.zone === from.zone && !named.timeZone ? zoneFor(settings, to.zone) : usualZone;
      // No zone comes between two wall clocks.
      const timeOf = (moment: Moment) =>
        from.kind === 'instant' || to.kind === 'instant' ? instantAt(moment, zone, settings) : moment.time;
      return (
        distances(timeOf(to) - timeOf(from), wallTime(from, zone, settings), wallTime(to, zone, settings))[chosen] || 0
      );
    };
  },
  { takes: ['date', 'date', 'text?'], named: ['timeZone'], returns: 'number' },
  TRAITS,
);

/**
 * `toDate:format` reads "seconds" or "milliseconds" since 1970, or text by an LDML pattern, with the names of the
 * `locale`. It gives what `dateAdd` does: a Date for an instant, and ISO 8601 text for the rest.
 *
 * @example {{ 1772366400 | toDate:"seconds" | date }} → Mar 1, 2026
 * @example {{ "03/04/2026" | toDate:"dd/MM/yyyy" }} → 2026-04-03
 * @example {{ "3 avril 2026, 18h05" | toDate("d MMMM y, H'h'mm", locale="fr") }} → 2026-04-03T18:05:00
 */
export const toDate = /* @__PURE__ */ prepared(
  (settings: Settings, format: string, named: Options = {}) => {
    keyOf(format);
    if (format === 'seconds' || format === 'milliseconds') {
      return (value: string | number | bigint): Date | string => {
        const time = Math.round(Number(toNumeric(value)) * (format === 'seconds' ? 1000 : 1));
        return Math.abs(time) <= LATEST ? new Date(time) : expected(`${format} since 1970`, value);
      };
    }
    const advice = didYouMean(`${format}`, ['seconds']);
    if (advice || typeof format !== 'string') badArgument('"seconds", "milliseconds" or a pattern', format, advice);
    const read = patternReader(settings, format, chooseLocale(settings, named.locale));
    return (value: string | number | bigint): Date | string =>
      toDateValue(read(toText(value)) ?? expected(`a date as in ${quote(format)}`, value), settings);
  },
  { takes: ['text|number', 'text'], named: ['locale'], returns: 'date' },
  TRAITS,
);
