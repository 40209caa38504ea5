import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instantOf } from '../../../src/stdlib/instant';
import { asMoment } from '../../../src/stdlib/intl/date-tools';
import { readMoment } from '../../../src/stdlib/intl/date-value';
import { zoneFor } from '../../../src/stdlib/intl/zone';
import { settingsFor } from './harness';

const settings = settingsFor({ timeZone: 'Europe/Oslo' });

test('the quick reading of the usual forms equals the plain one', () => {
  const dates = fc.noBias(fc.date({ min: new Date('0000-01-01'), max: new Date('9999-01-01'), noInvalidDate: true }));
  const endings = fc.constantFrom('', 'Z', '+02:00', '-19:59', '+23:00');
  fc.assert(
    fc.property(dates, fc.constantFrom(10, 19, 23), fc.constantFrom('T', ' '), endings, (date, length, gap, ending) => {
      const text = date.toISOString().slice(0, length).replace('T', gap) + ending;
      expect(asMoment(text, settings)).toEqual(readMoment(text, settings, zoneFor));
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['2026-03-01', Date.parse('2026-02-28T23:00Z')],
  ['14.07.2026 12:00', Date.parse('2026-07-14T10:00Z')],
  ['2026-03-01T09:00[Asia/Tokyo]', Date.parse('2026-03-01T00:00Z')],
  ['18:05', undefined],
  ['tea', undefined],
  [null, undefined],
])('the instant of %s in Oslo is %s', (value, time) => {
  expect(instantOf(value, settings)).toBe(time);
});
