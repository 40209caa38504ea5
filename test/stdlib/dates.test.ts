import { runInNewContext } from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import fc from 'fast-check';
import { compile, render } from 'pipelet';
import { describe, expect, test } from 'vitest';
import { errorOf, outcomeOf } from '../outcome';

const evening = new Date('2026-03-01T18:05:09.042Z');
const west = { timeZone: 'America/Los_Angeles', now: () => evening };
const show = (call, d, options = {}) => render(`{{ d | ${call} }}`, { d }, { ...west, ...options });

describe('values', () => {
  test.each([
    [evening, '2026-03-01 10:05:09.042'],
    [evening.getTime(), '2026-03-01 10:05:09.042'],
    [BigInt(evening.getTime()), '2026-03-01 10:05:09.042'],
    [`${evening.getTime()}`, '2026-03-01 10:05:09.042'],
    ['2026', '2026-01-01 00:00:00.000'],
    ['2026-03', '2026-03-01 00:00:00.000'],
    ['2024-02-29', '2024-02-29 00:00:00.000'],
    ['0099-12-31', '0099-12-31 00:00:00.000'],
    ['2026-03-08 02:30:00', '2026-03-08 02:30:00.000'],
    ['2026-03-01T00:30', '2026-03-01 00:30:00.000'],
    ['2026-03-01T02:00:00Z', '2026-02-28 18:00:00.000'],
    ['2026-03-01 12:00:00.123456+02', '2026-03-01 02:00:00.123'],
    ['2026-03-01 12:00:00 -0330', '2026-03-01 07:30:00.000'],
    ['2026-03-01 12:00:00 UTC', '2026-03-01 04:00:00.000'],
    ['2016-12-31t23:59:60,5z', '2016-12-31 15:59:59.500'],
    [Temporal.Instant.from('2026-03-01T18:05Z'), '2026-03-01 10:05:00.000'],
    [Temporal.PlainDate.from('2026-03-01').withCalendar('hebrew'), '2026-03-01 00:00:00.000'],
    [Temporal.PlainDateTime.from('2026-03-01T18:05'), '2026-03-01 18:05:00.000'],
    [Temporal.PlainYearMonth.from('2026-03'), '2026-03-01 00:00:00.000'],
    [Temporal.ZonedDateTime.from('2026-03-01T18:05[Asia/Tokyo]'), '2026-03-01 18:05:00.000'],
    [Temporal.ZonedDateTime.from('1880-03-01T18:05[America/New_York]'), '1880-03-01 18:05:00.000'],
    [Temporal.ZonedDateTime.from('2026-03-01T18:05[+05:30]'), '2026-03-01 18:05:00.000'],
    [Temporal.ZonedDateTime.from('1880-03-01T18:05[-00:45]'), '1880-03-01 18:05:00.000'],
    [null, ''],
  ])('%s is %s in Los Angeles', (d, text) => {
    expect(show('date:"yyyy-MM-dd HH:mm:ss.SSS"', d)).toBe(text);
  });

  test('the text of any Date reads as that Date, and without its Z as that wall clock', () => {
    const template = compile(`{{ d | date:"yyyy-MM-dd'T'HH:mm:ss.SSS" }}`, { timeZone: 'Etc/GMT-1' });
    const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-01-01'), noInvalidDate: true });
    fc.assert(
      fc.property(fc.noBias(dates), (date) => {
        const wall = date.toISOString().slice(0, -1);
        expect(template({ d: `${wall}Z` })).toBe(template({ d: date }));
        expect(template({ d: wall })).toBe(wall);
      }),
    );
  });

  test("a named zone overrides a value's own", () => {
    const d = Temporal.ZonedDateTime.from('2026-03-01T18:05[Asia/Tokyo]');
    expect(show('time(timeZone="UTC")', d)).toBe('9:05 AM');
  });

  test('a time of day has a time but no date', () => {
    expect(show('time', Temporal.PlainTime.from('18:05'))).toBe('6:05 PM');
    expect(show('date:"HH.mm"', '18:05:00')).toBe('18.05');
    for (const call of ['date', 'date:"d"', 'relative'])
      expect(errorOf(() => show(call, '18:05')).code).toBe('bad-value');
  });

  test.each([
    '03/04/2026',
    '2026-02-30',
    '2025-02-29',
    '2026-13-01',
    '2026-00-10',
    '2026-01-00',
    '2026-03-01T25:00',
    '2026-03-01T',
    '2026-03T10:00',
    '2026-03-0110:00',
    '202603',
    '18:05+02',
    '',
    true,
    Number.NaN,
    1e16,
    new Date(Number.NaN),
    { epochMilliseconds: 0 },
    Temporal.Duration.from('P1D'),
  ])('%s is refused', (d) => {
    expect(errorOf(() => show('time', d))).toMatchObject({
      code: 'bad-value',
      message: expect.stringMatching(/ISO/),
    });
  });
});

describe('dates with one reading', () => {
  const inUtc = (d) => show('date:"yyyy-MM-dd HH:mm:ss"', d, { timeZone: 'UTC' });

  test.each([
    '2026/03/14',
    '2026.3.14',
    '2026-3-14',
    '14.03.2026',
    '14. 3. 2026',
    '14/03/2026',
    '14-03-2026',
    '3/14/2026',
    '20260314',
    'March 14, 2026',
    'Mar. 14th 2026',
    '14 MARCH 2026',
    '14-Mar-2026',
    '2026 Mar 14',
    'Saturday, March 14, 2026',
  ])('%s is 14 March', (d) => {
    expect(inUtc(d)).toBe('2026-03-14 00:00:00');
  });

  test.each([
    ['04/04/2026', '2026-04-04 00:00:00'],
    ['2026/03/04', '2026-03-04 00:00:00'],
    ['Sept 4, 2026', '2026-09-04 00:00:00'],
    ['4 May 2026', '2026-05-04 00:00:00'],
    ['14.03.2026 9:05', '2026-03-14 09:05:00'],
    ['3/14/2026, 12:05:09 AM', '2026-03-14 00:05:09'],
    ['March 14, 2026 at 6:05\u202fPM', '2026-03-14 18:05:00'],
    ['March 14, 2026 12pm', '2026-03-14 12:00:00'],
    ['2026-03-14T10', '2026-03-14 10:00:00'],
    ['2026-03-14T10:00:00 GMT', '2026-03-14 10:00:00'],
    ['20260314T1005', '2026-03-14 10:05:00'],
    ['20260314T100509.5+0130', '2026-03-14 08:35:09'],
    ['20260314T100000[Europe/Oslo]', '2026-03-14 10:00:00'],
    ['Sat, 14 Mar 2026 10:00:00 GMT', '2026-03-14 10:00:00'],
    ['Wed,  4 Mar 2026 10:00 -0330 (NST)', '2026-03-04 13:30:00'],
    ['14 Mar 2026 10:00:00 PDT', '2026-03-14 17:00:00'],
    ['14 Mar 2026 10:00:00 EST', '2026-03-14 15:00:00'],
    ['14 Mar 2026 10:00:00 UT', '2026-03-14 10:00:00'],
    ['14 Mar 26 10:00:00 GMT', '2026-03-14 10:00:00'],
    ['Sunday, 06-Nov-94 08:49:37 GMT', '1994-11-06 08:49:37'],
    ['Sun Nov  6 08:49:37 1994', '1994-11-06 08:49:37'],
    ['Sat Mar 14 2026 10:00:00 GMT+0100 (Central European Standard Time)', '2026-03-14 09:00:00'],
  ])('%s is %s', (d, text) => {
    expect(inUtc(d)).toBe(text);
  });

  test.each([
    '03/04/2026',
    '3.4.2026',
    '14/03/26',
    '14 Mar 26',
    '13/14/2026',
    '31/04/2026',
    '0/14/2026',
    '30 February 2026',
    'March 14',
    'Ma 14, 2026',
    'Marsh 14, 2026',
    'Mon, 14 Mar 2026 10:00:00 GMT',
    '14 Mar 2026 10:00 CEST',
    '14 Mar 2026 13:00 pm',
    '2026.03',
    '2026 3',
    '1,2026',
    '20261314',
  ])('%s is refused, with the two ways out', (d) => {
    expect(errorOf(() => inUtc(d))).toMatchObject({
      code: 'bad-value',
      reason: expect.stringMatching(/ISO 8601.*toDate/),
    });
  });

  test('text of ten digits points to seconds', () => {
    expect(errorOf(() => inUtc('1772366400')).reason).toContain('toDate:"seconds"');
  });

  test('a Date from another realm is a date', () => {
    expect(inUtc(runInNewContext('new Date(0)'))).toBe('1970-01-01 00:00:00');
  });
});

describe('zones in text', () => {
  const instant = (d) => outcomeOf(() => show(`date("yyyy-MM-dd'T'HH:mm:ssX", timeZone="UTC")`, d));

  test.each([
    '2026-03-01T18:05[Europe/Oslo]',
    '2026-03-01[Asia/Tokyo]',
    '2026-03-29T02:30[Europe/Oslo]',
    '2026-10-25T02:30[Europe/Oslo]',
    '2026-10-25T02:30+01:00[Europe/Oslo]',
    '2026-11-01T01:30[America/New_York]',
    '2018-11-04[America/Sao_Paulo]',
    '2011-12-30T12:00[Pacific/Apia]',
    '2026-03-01T18:05Z[Asia/Tokyo]',
    '1971-01-01T00:00-00:45[Africa/Monrovia]',
    '2026-03-01T18:05[+0530]',
    '2026-03-01T18:05-03[!-03][u-ca=hebrew]',
  ])('%s is the instant that Temporal reads', (d) => {
    expect(instant(d)).toBe(Temporal.ZonedDateTime.from(d).toInstant().toString());
  });

  test.each(['2026-03-01T18:05+05:00[Europe/Oslo]', '2026-03-29T02:30+01:00[Europe/Oslo]'])(
    '%s is refused, as its offset is not that of its zone',
    (d) => {
      expect(() => Temporal.ZonedDateTime.from(d)).toThrow(RangeError);
      expect(instant(d).code).toBe('bad-value');
    },
  );

  test.each([
    ['+02:00', 'en', 'time:"long"', '8:05:09 PM GMT+2'],
    ['-03:30', 'en', 'time:"full"', '2:35:09 PM GMT-03:30'],
    ['+0545', 'fr', 'date:"HH:mm z XXX"', '23:50 UTC+5:45 +05:45'],
    ['+13', 'de', 'date:"d. H:mm OOOO"', '2. 7:05 GMT+13:00'],
  ])('the offset %s is a zone in %s, for %s', (timeZone, locale, call, text) => {
    expect(show(call, evening, { timeZone, locale })).toBe(text);
  });

  test.each(['ar-EG', 'fa', 'he', 'fi', 'ff-Adlm', 'am'])(
    'in %s, an offset is named as a zone that has it',
    (locale) => {
      const named = (timeZone) => show('date:"O OOOO"', evening, { timeZone, locale });
      expect(['+05:45', '-10:00', '+00:00'].map(named)).toEqual(['Asia/Kathmandu', 'Etc/GMT+10', 'UTC'].map(named));
    },
  );
});

test.each([
  ['date', '2024-03', 'Mar 2024'],
  ['date:"short"', '2024-03', '3/2024'],
  ['datetime:"full"', 'March 2024', 'March 2024'],
  ['date', Temporal.PlainYearMonth.from('2024-03'), 'Mar 2024'],
  ['date(year="2-digit", month="long", day="numeric")', '03/2024', 'March 24'],
  ['date(month="long")', '2024-03', 'March'],
  ['date(calendar="hebrew")', '2024-03', 'Mar 2024'],
  ['date(calendar="buddhist")', '2024-03', 'Mar 2567 BE'],
  ['date', '2024', '2024'],
  ['date("short", locale="sc")', '2027-01', '01/2027'],
])('%s of %s shows no more than was given: %j', (call, d, text) => {
  expect(show(call, d)).toBe(text);
});

test.each([
  ['time(hour12=false)', 'en-US', '00:30', '00:30'],
  ['time(hour="numeric", minute="numeric", hour12=false)', 'en-US', '00:30', '00:30'],
  ['time(hour="numeric", minute="numeric", hour12=true)', 'en-GB', '12:30', '12:30 pm'],
  ['time(hour12=true)', 'ja', '12:30', '午後0:30'],
])('%s in %s shows %s as %j', (call, locale, d, text) => {
  expect(show(call, d, { locale })).toBe(text);
});

describe('styles and options', () => {
  test.each([
    ['date', 'Mar 1, 2026'],
    ['time', '10:05 AM'],
    ['datetime', 'Mar 1, 2026, 10:05 AM'],
    ['date:"full"', 'Sunday, March 1, 2026'],
    ['time:"long"', '10:05:09 AM PST'],
    ['datetime:"short"', '3/1/26, 10:05 AM'],
    ['datetime:"short":"medium"', '3/1/26, 10:05:09 AM'],
    ['datetime(dateStyle="long")', 'March 1, 2026 at 10:05 AM'],
    ['date(weekday="long")', 'Sunday'],
    ['time(hour12=false)', '10:05'],
    ['time(timeZoneName="short")', '10:05 AM PST'],
    ['date(era="short")', 'Mar 1, 2026 AD'],
    ['date(calendar="buddhist")', 'Mar 1, 2569 BE'],
    ['date(locale="de", timeZone="Asia/Tokyo")', '02.03.2026'],
    ['date(null, locale=null, timeZone=null)', 'Mar 1, 2026'],
  ])('%s gives %j', (call, text) => {
    expect(show(call, evening)).toBe(text);
  });

  test('a wall clock takes its zone name from the zone, and is not shifted even where the clocks skip it', () => {
    expect(show('time:"long"', '2026-07-01 09:00')).toBe('9:00:00 AM PDT');
    expect(show('time:"long"', '2026-03-08 02:30')).toMatch(/^2:30:00 AM P[SD]T$/);
    expect(show('date:"HH:mmXXX"', '2026-03-08 03:30')).toBe('03:30-07:00');
  });

  test('the zone can come from the data', () => {
    const source = '{{#each zones as zone}}{{ d | time(timeZone=zone) }};{{/each}}';
    expect(render(source, { d: evening, zones: ['UTC', 'Asia/Kathmandu'] })).toBe('6:05 PM;11:50 PM;');
  });
});

describe('patterns', () => {
  test.each([
    ['y yy YYYY yyyyy G GGGG', '2026 26 2026 02026 AD Anno Domini'],
    ['M MM MMM MMMM MMMMM Q', '3 03 Mar March M 1'],
    ['d dd D DD DDD', '1 01 1 01 060'],
    ['E EEEE EEEEE', 'Sun Sunday S'],
    ['h:mm:ss a B', '10:05:09 AM in the morning'],
    ['S SS SSSSSS', '0 04 042000'],
    ['z zzzz O v', 'PST Pacific Standard Time GMT-8 PT'],
    ['Z ZZZZ ZZZZZ X XX XXX', '-0800 GMT-08:00 -08:00 -08 -0800 -08:00'],
    ["h 'o''clock' ''yy 年", "10 o'clock '26 年"],
  ])('%s gives %j', (pattern, text) => {
    expect(show(`date:"${pattern}"`, evening)).toBe(text);
  });

  test('the four hour fields differ at midnight, and X from x in UTC', () => {
    expect(show('date:"h H k K X xxx"', 0, { timeZone: 'UTC' })).toBe('12 0 24 0 Z +00:00');
  });

  test.each([
    ['pl', 'd MMMM, LLLL', '1 marca, marzec'],
    ['ru', 'MMMM LLLL', 'марта март'],
    ['el', 'MMMM LLLL', 'Μαρτίου Μάρτιος'],
    ['cs', 'MMM', 'bře'],
    ['ja', 'MMMM EEEE a', '3月 日曜日 午前'],
    ['fi', 'MMMM LLLL cccc', 'maaliskuuta maaliskuu sunnuntai'],
    ['th', 'MMMM yyyy', 'มีนาคม 2026'],
    ['fa', 'yyyy-MM-dd LLLL', '2026-03-01 مارس'],
  ])('in %s, %s gives %j', (locale, pattern, text) => {
    expect(show(`date:"${pattern}"`, evening, { locale })).toBe(text);
  });

  test('each month keeps its own name', () => {
    const template = compile('{{ d | date:"MMM EEE" }}');
    expect(['2026-01-01', '2026-02-02', '2027-01-02'].map((d) => template({ d }))).toEqual([
      'Jan Thu',
      'Feb Mon',
      'Jan Sat',
    ]);
  });
});

describe('relative, at 10:05 on 1 March in Los Angeles', () => {
  test.each([
    ['relative', evening, 'now'],
    ['relative', '2026-03-01T18:04:39Z', '30 seconds ago'],
    ['relative', '2026-03-01 10:51', 'in 45 minutes'],
    ['relative', '2026-03-02T07:30:00Z', 'in 13 hours'],
    ['relative', '2026-03-02T08:30:00Z', 'tomorrow'],
    ['relative', '2026-03-01', 'today'],
    ['relative', '2026-02-28 23:00', 'yesterday'],
    ['relative', '2026-03-09', 'in 8 days'],
    ['relative', '2026-03-31', 'in 30 days'],
    ['relative', '2026-04-01', 'next month'],
    ['relative', '2025-12-01', '3 months ago'],
    ['relative', '2028-01-01', 'in 1 year'],
    ['relative', '2028-03-01', 'in 2 years'],
    ['relative:"week"', '2026-03-16', 'in 2 weeks'],
    ['relative:"hour"', '2026-03-08 10:05:10', 'in 167 hours'],
    ['relative(numeric="always")', '2026-03-02', 'in 1 day'],
    ['relative(locale="de")', '2026-03-03', 'übermorgen'],
    ['relative(timeZone="Asia/Tokyo")', '2026-03-01', 'yesterday'],
  ])('%s of %s is %j', (call, d, text) => {
    expect(show(call, d)).toBe(text);
  });

  test.each([
    ['relative', '2025-02-28', 'last year'],
    ['relative', '2025-03-02', '11 months ago'],
    ['relative', '2024-12-28', '1 year ago'],
    ['relative', '2026-01-15', '1 month ago'],
    ['relative', '2027-02-28', 'in 11 months'],
    ['relative:"month"', '2026-02-28', '0 months ago'],
    ['relative:"year"', '2026-12-31', 'this year'],
    ['relative:"week"', '2026-02-22', 'last week'],
    ['relative:"week"', '2026-02-20', '1 week ago'],
    ['relative("week", locale="en-GB")', '2026-02-20', 'last week'],
    ['relative:"hour"', '2026-03-01 09:50', '0 hours ago'],
    ['relative(numeric="always")', '2026-02-28 23:00', '11 hours ago'],
    ['relative(numeric="always")', '2026-02-28 09:00', '1 day ago'],
    ['relative', '2026-03', 'this month'],
    ['relative', '2026-02', 'last month'],
    ['relative', '2027', 'next year'],
  ])('%s of %s counts whole units, and has a word only where the calendar agrees: %j', (call, d, text) => {
    expect(show(call, d)).toBe(text);
  });

  test('now is read on each render', () => {
    let time = 0;
    const template = compile('{{ now() | date }}, {{ 0 | relative }}', { timeZone: 'UTC', now: () => new Date(time) });
    expect(template({})).toBe('Jan 1, 1970, now');
    time = 86_400_000;
    expect(template({})).toBe('Jan 2, 1970, yesterday');
  });
});

test.each([
  ['date:"meduim"', /Did you mean "medium"/],
  ['date:"yyyy-MM-ddTHH"', /"T".*single quotes/],
  ['date:"dddd"', /EEEE/],
  [`date:"d 'of"`, /not closed/],
  ['date:""', /a style/],
  ['date:5', /a style/],
  [`date:"${'d '.repeat(101)}"`, /at most 200/],
  ['date("yyyy", calendar="hebrew")', /no other arguments/],
  ['date("long", month="long")', /not both/],
  ['date(month="wide")', /month/],
  ['date(dateStyle="lnog")', /Did you mean "long"/],
  ['date(calendar="martian")', /calendar/],
  ['date(timezone="UTC")', /Did you mean "timeZone"/],
  ['date(timeZone="Mars/Olympus")', /IANA/],
  ['date(locale="qaa")', /locale/],
  ['time(hour12="false")', /true or false/],
  ['relative:"days"', /Did you mean "day"/],
])('%s is refused', (call, message) => {
  const error = errorOf(() => show(call, evening));
  expect(error).toMatchObject({ code: 'bad-argument', message: expect.stringMatching(message) });
});
