// Between instants and the clocks of a zone, by Intl alone.
import type { Settings } from '../../values/contract';
import { OFFSET_ZONE } from '../../values/locale';
import { DAY } from './calendar';
import { construct } from './construct';

/** A date as it was read. */
export interface Moment {
  /** Epoch milliseconds. Unless this is an `instant`, they hold the clock's reading as if it were in UTC. */
  time: number;
  /** A `wall` clock has a date and a time but no offset, and no zone shifts it; nor any of the parts of one alone. */
  kind: 'instant' | 'wall' | 'year' | 'month' | 'date' | 'time';
  /** The zone that a Temporal.ZonedDateTime, or its text, carries. */
  zone?: string | undefined;
}

export interface Zone {
  /** `undefined` is the host's. */
  name: string | undefined;
  /** Set if the zone is no more than an offset. */
  offset: number | undefined;
  /** The milliseconds that the zone's clocks are ahead of UTC at an instant. */
  offsetAt: (time: number, settings: Settings) => number;
}

/** Finds a zone by its name, or else the zone of the settings. */
export type FindZone = (settings: Settings, name: unknown) => Zone;

/** The milliseconds in text such as "18:05:09", "+0530" or "-03". */
export function clockTime(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  return ((hours * 60 + minutes) * 60 + seconds) * (text[0] === '-' ? -1000 : 1000);
}

export function plainZone(name: string | undefined): Zone {
  const offset = name === 'UTC' || OFFSET_ZONE.test(name as string) ? clockTime(name as string) : undefined;
  if (offset !== undefined) return { name, offset, offsetAt: () => offset };
  // Not every host can name an offset, but each can show a clock: "01, 18:05:09".
  const intl = construct('DateTimeFormat', 'en', {
    timeZone: name,
    hourCycle: 'h23',
    day: '2-digit',
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
  });
  const offsetAt = (time: number): number => {
    const text = intl.format(time);
    const ahead = clockTime(text.slice(2)) - (Math.floor(time / 1000) * 1000 - Math.floor(time / DAY) * DAY);
    const isSameDay = Number(text.slice(0, 2)) === new Date(time).getUTCDate();
    return isSameDay ? ahead : ahead - Math.sign(ahead) * DAY;
  };
  return { name, offset, offsetAt };
}

/** What the zone's clocks show at a moment, as if it were UTC. */
export function wallTime({ time, kind }: Moment, zone: Zone, settings: Settings): number {
  return kind === 'instant' ? time + zone.offsetAt(time, settings) : time;
}

/**
 * The instant of a moment; for a wall clock, the one at which the zone's clocks show it. As in Temporal, a time that
 * comes twice is the earlier, and one that is skipped moves forward.
 */
export function instantAt({ time, kind }: Moment, zone: Zone, settings: Settings): number {
  if (kind === 'instant') return time;
  const before = zone.offsetAt(time - DAY, settings);
  const then = zone.offsetAt(time - before, settings);
  return time - (then === before || zone.offsetAt(time - then, settings) === then ? then : before);
}

/** What a moment is compared by. A time of day alone has no place among dates. */
export function instantOfMoment(
  moment: Moment | undefined,
  settings: Settings,
  findZone: FindZone,
): number | undefined {
  if (!moment || moment.kind === 'time') return undefined;
  return moment.kind === 'instant' ? moment.time : instantAt(moment, findZone(settings, undefined), settings);
}
