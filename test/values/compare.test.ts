import { Temporal } from '@js-temporal/polyfill';
import { compile } from 'pipelet/core';
import { now } from 'pipelet/stdlib';
import { describe, expect, test } from 'vitest';
import { fails, outcomeOf } from '../outcome';
import { renders } from '../table';

const oslo = { timeZone: 'Europe/Oslo' };
const data = {
  noon: new Date('2026-03-01T11:00:00Z'),
  day: Temporal.PlainDate.from('2026-03-01'),
  zoned: Temporal.ZonedDateTime.from('2026-03-01T20:00[Asia/Tokyo]'),
};

describe('whatever date reads is compared by time', () =>
  renders([
    ['{{ noon == "2026-03-01 12:00" }} {{ noon == zoned }} {{ day == "1 March 2026" }}', data, 'true true true', oslo],
    [
      '{{ noon == "2026-03-01 12:00" }} {{ noon == "soon" }} {{ noon == null }}',
      data,
      'false false false',
      { timeZone: 'UTC' },
    ],
    ['{{ day < noon }} {{ "14.03.2026" > noon }} {{ "2026-03-01 12:00" in [noon] }}', data, 'true true true', oslo],
    [
      '{{ "14.03.2026" > "15.01.2026" }} {{ "14.03.2026" == "2026-03-14" }} {{ "b" > "2026-03-14" }}',
      {},
      'true false true',
    ],
    ['{{ [noon, "14.03.2026", day] | sort | map(d => d | date:"d H") | join }}', data, '1 0, 1 12, 14 0', oslo],
    ['{{ ["14.03.2026", "15.01.2026"] | min }} {{ [noon, "14.03.2026"] | max }}', data, '15.01.2026 14.03.2026'],
    ['{{ [[noon], [day]] | where:0:"2026-03-01 12:00" | length }}', data, '1', oslo],
    ['{{ noon < "soon" }}', data, fails('bad-value')],
    ['{{ [noon, "soon"] | max }}', data, fails('bad-value')],
  ]));

test('in the core, any date function brings that rule', () => {
  const before = (formatters) => outcomeOf(() => compile('{{ "2026-02-01" < noon }}', { formatters })(data));
  expect([before({ now }), before({})]).toEqual(['true', fails('bad-value')]);
});
