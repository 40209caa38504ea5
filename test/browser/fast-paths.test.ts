import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LOCALES } from '../stdlib/intl/harness';
import { withGlobalBuild } from './global-page';

const open = withGlobalBuild();

/**
 * Runs in the browser. It renders each value of each job, and compares the text with that browser's own Intl.
 * `fastShare` is the part of the renders that called no Intl, so that a test can tell that it tested a fast path.
 */
function compare({ jobs, values }) {
  let calls = 0;
  const { NumberFormat, DateTimeFormat, PluralRules } = Intl;
  for (const { prototype } of [NumberFormat, DateTimeFormat, PluralRules]) {
    for (const name of ['format', 'formatToParts', 'select'].filter((name) => Object.hasOwn(prototype, name))) {
      const { get, value } = Object.getOwnPropertyDescriptor(prototype, name);
      Object.defineProperty(prototype, name, {
        [get ? 'get' : 'value'](...args) {
          calls++;
          return (get ?? value).apply(this, args);
        },
      });
    }
  }
  const differences = [];
  let fast = 0;
  for (const { source, locale, timeZone, kind, options } of jobs) {
    const template = pipelet.compile(source, { locale, timeZone });
    // pipelet falls back to en-US, not to the browser's language, for a locale that the browser has no data for.
    const intl = new Intl[kind]([locale, 'en-US'], { ...options, timeZone });
    for (const value of values) {
      const before = calls;
      const actual = template({ value });
      if (calls === before) fast++;
      // As a string, a number is rounded by its decimal value, as pipelet rounds.
      const expected = intl.select ? intl.select(value) : intl.format(kind === 'NumberFormat' ? `${value}` : value);
      if (actual !== expected) differences.push({ source, locale, timeZone, value, actual, expected });
    }
  }
  return { differences: differences.slice(0, 5), fastShare: fast / (jobs.length * values.length) };
}

async function expectAgreement(jobs, values, leastFastShare, pageOptions = {}) {
  const page = await open(pageOptions);
  const { differences, fastShare } = await page.evaluate(compare, { jobs, values });
  expect(differences).toEqual([]);
  expect(fastShare).toBeGreaterThan(leastFastShare);
}

function job(name, kind, options, more) {
  const named = Object.entries(options).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  return { source: `{{ value | ${name}(${named.join(', ')}) }}`, kind, options, ...more };
}

const everywhere = (jobs) => LOCALES.flatMap((locale) => jobs.map((each) => ({ ...each, locale })));

const money = (currency, more = {}) => ({
  ...job('currency', 'NumberFormat', { currency, ...more }),
  options: { style: 'currency', currency, signDisplay: 'negative', ...more },
});

const sample = (arbitrary, count) => fc.sample(fc.noBias(arbitrary), count);
const digits = fc.integer({ min: 1, max: 9 }).chain((size) => fc.integer({ min: -(10 ** size), max: 10 ** size }));
const shifted = (last) =>
  fc.tuple(digits, fc.integer({ min: 1, max: 4 })).map(([whole, places]) => Number(`${whole}${last}e-${places}`));
const NUMBERS = [...sample(fc.oneof(digits, shifted(''), shifted('5')), 300), 0, -0.0001, 1.005, 999.9995, 1e3, 1e4];

test('numbers and percentages equal Intl in every locale', async () => {
  const styles = [{}, { maximumFractionDigits: 0 }, { minimumFractionDigits: 2 }, { signDisplay: 'exceptZero' }];
  const jobs = Object.entries({ number: 'decimal', percent: 'percent' }).flatMap(([name, style]) =>
    styles.map((more) => ({
      ...job(name, 'NumberFormat', more),
      options: { style, signDisplay: 'negative', ...more },
    })),
  );
  await expectAgreement(everywhere(jobs), NUMBERS, 0.8);
});

test('common currencies equal Intl in every locale', async () => {
  const jobs = [
    ...['USD', 'EUR', 'JPY', 'KWD', 'INR', 'CVE', 'HUF'].map((code) => money(code)),
    money('CHF', { currencyDisplay: 'code' }),
    money('USD', { currencySign: 'accounting' }),
  ];
  await expectAgreement(everywhere(jobs), NUMBERS, 0.8);
});

test('every currency equals Intl', async () => {
  const codes = Intl.supportedValuesOf('currency');
  const jobs = codes.map((code, index) => ({ ...money(code), locale: LOCALES[index % LOCALES.length] }));
  await expectAgreement(jobs, NUMBERS, 0.8);
});

test('plural forms equal Intl in every locale', async () => {
  const jobs = ['cardinal', 'ordinal'].map((type) => job('pluralForm', 'PluralRules', { type }));
  const counts = Array.from({ length: 130 }, (_, count) => count);
  const values = [0, 1000, 2000, 100_000, 1_000_000].flatMap((base) => counts.map((count) => base + count));
  await expectAgreement(everywhere(jobs), [...values, 0.5, 1.5, -1, 2_000_000], 0.5);
});

const TIMES = sample(fc.integer({ min: Date.parse('1985'), max: Date.parse('2035') }), 300);

test('dates and times equal Intl in every locale', async () => {
  const zones = ['America/New_York', 'Europe/Berlin', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'UTC'];
  const jobs = [
    ...['short', 'medium', 'full'].map((dateStyle) => job('date', 'DateTimeFormat', { dateStyle })),
    job('time', 'DateTimeFormat', { timeStyle: 'short' }),
    job('datetime', 'DateTimeFormat', { dateStyle: 'long', timeStyle: 'medium' }),
    job('time', 'DateTimeFormat', { hour: 'numeric', dayPeriod: 'long', hour12: true }),
  ];
  const zoned = everywhere(jobs).map((each, index) => ({ ...each, timeZone: zones[index % zones.length] }));
  await expectAgreement(zoned, TIMES, 0.5);
});

const STAMP = job('datetime', 'DateTimeFormat', { dateStyle: 'short', timeStyle: 'medium' }, { locale: 'en-GB' });

/** Each half hour and the moment before it, through the weekends on which most zones change their offset. */
const CHANGES = ['03-07', '03-28', '04-04', '10-03', '10-24', '10-31'].flatMap((day) =>
  Array.from({ length: 192 }, (_, step) => Date.parse(`2026-${day}`) + (step >> 1) * 1_800_000 + (step % 2) - 1),
);

test('every zone equals Intl, across changes of offset', async () => {
  const jobs = Intl.supportedValuesOf('timeZone').map((timeZone) => ({ ...STAMP, timeZone }));
  await expectAgreement(jobs, [...CHANGES, ...TIMES.slice(0, 50)], 0.7);
});

test.each(['Pacific/Chatham', 'America/St_Johns'])("the browser's own zone, %s, equals Intl", async (timezoneId) => {
  await expectAgreement([STAMP], [...CHANGES, ...TIMES], 0.5, { timezoneId, locale: 'fa-IR' });
});
