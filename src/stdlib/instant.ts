import type { Settings } from '../values/contract';
import { asMoment } from './intl/date-tools';
import { refuseDateShaped } from './intl/date-value';
import { instantOfMoment } from './intl/plain-zone';
import { zoneFor } from './intl/zone';

/** The milliseconds of whatever `date` reads, with a wall clock placed in the zone; `undefined` if it is no date. */
export function instantOf(value: unknown, settings: Settings): number | undefined {
  return instantOfMoment(asMoment(value, settings) ?? refuseDateShaped(value), settings, zoneFor);
}
