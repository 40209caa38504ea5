import { render } from 'pipelet';
import { expect, test } from 'vitest';
import { errorOf } from '../outcome';

const show = (expression, locale = 'en-US') =>
  render(`{{ ${expression} }}`, {}, { locale, timeZone: 'America/New_York', currency: 'USD' });

test.each(['en-US', 'de', 'ja', 'ar-EG', 'th', 'gd'])("in %s, ranges are Intl's", (locale) => {
  const [start, end] = ['2026-03-01T02:00:00Z', '2026-03-09T15:00:00Z'];
  const dates = (options) =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'America/New_York' }).formatRange(
      new Date(start),
      new Date(end),
    );
  const range = (more) => show(`"${start}" | dateRange("${end}"${more})`, locale);
  expect(range('')).toBe(dates({ dateStyle: 'medium' }));
  expect(range(', "long", timeStyle="short"')).toBe(dates({ dateStyle: 'long', timeStyle: 'short' }));
  expect(range(', timeStyle="long"')).toBe(dates({ dateStyle: 'medium', timeStyle: 'long' }));
  expect(range(', year="numeric", month="short"')).toBe(dates({ year: 'numeric', month: 'short' }));
  const euros = new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' });
  expect(show('3 | currencyRange:5000:"EUR"', locale)).toBe(euros.formatRange(3, 5000));
});

test.each([
  ['"2026-03-01" | dateRange:"2026-03-01"', 'Mar 1, 2026'],
  ['"2026-03" | dateRange:"2026-05"', 'Mar – May 2026'],
  ['"2026-03" | dateRange:"2026-05-04"', 'Mar 2026 – May 4, 2026'],
  ['"2026-03-01" | dateRange:"2026-03-05":"d/M"', '1/3 – 5/3'],
  ['"00:30" | dateRange("17:00", hour="2-digit", minute="2-digit", hour12=false)', '00:30 – 17:00'],
  ['"2026-03-01T09:00[Europe/Oslo]" | dateRange("2026-03-01T11:00[Asia/Tokyo]", hour="numeric")', '9 AM – 11 AM'],
  ['0 | dateRange(3600000, hour="numeric", timeZoneName="short", timeZone="+02:00")', '2 AM GMT+2 – 3 AM GMT+2'],
  ['"2026-03-01" | dateRange:null', ''],
  ['1.005 | numberRange:(10 / 3):2', '1.01–3.33'],
  ['-0.001 | currencyRange:"12345678901234567.89"', '$0.00 – $12,345,678,901,234,567.89'],
  ['199 | currencyRange(250, minor=2)', '$1.99 – $2.50'],
  ['1 | numberRange:null', ''],
])('%s is %j', (expression, text) => {
  expect(show(expression).replace(/\s/g, ' ')).toBe(text);
});

test.each([
  ['"2026-03-01" | dateRange:"soon"', 'bad-value'],
  ['"09:00" | dateRange:"17:00"', 'bad-value'],
  ['"2026-03-01" | dateRange:"2026-03-02":"lnog"', 'bad-argument'],
  ['1 | numberRange:"many"', 'bad-value'],
  ['1 | currencyRange:2:"DOLLARS"', 'bad-argument'],
])('%s is refused', (expression, code) => {
  expect(errorOf(() => show(expression)).code).toBe(code);
});
