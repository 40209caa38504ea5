import { Temporal } from '@js-temporal/polyfill';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { evaluate } from 'pipelet';
import { describe, expect, test } from 'vitest';
import { deepFreeze, fails } from '../outcome';
import { renders } from '../table';

const rows = deepFreeze([
  { id: 1, kind: 'b', size: '10', user: { name: 'Örjan' }, on: true },
  { id: 2, kind: 'a', size: null, user: { name: 'Zed' }, on: [] },
  { id: 3, kind: 'b', size: 9, user: { name: 'ada' } },
]);
const ids = (stage) => `{{ rows | ${stage} | pluck:"id" | join:"" }}`;

describe('keys of items', () =>
  renders([
    [ids('sort:"size"'), { rows }, '312'],
    [ids('sort:"kind"'), { rows }, '213'],
    [ids('sort:"user.name"'), { rows }, '312', { locale: 'de' }],
    [ids('sort:"user.name"'), { rows }, '321', { locale: 'sv' }],
    [ids('where:"on"'), { rows }, '1'],
    [ids('where:"size":10'), { rows }, '1'],
    [ids('where:"size":null'), { rows }, '2'],
    [ids('unique:"kind"'), { rows }, '12'],
    ['{{ rows | sort }}', { rows }, fails('bad-value')],
    ['{{ [a] | pluck:"x.y" | join }}', { a: { 'x.y': 1, x: { y: 2 } } }, '1'],
  ]));

describe('objects that stand for a value', () => {
  const groups = '{{#each keys | groupBy(k => k) as group, key}}{{ key }}×{{ group | length }} {{/each}}';
  const named = () => new URL('https://example.com/');
  renders([
    [groups, { keys: ['0.20', '0.05', '0.2'].map((rate) => new Decimal(rate)) }, '0.2×2 0.05×1 '],
    [groups, { keys: ['2026-03-01', '2026-03-01'].map((day) => Temporal.PlainDate.from(day)) }, '2026-03-01×2 '],
    [
      groups,
      { keys: [new Decimal('0.19'), 0.19, 1n, 1, 2n ** 64n, 2n ** 64n + 1n] },
      `0.19×2 1×2 ${2n ** 64n}×1 ${2n ** 64n + 1n}×1 `,
    ],
    [
      '{{ keys | map(k => k ? 1 : 0) | join }}',
      { keys: [new Decimal('-0.00'), new Decimal('0.01'), named()] },
      '0, 1, 1',
    ],
    ['{{ keys | unique | length }}', { keys: [new Decimal(0), new Date(0), new Decimal(0), named(), named()] }, '4'],
  ]);
});

describe('stray text comes after numbers and dates', () =>
  renders([
    ['{{ l | sort | join:"/" }}', { l: [10, 'n/a', null, '9', '', 100] }, '9/10/100//n/a/'],
    ['{{ l | sort(desc=true) | join:"/" }}', { l: ['9', '', '10'] }, '10/9/'],
    ['{{ l | sort | join:"/" }}', { l: ['13.04.2026', '', '14.03.2026'] }, '14.03.2026/13.04.2026/'],
    ['{{ l | sort | first }}', { l: [new Date('2027-01-01'), 'soon', '2026-03-14'] }, '2026-03-14'],
    ['{{ l | sort | join:"/" }}', { l: ['b', '9', '', '10'] }, '/10/9/b'],
  ]));

describe('json writes every entry of a Map', () =>
  renders([
    ['{{ [1, 2] | groupBy(n => n > 1) | json }}', {}, '{"false":[1],"true":[2]}'],
    [
      '{{ m | json }}',
      {
        m: new Map([
          [1n, 'a'],
          [new Decimal('0.5'), 'b'],
        ]),
      },
      '{"1":"a","0.5":"b"}',
    ],
    ['{{ m | json }}', { m: new Map([[{}, 'a']]) }, fails('bad-value')],
  ]));

describe('lists, Sets, Maps, records and text', () =>
  renders([
    ['{{ s | first }}{{ s | last }}{{ s | count }}{{ s | reverse | join:"" }}', { s: new Set('ab') }, 'ab2ba'],
    [
      '{{ m | keys | join }}={{ m | values | join }} {{ m | length }} {{ r | size }}',
      { m: new Map([['a', 1]]), r: { a: 1, b: 2 } },
      'a=1 1 2',
    ],
    ['{{ t | first }} {{ t | reverse }} {{ t | slice:1 }}', { t: '🇳🇴ab' }, '🇳🇴 ba🇳🇴 ab'],
    ['[{{ [] | first }}{{ [] | list }}{{ null | join }}{{ null | length }}{{ null | count }}]', {}, '[]'],
    [
      '{{ d | unique | length }} {{ d | sort | first }}',
      { d: [new Date(1), new Date(0), new Date(1)] },
      '2 1970-01-01T00:00:00.000Z',
    ],
    ['{{ "ab" | join }}', {}, fails('bad-value')],
    ['{{ 5 | length }}', {}, fails('bad-value')],
  ]));

describe('range', () =>
  renders([
    ['{{ range(0, 0.3, 0.1) | join }}|{{ range:1:0 | join }}|{{ range:"2":2 | join }}', {}, '0, 0.1, 0.2, 0.3||2'],
    ['{{ range(1, 2, 0) }}', {}, fails('bad-argument')],
  ]));

describe('list', () =>
  renders([
    ['{{ ["Juan", "Inés"] | list }}', {}, 'Juan e Inés', { locale: 'es' }],
    ['{{ [1, null, "", 2] | list(locale="de", type="disjunction") }}', {}, '1 oder 2'],
    ['{{ [1] | list:"nor" }}', {}, fails('bad-argument')],
    ['{{ [1] | list(style="huge") }}', {}, fails('bad-argument')],
  ]));

describe('json', () => {
  test('agrees with JSON.stringify on JSON data', () => {
    fc.assert(
      fc.property(fc.jsonValue(), fc.nat(4), (value, spaces) => {
        expect(evaluate('value | json:spaces', { value, spaces })).toBe(JSON.stringify(value, null, spaces));
      }),
    );
  });

  const shared = { a: 1 };
  renders([
    [
      '{{ v | json }}',
      { v: [new Map([['k', new Set([1n])]]), new Date(0), new URL('x:y'), { f: () => 1, u: undefined }] },
      '[{"k":[1]},"1970-01-01T00:00:00.000Z","x:y",{"f":1}]',
    ],
    ['{{ [v, v] | json }}', { v: shared }, '[{"a":1},{"a":1}]'],
    [
      '{{ v | json }}',
      {
        v: new (class {
          toJSON() {
            return 'leak';
          }
        })(),
      },
      '{}',
    ],
    ['{{ v | json }}', { v: [Number.NaN] }, fails('bad-value')],
  ]);
});

describe('default and required', () =>
  renders([
    ['{{ "" | default:1 }} {{ null | default:1 }} {{ false | default:1 }} {{ 2 | default:gone }}', {}, '1 1 false 2'],
    ['{{ 0 | required }} {{ false | required }}', {}, '0 false'],
    ['{{ "" | required }}', {}, fails('required'), { missing: 'empty' }],
  ]));

describe('a date with two readings is never ordered as text', () =>
  renders([
    ['{{ ["14/03/2026", "03/04/2026", "20/01/2026"] | sort | join }}', {}, fails('bad-value')],
    ['{{ "03/04/2026" < "14/03/2026" }} ', {}, fails('bad-value')],
    ['{{ "14/03/2026" < "03/04/2026" }}', {}, fails('bad-value')],
    ['{{ ["14/03/2026", "20/01/2026"] | sort | join }}', {}, '20/01/2026, 14/03/2026'],
    ['{{ ["03/04/2026", "Drafts", "01/05/2026"] | sort | join }}', {}, '01/05/2026, 03/04/2026, Drafts'],
    ['{{ a == "03/04/2026" }}', { a: '03/04/2026' }, 'true'],
  ]));
