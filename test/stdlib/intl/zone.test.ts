import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY } from '../../../src/stdlib/intl/calendar';
import { USES_BEFORE_LEARNING } from '../../../src/stdlib/intl/options';
import { zoneFor } from '../../../src/stdlib/intl/zone';
import { settingsFor, watchIntl } from './harness';

const settings = settingsFor();

/** Works the offset out from its name, not from the zone's clock as the product does. */
function reference(timeZone) {
  const intl = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  return (time) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(.)(\d\d):(\d\d):?(\d*)/.exec(intl.format(time)) ?? [];
    return (sign === '-' ? -1000 : 1000) * (hours * 3600 + minutes * 60 + Number(seconds)) + 0;
  };
}

function warmed(name) {
  const zone = zoneFor(settings, name);
  for (let use = 0; use < USES_BEFORE_LEARNING; use++) zone.offsetAt(0, settings);
  return (time) => zone.offsetAt(time, settings) + 0;
}

function transitions(offsetAt, from, to) {
  const found = [];
  for (let day = Date.parse(from); day < Date.parse(to); day += DAY) {
    let [before, after] = [day, day + DAY];
    if (offsetAt(before) === offsetAt(after)) continue;
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (offsetAt(middle) === offsetAt(day)) before = middle;
      else after = middle;
    }
    found.push(after);
  }
  return found;
}

test.each([
  ['America/New_York', '1883', '1925', 'from local mean time'],
  ['Europe/Amsterdam', '1890', '1941', 'before 1900'],
  ['Africa/Monrovia', '1970', '1973', 'from an offset with seconds'],
  ['Australia/Lord_Howe', '1980', '2030', 'by half an hour'],
  ['America/Sao_Paulo', '2000', '2020', 'at midnight'],
  ['Pacific/Apia', '2010', '2013', 'by a whole day'],
  ['America/Boa_Vista', '1999', '2001', 'twice in a week'],
  ['Africa/Tunis', '1943', '1944', 'twice in eight days'],
  ['Africa/Cairo', '2010', '2011', 'around Ramadan'],
  ['Asia/Gaza', '2035', '2090', 'for a week at a time'],
])('%s from %s to %s, which changes %s, is exact to the millisecond without Intl', (name, from, to) => {
  const wanted = reference(name);
  const offsetAt = warmed(name);
  const changes = transitions(wanted, from, to);
  expect(changes.length).toBeGreaterThan(0);
  const observe = watchIntl();
  for (const change of changes) {
    for (const time of [change - DAY, change - 1, change + 1000, change + DAY])
      expect(offsetAt(time)).toBe(wanted(time));
    expect(observe(() => offsetAt(change))).toEqual({ result: wanted(change), usedIntl: false });
  }
});

test('any zone agrees with Intl at any time', () => {
  const times = fc.integer({ min: Date.parse('1850'), max: Date.parse('2100') });
  const distant = fc.integer({ min: Date.parse('1001'), max: Date.parse('9000') });
  for (const name of Intl.supportedValuesOf('timeZone')) {
    const [offsetAt, wanted] = [warmed(name), reference(name)];
    fc.assert(
      fc.property(fc.noBias(fc.oneof(times, times, distant)), (time) => offsetAt(time) === wanted(time)),
      { numRuns: 50 },
    );
  }
});

test("no name means the host's zone", () => {
  const host = settingsFor({ timeZone: undefined });
  const time = Date.parse('2026-07-01');
  expect(zoneFor(host, undefined).offsetAt(time, host) + new Date(time).getTimezoneOffset() * 60_000).toBe(0);
});
