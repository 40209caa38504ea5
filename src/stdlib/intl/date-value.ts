// Reading a value as a date.

import type { Settings } from '../../values/contract';
import { expected, isDate } from '../../values/kinds';
import { classText } from '../../values/text';
import type { Unnamed } from '../../values/unnamed';
import { DAY } from './calendar';
import { respell } from './date-spellings';
import { clockTime, type FindZone, instantAt, type Moment } from './plain-zone';

/** What the date formatters take: a Date, epoch milliseconds, text with one reading, or a Temporal value. */
export type DateLike = Unnamed<
  Date | number | bigint | string | { readonly [Symbol.toStringTag]: `Temporal.${string}` }
>;

/** Two days short of the range of Date, so that any zone's clock is within it too. */
export const LATEST = 8.64e15 - 2 * DAY;
const LONGEST_TEXT = 120;

/** A year, a month or a day; then the rest, for `TIME`. It matches any text. */
const DATE = /^(?:(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d)(?:[T ](?=\d\d:)|(?=\[)|$)|$)|$))?(.*)$/is;

/** Each is optional: a time of day with any offset, then Temporal's [zone] and [calendar]. */
const TIME =
  /^(?:((?:[01]\d|2[0-3]):[0-5]\d)(?:(:[0-5]\d|:60)(?:[.,](\d+))?)? ?(Z|UTC|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d){0,2})?)?(?:\[!?([\w/+:-]+)\])?(?:\[!?u-ca=[\w-]+\])?$/i;

function parse(text: string, settings: Settings, findZone: FindZone): Moment | undefined {
  const [, year, month, day, rest = ''] = DATE.exec(text) as RegExpExecArray;
  const [all, clock = '', second = '', fraction = '', offset, zone] = TIME.exec(rest) ?? [];
  // A time of day with an offset cannot be moved to a zone without knowing the date.
  if (all === undefined || (!year && (!clock || offset))) return undefined;
  const date = new Date(0);
  const monthIndex = Number(month ?? 1) - 1;
  const wall =
    date.setUTCFullYear(Number(year ?? 1970), monthIndex, Number(day ?? 1)) +
    clockTime(clock + second.replace('60', '59')) +
    Number(`${fraction}000`.slice(0, 3));
  if (date.getUTCMonth() !== monthIndex || Math.abs(wall) > LATEST) return undefined;
  if (!offset && !(year && zone)) {
    return { time: wall, kind: clock ? (year ? 'wall' : 'time') : day ? 'date' : month ? 'month' : 'year', zone };
  }

  let time = wall - clockTime(offset ?? '');
  if (zone) {
    const own = findZone(settings, zone);
    if (!offset) time = instantAt({ time, kind: 'wall' }, own, settings);
    else if (/\d/.test(offset)) {
      // The offset must be the zone's. It is written in minutes, and before standard time it had seconds too.
      const exact = wall - own.offsetAt(time, settings);
      if (Math.abs(exact - time) > 30_000) return undefined;
      time = exact;
    }
  }
  return { time, kind: 'instant', zone };
}

/** The moment that a value stands for, if it is a date. */
export function readMoment(value: unknown, settings: Settings, findZone: FindZone): Moment | undefined {
  const isTime = isDate(value);
  const text = isTime ? '' : ((typeof value === 'string' ? value : classText(value)) ?? '').trim();
  // Databases hand out 64-bit columns as text. Fewer digits could be a date such as 20260301.
  if (isTime || typeof value === 'number' || typeof value === 'bigint' || /^-?\d{11,13}$/.test(text)) {
    const time = Math.trunc(Number(text || value));
    return Math.abs(time) <= LATEST ? { time, kind: 'instant' } : undefined;
  }
  if (text.length > LONGEST_TEXT) return undefined;
  return parse(text, settings, findZone) ?? parse(respell(text), settings, findZone);
}

/** A day, a month and a year in digits, such as "03/04/2026". Its order as text is never its order in time. */
export function isDateShaped(value: unknown): value is string {
  return typeof value === 'string' && /^\d\d?([-/.])\d\d?\1\d{4}\b/.test(value);
}

/** For a value that is to be compared and was not read as a date: throws if it is surely meant as one. */
export function refuseDateShaped(value: unknown): undefined {
  return isDateShaped(value)
    ? expected('a date with one reading', value, ' Write it in ISO 8601, or use toDate.')
    : undefined;
}
