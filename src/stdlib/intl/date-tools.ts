// The date tools of the engine: they pay for their work, have the fast paths, and give fuller advice.
import type { Settings } from '../../values/contract';
import { expected } from '../../values/kinds';
import { LATEST, readMoment } from './date-value';
import { wallFormatter } from './fast-date';
import { build } from './options';
import type { DateTools } from './plain-date';
import type { Moment } from './plain-zone';
import { zoneFor } from './zone';

const PARSE_STEPS = 30;

/** The usual forms, which every engine's Date.parse reads alike. It would take 30 February, hence the 28. */
const USUAL =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])([T ]([01]\d|2[0-3])(:[0-5]\d){2}(\.\d{3})?(Z|[+-][01]\d:[0-5]\d)?)?$/;

/** As `readMoment`, and quicker for the usual values. */
export function asMoment(value: unknown, settings: Settings): Moment | undefined {
  if (value instanceof Date) {
    const time = value.getTime();
    if (Math.abs(time) <= LATEST) return { time, kind: 'instant' };
  } else if (typeof value === 'string' && USUAL.test(value)) {
    const kind = value.length === 10 ? 'date' : value.endsWith('Z') || value.length > 23 ? 'instant' : 'wall';
    const iso = value.replace(' ', 'T');
    return { time: Date.parse(kind === 'wall' ? `${iso}Z` : iso), kind };
  }
  if (typeof value !== 'number') settings.charge(PARSE_STEPS);
  return readMoment(value, settings, zoneFor);
}

export function toMoment(value: unknown, settings: Settings): Moment {
  return (
    asMoment(value, settings) ??
    expected(
      'a valid date',
      value,
      typeof value === 'string' && /^\d{9,10}(\.\d+)?$/.test(value)
        ? ' For seconds since 1970, add | toDate:"seconds".'
        : ' Write it in ISO 8601, such as "2026-03-01" or "2026-03-01T18:05:00Z", or say how to read it, as in | toDate:"dd/MM/yyyy".',
    )
  );
}

export const fastDates: DateTools = { read: toMoment, zone: zoneFor, build, wall: wallFormatter };
