import { TemplateError } from '../diagnostics/error';
import type { Settings } from '../values/contract';
import { toMoment } from './intl/date-value';
import { instantOf as placeInZone, zoneFor } from './intl/zone';

/** The milliseconds of whatever `date` reads, with a wall clock placed in the zone; `undefined` if it is no date. */
export function instantOf(value: unknown, settings: Settings): number | undefined {
  try {
    const moment = toMoment(value, settings);
    return moment.kind === 'time' ? undefined : placeInZone(moment, zoneFor(settings, undefined), settings);
  } catch (thrown) {
    if (thrown instanceof TemplateError && thrown.code === 'bad-value') return undefined;
    throw thrown;
  }
}
