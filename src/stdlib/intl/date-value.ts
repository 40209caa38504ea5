import type { Settings } from '../../values/contract';
import { expected, isObject } from '../../values/kinds';
import { classText } from '../../values/text';
import { DAY } from './calendar';

/** What the date formatters take: a Date, epoch milliseconds, an ISO 8601 or SQL string, or a Temporal value. */
export type DateLike = Date | number | bigint | string | { readonly [Symbol.toStringTag]: `Temporal.${string}` };

/** A date as it was read. */
export interface Moment {
  /** Epoch milliseconds. Unless this is an `instant`, they hold the clock's reading as if it were in UTC. */
  time: number;
  /** A `wall` clock has a date and a time but no offset, and no zone shifts it; nor a `date` or a `time` alone. */
  kind: 'instant' | 'wall' | 'date' | 'time';
  /** The zone that a Temporal.ZonedDateTime, or its text, carries. */
  zone: string | undefined;
}

/** A day short of the range of Date, so that any zone's clock is within it too. */
const LATEST = 8.64e15 - 2 * DAY;
const LONGEST_TEXT = 120;
const PARSE_STEPS = 8;
const OBJECT_STEPS = 30;

/** The usual forms, which every engine's Date.parse reads alike. It would take 30 February, hence the 28. */
const USUAL = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])([T ]([01]\d|2[0-3])(:[0-5]\d){2}(\.\d{3})?Z?)?$/;

/** A year, a month or a day; then the rest, for `TIME`. It matches any text. */
const DATE = /^(?:(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d)(?:[T ](?=\d\d:)|(?=\[)|$)|$)|$))?(.*)$/is;

/** Each is optional: a time of day with any offset, then Temporal's [zone] and [calendar]. */
const TIME =
  /^(?:([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d+))?)? ?(Z|UTC|([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d))?)?)?)?(?:\[!?([\w/+:-]+)\])?(?:\[!?u-ca=[\w-]+\])?$/i;

const milliseconds = (hours = '0', minutes = '0', seconds = '0'): number =>
  ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;

function parse(text: string, settings: Settings): Moment | undefined {
  if (USUAL.test(text)) {
    const kind = text.length === 10 ? 'date' : text.endsWith('Z') ? 'instant' : 'wall';
    const iso = text.replace(' ', 'T');
    return { time: Date.parse(kind === 'wall' ? `${iso}Z` : iso), kind, zone: undefined };
  }
  settings.charge(PARSE_STEPS);
  // Databases hand out 64-bit columns as text. Fewer digits could be a date such as 20260301.
  if (/^-?\d{11,13}$/.test(text)) return { time: Number(text), kind: 'instant', zone: undefined };
  const [, year, month = 1, day = 1, rest = ''] = DATE.exec(text) as RegExpExecArray;
  const clock = TIME.exec(rest);
  if (!clock) return undefined;
  const [, hour, minute, second, fraction = '', offset, sign, offsetHour, offsetMinute, offsetSecond, zone] = clock;
  // A time of day with an offset cannot be moved to a zone without knowing the date.
  if (!year && (!hour || offset)) return undefined;

  const date = new Date(0);
  let time = date.setUTCFullYear(Number(year ?? 1970), Number(month) - 1, Number(day));
  if (date.getUTCMonth() !== Number(month) - 1) return undefined;
  time += milliseconds(hour, minute, second === '60' ? '59' : second) + Number(`${fraction}000`.slice(0, 3));
  time -= (sign === '-' ? -1 : 1) * milliseconds(offsetHour, offsetMinute, offsetSecond);
  return { time, kind: offset ? 'instant' : year ? (hour ? 'wall' : 'date') : 'time', zone };
}

function read(value: unknown, settings: Settings): Moment | undefined {
  if (isObject(value)) settings.charge(OBJECT_STEPS);
  const tag = isObject(value) ? Object.prototype.toString.call(value) : '';
  if (tag === '[object Date]' || typeof value === 'bigint') {
    return { time: Number(value), kind: 'instant', zone: undefined };
  }
  const text = typeof value === 'string' ? value : classText(value);
  const moment = text && text.length <= LONGEST_TEXT ? parse(text.trim(), settings) : undefined;
  // Its text rounds the offset to minutes, which is not enough before standard time.
  if (moment && tag === '[object Temporal.ZonedDateTime]') {
    moment.time = (value as { epochMilliseconds: number }).epochMilliseconds;
  }
  return moment;
}

export function toMoment(value: unknown, settings: Settings): Moment {
  const time = typeof value === 'number' ? Math.trunc(value) : value instanceof Date ? value.getTime() : undefined;
  const moment: Moment | undefined =
    time === undefined ? read(value, settings) : { time, kind: 'instant', zone: undefined };
  return moment && Math.abs(moment.time) <= LATEST
    ? moment
    : expected('a valid date', value, ' Write it in ISO 8601, such as "2026-03-01" or "2026-03-01T18:05:00Z".');
}

export function refuseTimeOfDay(value: unknown): never {
  return expected('a date', value, ' A time of day alone needs "| time".');
}
