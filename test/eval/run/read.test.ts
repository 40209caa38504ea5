import { runInNewContext } from 'node:vm';
import { render } from 'pipelet';
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { errorOf, fails, outcomeOf } from '../../outcome';
import { renders } from '../../table';

class Account {
  id = 7;
  close = () => 'leak';
  get balance() {
    return 'leak';
  }
  save() {
    return 'leak';
  }
}
class Savings extends Account {}

// Every route by which a template can name a property.
const ROUTES = [
  '{{ holder[key] ?? "" }}',
  '{{ holder?.[key] ?? "" }}',
  '{{ [holder] | pluck:key | join }}',
  '{{ [[holder]] | pluck:"0." + key | join }}',
  '{{ [holder] | where:key | length | replace:0:"" }}',
  '{{ ([holder, other] | sort:key | first) === holder ? "" : "sorted" }}',
  '{{ [holder, other] | unique:key | length | replace:1:"" }}',
  '{{ key | select(other="") }}',
  '{{ key in holder ? "found" }}',
];

describe.each(ROUTES)('%s', (source) => {
  test('finds no inherited member', () => {
    const makers = [
      () => ({}),
      () => [],
      () => new Map(),
      () => new Date(),
      () => new Savings(),
      () => 'text',
      () => Object.create({ inherited: 'leak' }),
    ];
    for (const make of makers) {
      for (const key of [
        'constructor',
        '__proto__',
        'toString',
        'valueOf',
        '__defineGetter__',
        'map',
        'get',
        'save',
        'inherited',
      ]) {
        // A list function refuses a key that no text can have.
        const isRefused = typeof make() === 'string' && /\[holder(, other)?\] \|/.test(source);
        const outcome = outcomeOf(() => render(source, { holder: make(), other: make(), key }));
        expect(outcome).toEqual(isRefused ? fails('bad-argument') : '');
      }
    }
  });
});

test.each(ROUTES.slice(0, 7))('%s is blocked at a getter of a class', (source) => {
  expect(outcomeOf(() => render(source, { holder: new Savings(), other: {}, key: 'balance' }))).toEqual(
    fails('blocked-access'),
  );
});

describe('a function is lazy only in a plain object', () =>
  renders([
    [
      '{{ user.full }}',
      {
        end: '!',
        user: {
          first: 'Ida',
          full(data, name) {
            return `${this.first} ${name}${data.end}`;
          },
        },
      },
      'Ida full!',
    ],
    [
      '{{ list.0 ?? 1 }}{{ map.f ?? 2 }}{{ account.close ?? 3 }}',
      { list: [() => 'leak'], map: new Map([['f', () => 'leak']]), account: new Account() },
      '123',
    ],
    [
      '{{#each list as f}}{{ f ?? 1 }}{{/each}}{{ list | first | default:2 }}{{ list | json }}',
      { list: [() => 'leak'] },
      '12[null]',
    ],
    ['{{ account | json }} {{ account | values | join }}', { account: new Account() }, '{"id":7} 7, '],
    ['{{#close}}x{{/close}}', new Account(), fails('missing-value')],
    ['{{ f.name ?? 1 }}{{ f.prototype ?? 2 }}', { f: () => Account }, '12'],
    ['{{ other.f }}', { other: runInNewContext('({ f: () => 1 })') }, '1'],
  ]));

describe('kinds of data', () =>
  renders([
    ['{{ a }} {{ this.length }}', new Map([['a', 5]]), '5 1'],
    [
      '{{ m.1 }} {{ m["2"] }} {{ m.length }}',
      {
        m: new Map([
          ['1', 'a'],
          [2, 'b'],
          ['length', 'own'],
        ]),
      },
      'a b own',
    ],
    ['{{ a }}', Object.assign(Object.create(null), { a: 1 }), '1'],
    [
      '{{ a }}',
      {
        get a() {
          return 1;
        },
      },
      '1',
    ],
    ['{{ a }}{{0}}{{ b }}', (name) => (name === 'b' ? undefined : name), 'a0g', { globals: { b: 'g' } }],
    ['[{{ a }}]', { a: null }, '[]', { globals: { a: 'g' } }],
    ['{{ a ?? 1 }}', undefined, '1'],
    ['{{ a[list] }}', { a: {}, list: ['constructor'] }, fails('bad-value')],
    ['{{ a[none] ?? 1 }}', { a: { null: 0, '': 0 }, none: null }, '1'],
  ]));

test("a React element's props, handlers and owner are out of reach", () => {
  const icon = createElement('a', { onClick: () => expect.unreachable(), secret: 'leak' });
  expect(
    render('{{ icon.props ?? 1 }}{{ icon._store ?? 2 }}{{ [icon] | pluck:"props.onClick" | join }}', { icon }),
  ).toBe('12');
});

describe('expose', () =>
  renders([
    [
      '{{ a.balance }} {{ a.save ?? 1 }} {{ a.__proto__ ?? 2 }} {{ a.constructor ?? 3 }}',
      { a: new Savings() },
      'leak 1 2 3',
      { expose: [Account] },
    ],
    ['{{ a.balance }}', { a: new Account() }, fails('blocked-access'), { expose: [Savings] }],
    ['{{ a.__proto__ ?? 1 }}', { a: new Account() }, '1', { expose: [Object] }],
    ['{{ url.host }}', { url: new URL('https://example.com/') }, 'example.com', { expose: [URL] }],
  ]));

describe('printing', () =>
  renders([
    [
      '{{ d }} {{ big }} {{ z }}',
      { d: new Date(0), big: 10n ** 25n, z: -0 },
      '1970-01-01T00:00:00.000Z 10000000000000000000000000 0',
    ],
    ['{{ a }}', { a: { toString: () => 'own' } }, fails('bad-value')],
    ['{{ a }}', { a: new Account() }, fails('bad-value')],
    ['{{ a }}', { a: runInNewContext('new (class {})()') }, fails('bad-value')],
    ['{{ a }}', { a: Number.NaN }, fails('bad-value')],
    ['{{ a }}', { a: new Date(Number.NaN) }, fails('bad-value')],
    ['{{ a }}', { a: Symbol('s') }, fails('bad-value')],
    ['{{ a }}', JSON.parse('{"a":{"type":"text","value":"x","pipelet.safe":"x"}}'), fails('bad-value')],
  ]));

test("a getter's or a lazy value's exception is function-failed, with its cause", () => {
  const cause = new Error('down');
  const boom = () => {
    throw cause;
  };
  for (const data of [{ a: boom }, Object.defineProperty({}, 'a', { get: boom }), boom]) {
    expect(errorOf(() => render('\n{{ a }}', data))).toMatchObject({ code: 'function-failed', line: 2, cause });
  }
});
