import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dateSetUp } from '../../../src/stdlib/intl/date-options';
import { fastDates } from '../../../src/stdlib/intl/date-tools';
import { wallFormatter } from '../../../src/stdlib/intl/fast-date';
import { LOCALES, replaceMethod, settingsFor, watchIntl } from './harness';

const setUpDate = dateSetUp(fastDates);

const REGULAR = [
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { dateStyle: 'full' },
  { timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'medium' },
  { year: '2-digit', month: 'long', era: 'short' },
  { hour: 'numeric', minute: '2-digit', dayPeriod: 'long', hourCycle: 'h12' },
  { weekday: 'narrow', hour: '2-digit', hourCycle: 'h24' },
];
const ZONES = ['America/New_York', 'Europe/Berlin', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'UTC'];

const between = (from, to) => fc.noBias(fc.integer({ min: Date.parse(from), max: Date.parse(to) }));
const decades = fc.oneof(
  between('1985', '2035'),
  between('1985', '2035').map((time) => time - (time % 3_600_000)),
);

describe.each(LOCALES.map((locale, index) => [locale, ZONES[index % ZONES.length]]))('%s in %s', (locale, timeZone) => {
  const settings = settingsFor({ locale, timeZone });
  const both = (options) => [
    setUpDate(settings, options.timeStyle && !options.dateStyle ? 'time' : 'date', undefined, undefined, options),
    new Intl.DateTimeFormat(locale, { ...options, timeZone }),
  ];

  test('dates over decades equal Intl, and Gregorian-like ones that were never seen need no call of it', () => {
    const observe = watchIntl();
    const times = fc.sample(decades, 500);
    for (const options of REGULAR) {
      const [format, intl] = both(options);
      const isRegular = /gregory|buddhist|roc/.test(intl.resolvedOptions().calendar);
      const differing = [...times, ...times.slice(400)].filter((time) => format(time) !== intl.format(time));
      // A minute later: a new value, but mostly in an interval whose offset is known.
      const later = times.slice(400).map((time) => ({ time: time + 61_000, ...observe(() => format(time + 61_000)) }));
      differing.push(...later.filter(({ time, result }) => result !== intl.format(time)));
      expect({ options, differing }).toEqual({ options, differing: [] });
      const fast = later.filter(({ usedIntl }) => !usedIntl).length;
      if (isRegular) expect(fast, JSON.stringify(options)).toBeGreaterThan(70);
      else expect(fast).toBe(0);
    }
  });

  test('distant dates, zone names and fractions equal Intl', () => {
    const times = fc.oneof(between('1500', '1950'), between('-000500', '2700'), decades);
    for (const options of [
      { dateStyle: 'long', timeStyle: 'medium' },
      { dateStyle: 'short', timeStyle: 'full' },
      { second: '2-digit', fractionalSecondDigits: 2 },
    ]) {
      const [format, intl] = both(options);
      fc.assert(
        fc.property(times, (time) => format(time) === intl.format(time)),
        { numRuns: 80 },
      );
    }
  });
});

test('the first uses learn nothing', () => {
  replaceMethod(Intl.DateTimeFormat.prototype, 'formatToParts', () => expect.unreachable());
  const format = wallFormatter(new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' }));
  expect([format(0, settingsFor()), format(4e10, settingsFor())]).toEqual(['Jan 1, 1970', 'Apr 8, 1971']);
});

test('a layout in which one field changes with another ends the fast path', () => {
  const real = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric', timeZone: 'UTC' });
  const formatToParts = (time) =>
    real
      .formatToParts(time)
      .map((part) => (part.type === 'literal' && new Date(time).getUTCDate() > 15 ? { ...part, value: '-' } : part));
  const join = (time) =>
    formatToParts(time)
      .map((part) => part.value)
      .join('');
  const format = wallFormatter({ resolvedOptions: () => real.resolvedOptions(), formatToParts, format: join });
  const days = Array.from({ length: 400 }, (_, day) => day * 86_400_000);
  expect(days.map((time) => format(time, settingsFor()))).toEqual(days.map(join));
});

test.each([
  ['gd', { year: 'numeric', month: 'short' }],
  ['ksh', { year: 'numeric', month: 'numeric' }],
  ['gl', { dateStyle: 'full', calendar: 'buddhist' }],
  ['gl', { dateStyle: 'full', timeStyle: 'full', calendar: 'buddhist' }],
])('in %s, %j has the year of the week, whose parts would end the process', (locale, options) => {
  const format = setUpDate(settingsFor({ locale }), 'date', undefined, undefined, options);
  const wanted = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(Date.parse('2026-03-01'));
  expect(new Set(Array.from({ length: 20 }, () => format('2026-03-01')))).toEqual(new Set([wanted]));
});
