import { Temporal } from '@js-temporal/polyfill';
import fc from 'fast-check';
import { evaluate, render } from 'pipelet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../outcome';

const oslo = { timeZone: 'Europe/Oslo' };

/** Changes of the clocks: by an hour, at midnight, by half an hour and by a whole day. */
const CHANGES = [
  '2026-03-29T03:00[Europe/Oslo]',
  '2026-10-25T02:00[Europe/Oslo]',
  '2026-11-01T01:00[America/New_York]',
  '2018-11-04T01:00[America/Sao_Paulo]',
  '2026-04-05T01:30[Australia/Lord_Howe]',
  '2011-12-31T00:00[Pacific/Apia]',
].map((text) => Temporal.ZonedDateTime.from(text));

const nearChanges = fc
  .tuple(fc.constantFrom(...CHANGES), fc.constantFrom(0, 0, 1, -1, 7, -31), fc.integer({ min: -5, max: 5 }))
  .map(([change, days, halves]) => change.add({ hours: days * 24 }).add({ minutes: halves * 30 }));
const monthEnds = fc
  .tuple(fc.integer({ min: 0, max: 60 }), fc.integer({ min: -4, max: 1 }))
  .map(([months, days]) => Temporal.PlainDate.from('2023-01-01').add({ months }).add({ days }));
const some = (...amounts) => fc.constantFrom(0, 0, ...amounts);
const periods = fc
  .tuple(
    fc.constantFrom(1, -1),
    fc.record({
      years: some(0, 1),
      months: some(1, 13),
      weeks: some(1),
      days: some(1),
      hours: some(1, 25),
      minutes: some(30),
      seconds: some(1),
    }),
  )
  .map(([sign, period]) => Object.fromEntries(Object.entries(period).map(([name, amount]) => [name, sign * amount])));

const ADD =
  'd | dateAdd(years=years, months=months, weeks=weeks, days=days, hours=hours, minutes=minutes, seconds=seconds)';

describe('dateAdd', () => {
  test('around changes of the clocks, an instant moves as a ZonedDateTime does', () => {
    fc.assert(
      fc.property(nearChanges, periods, (zoned, period) => {
        const wanted = zoned.add(period);
        const d = new Date(zoned.epochMilliseconds);
        expect(evaluate(ADD, { d, ...period }, { timeZone: zoned.timeZoneId })).toEqual(
          new Date(wanted.epochMilliseconds),
        );
        expect(evaluate(ADD, { d: zoned, ...period }, { timeZone: 'Asia/Tokyo' })).toBe(wanted.toString());
      }),
      { numRuns: 300 },
    );
  });

  test('around the ends of months, a date and a wall clock move as the plain ones do', () => {
    fc.assert(
      fc.property(monthEnds, periods, (date, period) => {
        for (const plain of [date, date.toPlainDateTime('23:45')]) {
          expect(evaluate(ADD, { d: `${plain}`, ...period }, oslo)).toBe(`${plain.add(period)}`);
        }
      }),
      { numRuns: 300 },
    );
  });

  test.each([
    ['"2026-11" | dateAdd(months=3)', '2027-02'],
    ['"2026" | dateAdd(years=-1)', '2025'],
    ['"00:30" | dateAdd(hours=-1)', '23:30:00'],
    ['"14.03.2026" | dateAdd(days="2")', '2026-03-16'],
    ['"9999-12-31" | dateAdd(days=1)', '+010000-01-01'],
    ['"2026-03-28T11:00Z" | dateAdd(days=1, timeZone="UTC")', '2026-03-29T11:00:00.000Z'],
    ['("2026-03-01" | dateAdd(days=1)) == "2026-03-02"', 'true'],
    ['("2026-03-01" | dateAdd(days=1)) < "15.03.2026"', 'true'],
    ['null | dateAdd(days=1)', ''],
  ])('%s is %j', (expression, text) => {
    expect(render(`{{ ${expression} }}`, {}, oslo)).toBe(text);
  });
});

describe('dateDiff', () => {
  const difference = (to, from, unit, timeZone) =>
    evaluate('to | dateDiff(from, unit)', { to, from, unit }, { timeZone });

  test('days and more are those between two PlainDates', () => {
    fc.assert(
      fc.property(monthEnds, monthEnds, fc.constantFrom('days', 'weeks', 'months', 'years'), (from, to, unit) => {
        expect(difference(`${to}`, from, unit, 'Europe/Oslo')).toBe(from.until(to, { largestUnit: unit })[unit]);
      }),
      { numRuns: 500 },
    );
  });

  test("around changes of the clocks, hours are those that pass and days are those of the zone's calendar", () => {
    fc.assert(
      fc.property(nearChanges, fc.integer({ min: -100, max: 100 }), (from, halves) => {
        const to = from.add({ minutes: halves * 30 });
        const count = (unit) =>
          difference(to.epochMilliseconds, new Date(from.epochMilliseconds), unit, from.timeZoneId);
        expect(count('hour')).toBe(from.until(to, { largestUnit: 'hours' }).hours);
        expect(count('day')).toBe(from.toPlainDate().until(to.toPlainDate()).days);
      }),
      { numRuns: 200 },
    );
  });

  test.each([
    ['"2026-03-29 12:00"', '"2026-03-28T11:00Z"', 'hour', 23],
    ['"2026-03-29 12:00"', '"2026-03-28 12:00"', 'hour', 24],
    ['"17:30"', '"09:00"', 'minute', 510],
    ['"2026-03-02T01:00[Asia/Tokyo]"', '"2026-03-01T23:00[Asia/Tokyo]"', 'day', 1],
    ['"2026-03-01"', 'null', 'day', null],
  ])('to %s from %s in the unit %s is %j', (to, from, unit, count) => {
    expect(evaluate(`${to} | dateDiff(${from}, "${unit}")`, {}, oslo)).toBe(count);
  });
});

describe('toDate', () => {
  test.each([
    ['1772366400.5', 'seconds', new Date(1772366400500)],
    [1772366400, 'milliseconds', new Date(1772366400)],
    ['03/04/2026', 'MM/dd/yyyy', '2026-03-04'],
    ['3.4.99', 'dd.MM.yy', '1999-04-03'],
    [20260403, 'yyyyMMdd', '2026-04-03'],
    ['04/26', 'MM/yy', '2026-04'],
    [' friday,  3 APR 2026 ', 'EEEE, d MMM y', '2026-04-03'],
    ['3/4/2026 12:05 am', 'd/M/y h:mm a', '2026-04-03T00:05:00'],
    ['6.05 PM', 'h.mm a', '18:05:00'],
    ['03.04.2026 18:05:09.5 +0200', 'dd.MM.yyyy HH:mm:ss.S Z', new Date('2026-04-03T16:05:09.500Z')],
  ])('%j by %s is %j', (value, format, wanted) => {
    expect(evaluate('value | toDate:format', { value, format })).toEqual(wanted);
  });

  test.each(['en', 'pl', 'cs', 'ja', 'vi', 'ar'])('in %s, it reads what date prints', (locale) => {
    const source = `d | date:"EEE d MMMM y, h:mm a" | toDate:"EEE d MMMM y, h:mm a"`;
    for (let month = 0; month < 12; month++) {
      const d = new Date(Date.UTC(2026, month, 1 + month, 2 * month)).toISOString().slice(0, 19);
      expect(evaluate(source, { d }, { locale })).toBe(d);
    }
  });
});

test.each([
  ['"2026-03-01" | dateAdd', 'bad-argument', /days=3/],
  ['"2026-03-01" | dateAdd(day=1)', 'bad-argument', /Did you mean "days"/],
  ['"2026-03-01" | dateAdd(days=1.5)', 'bad-argument', /whole number/],
  ['"2026-03-01" | dateAdd(days=null)', 'bad-argument', /whole number/],
  ['"2026-03-01" | dateAdd(months=1, days=-1)', 'bad-argument', /one sign/],
  ['"2026-03" | dateAdd(days=1)', 'bad-value', /with a day/],
  ['"18:05" | dateAdd(days=1)', 'bad-value', /time of day/],
  ['now() | dateAdd(years=1e9)', 'bad-value', /too far/],
  ['now() | dateAdd(days=1e9)', 'bad-value', /too far/],
  ['now() | dateDiff(now(), "mnth")', 'bad-argument', /Did you mean "month"/],
  ['now() | dateDiff("soon", "day")', 'bad-value', /ISO 8601/],
  ['now() | dateDiff("18:05", "hour")', 'bad-value', /time of day/],
  ['1e15 | toDate:"seconds"', 'bad-value', /seconds since 1970/],
  ['1 | toDate:"second"', 'bad-argument', /Did you mean "seconds"/],
  ['"31/04/2026" | toDate:"dd/MM/yyyy"', 'bad-value', /dd\/MM\/yyyy/],
  ['"03/04/26" | toDate:"dd/MM/yyyy"', 'bad-value', /dd\/MM\/yyyy/],
  ['"03/04/2026 10:00" | toDate:"dd/MM/yyyy"', 'bad-value', /dd\/MM\/yyyy/],
  ['"Mon 03/04/2026" | toDate:"E dd/MM/yyyy"', 'bad-value', /a date as in/],
  ['"J 2026" | toDate:"MMMMM y"', 'bad-value', /a date as in/],
  ['"03/04/2026" | toDate:"dd/mm/yyyy"', 'bad-argument', /"MM"/],
  ['"03/04" | toDate:"dd/MM"', 'bad-argument', /left out/],
  ['"6:05" | toDate:"h:mm"', 'bad-argument', /h with a/],
  ['"2026 1" | toDate:"y Q"', 'bad-argument', /a pattern of/],
  ['"2026-04-034" | toDate:"y-MM-DDD"', 'bad-argument', /a pattern of/],
])('%s is refused', (expression, code, reason) => {
  const error = errorOf(() => render(`{{ ${expression} }}`, {}, oslo));
  expect(error).toMatchObject({ code, reason: expect.stringMatching(reason) });
});

test.each(['dateAdd', 'dateDiff', 'toDate', 'dateRange', 'numberRange', 'currencyRange', 'fileSize'])(
  "a piped body goes to the data's own %s",
  (name) => {
    expect(render(`{{#${name}}}x{{/${name}}}`, { [name]: (body) => `<${body}>` })).toBe('<x>');
  },
);

test('months are counted only in a calendar that has the Gregorian ones', () => {
  const data = { hebrew: '2026-03-28[u-ca=hebrew]', thai: '2026-03-28[u-ca=buddhist]' };
  for (const source of ['hebrew | dateAdd(years=1)', 'thai | dateDiff(hebrew, "month")'])
    expect(errorOf(() => evaluate(source, data)).reason).toContain('Gregorian months');
  expect(evaluate('[dateAdd(hebrew, days=1), dateAdd(thai, months=1)]', data)).toEqual(['2026-03-29', '2026-04-28']);
});
