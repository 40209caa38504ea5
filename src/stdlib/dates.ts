import type { Context } from '../values/contract';
import { contextual } from './define';
import { instantOf } from './instant';
import { dateFunction, datetimeFunction, relativeFunction } from './intl/date-functions';
import { dateSetUp } from './intl/date-options';
import { fastDates } from './intl/date-tools';

const setUp = /* @__PURE__ */ dateSetUp(fastDates);
const TRAITS = { instantOf };

/**
 * Formats a date in a style ("short", "medium" by default, "long" or "full") or by an LDML pattern, which is always
 * Gregorian with ASCII digits. By name it takes `locale`, `timeZone` and the other options of Intl.DateTimeFormat.
 *
 * @example {{ "2026-03-01" | date }} → Mar 1, 2026
 * @example {{ "2026-03-01" | date("long", locale="de") }} → 1. März 2026
 * @example {{ "2026-03-01T18:05:00Z" | date:"EEEE d MMMM 'at' HH:mm" }} → Sunday 1 March at 18:05
 * @example {{ "2026-03-01" | date(month="long", year="numeric") }} → March 2026
 */
export const date = /* @__PURE__ */ dateFunction(setUp, 'date', TRAITS);

/**
 * Formats a time of day. It takes the arguments of `date`, and the default style is "short".
 *
 * @example {{ "2026-03-01T18:05:00Z" | time }} → 6:05 PM
 * @example {{ "2026-03-01T18:05:00Z" | time(timeZone="Asia/Kolkata", hourCycle="h23") }} → 23:35
 * @example {{ "18:05:30" | time:"medium" }} → 6:05:30 PM
 */
export const time = /* @__PURE__ */ dateFunction(setUp, 'time', TRAITS);

/**
 * Formats a date with its time, by default a medium date and a short time. It takes the arguments of `date`; one style
 * applies to both, and a second is for the time.
 *
 * @example {{ "2026-03-01T18:05:00Z" | datetime }} → Mar 1, 2026, 6:05 PM
 * @example {{ "2026-03-01T18:05:00Z" | datetime:"long":"short" }} → March 1, 2026 at 6:05 PM
 */
export const datetime = /* @__PURE__ */ datetimeFunction(setUp, TRAITS);

/**
 * Says how far a date is from now: in seconds, minutes or hours within the hour or the day, then in calendar days (up
 * to 30), then in whole months and years in the zone. It takes a fixed unit ("second" to "year"), and by name `locale`,
 * `timeZone` and the options of Intl.RelativeTimeFormat.
 *
 * @example {{ "2026-03-02T08:00:00Z" | relative }} → tomorrow
 * @example {{ "2026-03-01T09:00:00Z" | relative }} → 3 hours ago
 * @example {{ "2026-06-01" | relative:"day" }} → in 92 days
 * @example {{ "2026-02-28" | relative(numeric="always") }} → 1 day ago
 */
export const relative = /* @__PURE__ */ relativeFunction(fastDates, TRAITS);

/**
 * The current date and time, from the `now` option or else the clock.
 *
 * @example {{ now() | date:"yyyy" }} → 2026
 */
export const now = /* @__PURE__ */ contextual(
  (context: Context): Date => context.now(),
  {
    takes: [],
    returns: 'date',
  },
  TRAITS,
);
