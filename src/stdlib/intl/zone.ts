import { BoundedCache } from '../../values/cache';
import type { Settings } from '../../values/contract';
import { asTimeZone } from '../../values/locale';
import type { Moment } from './date-value';
import { BUILD_STEPS, badArgument, build, type Options, USES_BEFORE_LEARNING } from './options';

export interface Zone {
  /** `undefined` is the host's. */
  name: string | undefined;
  /** The milliseconds that the zone's clocks are ahead of UTC at an instant. */
  offsetAt: (time: number, settings: Settings) => number;
}

/**
 * Offsets are learnt for intervals of three days. No zone has kept an offset for less than that (the shortest
 * lasted four days), so an interval holds at most one change, and none if its ends agree.
 */
const INTERVAL = 3 * 86_400_000;
const PAGE_BITS = 7;
const INTERVALS_IN_PAGE = 1 << PAGE_BITS;
/** About a thousand years on each side of 1970. Beyond that, Intl is asked each time. */
const PAGES_IN_ZONE = 2048;
const LOOK_UP_STEPS = 20;
/** Stands for an interval's change until a second visit, since learning costs two look-ups and answering one. */
const SEEN_ONCE = Number.POSITIVE_INFINITY;

const zones = /* @__PURE__ */ new BoundedCache<string | undefined, Zone>(600);
/** For each interval: the offset at its start, then the time at which that changes. NaN is not yet known. */
const pages = /* @__PURE__ */ new BoundedCache<number, Float64Array>(4000);
/** In front of `pages`, since an index is quicker than a Map. A power of two. */
const RECENT_PAGES = 512;
const recentPages: Float64Array[] = [];
const recentKeys: number[] = [];
let zonesMade = 0;

/** Date formats are the slowest Intl objects to build, and the largest. */
export function buildDateFormat(settings: Settings, locale: string, options: Options): Intl.DateTimeFormat {
  return build<Intl.DateTimeFormat>(settings, Intl.DateTimeFormat, locale, options, 6 * BUILD_STEPS);
}

export function zoneFor(settings: Settings, given: unknown): Zone {
  const name = (given ?? settings.timeZone) as string | undefined;
  return zones.get(name) ?? zones.set(name, createZone(settings, name));
}

/** What the zone's clocks show at a moment, as if it were UTC. */
export function wallTime({ time, kind }: Moment, zone: Zone, settings: Settings): number {
  return kind === 'instant' ? time + zone.offsetAt(time, settings) : time;
}

/** The instant of a moment; for a wall clock, the one at which the zone's clocks show it. */
export function instantOf({ time, kind }: Moment, zone: Zone, settings: Settings): number {
  return kind === 'instant' ? time : time - zone.offsetAt(time - zone.offsetAt(time, settings), settings);
}

/** Reads the offset in text such as "GMT-04:56:02". Plain "GMT" has none. */
function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /(\D)(\d\d):(\d\d):?(\d*)/.exec(text) ?? [];
  return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

function pageAt(key: number, hash: number, settings: Settings): Float64Array {
  const place = hash & (RECENT_PAGES - 1);
  if (recentKeys[place] !== key) {
    recentPages[place] = pages.get(key) ?? pages.set(key, createPage(settings));
    recentKeys[place] = key;
  }
  return recentPages[place] as Float64Array;
}

function createPage(settings: Settings): Float64Array {
  settings.charge(LOOK_UP_STEPS);
  // The last interval ends with the offset at which the next page starts.
  return new Float64Array(2 * INTERVALS_IN_PAGE + 1).fill(Number.NaN);
}

function createZone(settings: Settings, name: string | undefined): Zone {
  if (name === 'UTC') return { name, offsetAt: () => 0 };
  settings.charge(BUILD_STEPS);
  // Temporal has zones that are only an offset, which Intl in Node 20 does not take.
  if (typeof name === 'string' && /^[+-]([01]\d|2[0-3]):[0-5]\d$/.test(name)) {
    const offset = offsetIn(name);
    return { name, offsetAt: () => offset };
  }
  if (name !== undefined && !asTimeZone(name)) badArgument('an IANA time zone such as "Europe/Oslo"', name);
  const intl = buildDateFormat(settings, 'en', { timeZone: name, timeZoneName: 'longOffset', second: 'numeric' });
  const middlePage = zonesMade++ * PAGES_IN_ZONE;
  let uses = 0;

  const ask = (time: number, current: Settings): number => {
    current.charge(LOOK_UP_STEPS);
    return offsetIn(intl.format(time));
  };

  const learn = (page: Float64Array, slot: number, start: number, current: Settings): void => {
    let before = start;
    let after = start + INTERVAL;
    if (Number.isNaN(page[slot])) page[slot] = ask(before, current);
    if (Number.isNaN(page[slot + 2])) page[slot + 2] = ask(after, current);
    // Offsets change on a whole second.
    while (page[slot] !== page[slot + 2] && after - before > 1000) {
      const middle = before + Math.floor((after - before) / 2000) * 1000;
      if (ask(middle, current) === page[slot]) before = middle;
      else after = middle;
    }
    page[slot + 1] = after;
  };

  const offsetAt = (time: number, current: Settings): number => {
    const interval = Math.floor(time / INTERVAL) | 0;
    const place = interval & (INTERVALS_IN_PAGE - 1);
    const pageNumber = interval >> PAGE_BITS;
    if (uses < USES_BEFORE_LEARNING || Math.abs(pageNumber) >= PAGES_IN_ZONE / 2) {
      uses++;
      return ask(time, current);
    }
    const key = middlePage + pageNumber;
    const page = pageAt(key, (middlePage >> 5) + pageNumber, current);
    const slot = 2 * place;
    if (Number.isNaN(page[slot + 1])) {
      page[slot + 1] = SEEN_ONCE;
      return ask(time, current);
    }
    if (page[slot + 1] === SEEN_ONCE) learn(page, slot, interval * INTERVAL, current);
    return page[time < (page[slot + 1] as number) ? slot : slot + 2] as number;
  };

  return { name, offsetAt };
}
