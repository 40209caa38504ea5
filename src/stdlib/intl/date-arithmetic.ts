// Moving a date as Temporal does, and handing it on.
import type { Settings } from '../../values/contract';
import { DAY } from './calendar';
import { LATEST } from './date-value';
import { instantAt, type Moment, wallTime, type Zone } from './plain-zone';
import { zoneFor } from './zone';

/** A length of time in the three measures that do not convert to one another. */
export type Period = readonly [months: number, days: number, milliseconds: number];

/** Adds months and then days to a wall clock. A day that the month lacks becomes its last. */
function onCalendar(wall: number, months: number, days: number): number {
  const date = new Date(wall);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime() + days * DAY;
}

/** The time of a moment after a period, or NaN if that is out of range. */
export function timeAfter(moment: Moment, [months, days, elapsed]: Period, zone: Zone, settings: Settings): number {
  const { kind } = moment;
  if (kind === 'time') return (moment.time + (elapsed % DAY) + DAY) % DAY;
  // Without months or days, the second of two like clock times must not become the first.
  let time = months || days ? onCalendar(wallTime(moment, zone, settings), months, days) : moment.time;
  if (kind === 'instant' && (months || days) && Math.abs(time) <= LATEST) {
    time = instantAt({ time, kind: 'wall' }, zone, settings);
  }
  time += kind === 'date' ? elapsed - (elapsed % DAY) : elapsed;
  return Math.abs(time) <= LATEST ? time : Number.NaN;
}

const isoText = (wall: number): string => new Date(wall).toISOString().replace(/(\.000)?Z/, '');

/** An instant as a Date. Whatever a Date cannot stand for is ISO 8601 text, as Temporal writes it. */
export function toDateValue(moment: Moment, settings: Settings): Date | string {
  const { time, kind, zone } = moment;
  if (kind !== 'instant') {
    const [date = '', clock = ''] = isoText(time).split('T');
    return { year: date.slice(0, -6), month: date.slice(0, -3), date, time: clock, wall: `${date}T${clock}` }[kind];
  }
  if (!zone) return new Date(time);
  const offset = zoneFor(settings, zone).offsetAt(time, settings);
  // Half a minute more rounds it.
  return `${isoText(time + offset)}${offset < 0 ? '-' : '+'}${isoText(Math.abs(offset) + 30_000).slice(11, 16)}[${zone}]`;
}
