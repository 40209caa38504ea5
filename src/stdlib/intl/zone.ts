// The fast path of a zone's offsets, and what they cost.
import { BoundedCache } from '../../values/cache';
import type { Settings } from '../../values/contract';
import { asTimeZone } from '../../values/locale';
import { BUILD_STEPS, badArgument, USES_BEFORE_LEARNING } from './options';
import { plainZone, type Zone } from './plain-zone';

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

export function zoneFor(settings: Settings, given: unknown): Zone {
  const name = (given ?? settings.timeZone) as string | undefined;
  return zones.get(name) ?? zones.set(name, createZone(settings, name));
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
  if (name === 'UTC') return plainZone(name);
  settings.charge(BUILD_STEPS);
  if (name !== undefined && !asTimeZone(name)) badArgument('an IANA time zone such as "Europe/Oslo"', name);
  const plain = plainZone(name);
  if (plain.offset !== undefined) return plain;
  settings.charge(6 * BUILD_STEPS);
  const middlePage = zonesMade++ * PAGES_IN_ZONE;
  let uses = 0;

  const ask = (time: number, current: Settings): number => {
    current.charge(LOOK_UP_STEPS);
    return plain.offsetAt(time, current);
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

  return { name, offset: undefined, offsetAt };
}
