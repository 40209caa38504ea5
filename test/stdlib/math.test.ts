import Decimal from 'decimal.js';
import fc from 'fast-check';
import { evaluate } from 'pipelet';
import { describe, expect, test } from 'vitest';
import { fails } from '../outcome';
import { renders } from '../table';

describe('aggregates', () =>
  renders([
    ['{{ [] | sum }}|{{ [] | avg }}|{{ [] | max }}|{{ [] | multiply }}', {}, '0|||1'],
    [
      '{{ set | sum }} {{ sum([1, 2], 3) }} {{ min("10", 9) }} {{ ["1.50"] | max }}',
      { set: new Set([1, 2]) },
      '3 6 9 1.5',
    ],
    ['{{ ids | sum }} {{ ids | max }}', { ids: ['9007199254740993', 1] }, '9007199254740994 9007199254740993'],
    ['{{ max(a, b) }}', { a: new Date(0), b: new Date(1) }, '1970-01-01T00:00:00.001Z'],
    ['[{{ null | sum }}{{ 1 | subtract:null }}]', {}, '[]'],
    ['{{ [1, null] | sum }}', {}, '1'],
    ['{{ [1, "a"] | max }}', {}, fails('bad-value')],
  ]));

describe('no -0, no NaN and no lost digit', () =>
  renders([
    ['{{ -0.4 | round }} {{ -0.5 | ceil }} {{ -4 | mod:2 }} {{ 0 | multiply:-1 }} {{ 1 | log }}', {}, '0 0 0 0 0'],
    [
      '{{ "-123456789012345678.125" | abs | round:2 }} {{ big | pow:2 }}',
      { big: 10n ** 12n + 1n },
      '123456789012345678.13 1000000000002000000000001',
    ],
    [
      '{{ 12345678901234567.89 | number:2 }} {{ 3.14159265358979323846 }}',
      {},
      '12,345,678,901,234,567.89 3.141592653589793',
    ],
    ['{{ -1 | sqrt }}', {}, fails('bad-value')],
    ['{{ 0 | log }}', {}, fails('bad-value')],
    ['{{ -8 | pow:0.5 }}', {}, fails('bad-value')],
    ['{{ big | pow:1e9 }}', { big: 2n }, fails('bad-value')],
    ['{{ 1 | divide:0 }}', {}, fails('bad-value')],
    ['{{ 1 | round:1e9 }}', {}, fails('bad-argument')],
  ]));

test.each([
  ['round', Decimal.ROUND_HALF_UP],
  ['floor', Decimal.ROUND_FLOOR],
  ['ceil', Decimal.ROUND_CEIL],
])('%s agrees with decimal.js', (name, mode) => {
  const Exact = Decimal.clone({ precision: 400 });
  const values = fc.oneof(
    fc.integer().map((n) => n / 1000),
    fc.double({ min: -1e15, max: 1e15, noNaN: true }),
    fc
      .tuple(fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n }), fc.nat(99999))
      .map(([whole, fraction]) => `${whole}.${fraction}`),
  );
  fc.assert(
    fc.property(values, fc.integer({ min: -3, max: 6 }), (value, places) => {
      const expected = new Exact(value).toNearest(`1e${-places}`, mode);
      expect(new Exact(evaluate(`value | ${name}:places`, { value, places })).toFixed()).toBe(expected.toFixed());
    }),
  );
});
