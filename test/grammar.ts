// Generates valid templates, and the data and functions that they use.
import fc from 'fast-check';
import { stdlib } from 'pipelet/stdlib';
import { deepFreeze } from './outcome';

export const data = deepFreeze({
  n: 3,
  zero: 0,
  price: '12.50',
  name: 'Ida <&>',
  blank: '',
  yes: true,
  none: null,
  day: '2026-03-01',
  list: [2, 1, 3],
  rows: [
    { id: 1, name: 'a', tags: ['x'] },
    { id: 2, name: 'b"', tags: [] },
  ],
  user: { name: 'Kim', address: { town: 'Oslo' } },
  lazy: () => 'late',
});

const leaf = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.constantFrom('n', 'zero', 'price', 'yes', 'none', '1', '2.5', 'list.0', 'rows[1].id', 'list.length'),
  },
  {
    weight: 4,
    arbitrary: fc.constantFrom('name', 'blank', 'lazy', 'day', 'user.name', 'user.address.town', '"a"', "'}}'"),
  },
  {
    weight: 2,
    arbitrary: fc.constantFrom('list', 'rows', 'user', 'item', 'index', 'loop.last', 'item.name', 'nope', 'user.nope'),
  },
  {
    weight: 1,
    arbitrary: fc.constantFrom('constructor', 'user.__proto__', 'list.map', 'name["constructor"]', '"constructor"'),
  },
);
const operator = fc.constantFrom('??', '||', '&&', '==', '!=', '===', '<', '>=', 'in', '+', '-', '*', '/', '%');
const fitting = fc.constantFrom(
  'upper',
  'default:"-"',
  'json',
  'echo',
  'raw',
  'truncate:3',
  'concat:n',
  'count',
  'twice',
  'number',
  'length',
);
// `now` would make two renders differ.
const anyFunction = fc.constantFrom(...Object.keys(stdlib).filter((name) => name !== 'now' && name !== 'relative'));

const format = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values));

/** `wild` also calls every standard function with arguments of any kind, which mostly fails. */
export function templates({ wild = false } = {}) {
  return fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'expression' },
      { weight: 3, arbitrary: leaf },
      format((left, sign, right) => `(${left} ${sign} ${right})`, tie('expression'), operator, tie('expression')),
      format((test, yes, no) => `(${test} ? ${yes} : ${no})`, tie('expression'), tie('expression'), tie('expression')),
      format((sign, value) => `(${sign}${value})`, fc.constantFrom('!', '-'), tie('expression')),
      format((value, stage) => `(${value} | ${stage})`, tie('expression'), fitting),
      format(
        (items, stage) => `([${items}] | ${stage})`,
        fc.array(tie('expression'), { maxLength: 3 }),
        fc.constantFrom('join', 'list', 'first'),
      ),
      format(
        (list, name, body) => `(${list} | ${name}((item, index) => ${body}) | json)`,
        fc.constantFrom('list', 'rows', 'none', 'item.tags'),
        fc.constantFrom('map', 'where', 'find', 'some', 'count', 'sum', 'max', 'sort', 'groupBy'),
        tie('expression'),
      ),
      {
        weight: wild ? 6 : 0,
        arbitrary: format(
          (name, args) => `${name}(${args})`,
          anyFunction,
          fc.array(tie('expression'), { minLength: 1, maxLength: 3 }),
        ),
      },
    ),
    statement: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'statement' },
      fc.constantFrom('a', ' ', '\n', "l'", '\\{{', '<b>', '{{! note }}', '{{> part}}'),
      { weight: 3, arbitrary: format((value) => `{{ ${value} }}`, tie('expression')) },
      format(
        (a, b, c, d, e) => `{{#if ${a}}}${b}{{else if ${c}}}${d}{{else}}${e}{{/if}}`,
        tie('expression'),
        tie('body'),
        tie('expression'),
        tie('body'),
        tie('body'),
      ),
      format(
        (list, body) => `{{#each ${list} as item, index}}${body}{{else}}-{{/each}}`,
        fc.constantFrom('list', 'rows', 'user', 'none', 'n', 'item.tags'),
        tie('body'),
      ),
      format(
        (a, b, c, d) => `{{#match ${a}}}{{when ${b}, 3}}${c}{{else}}${d}{{/match}}`,
        tie('expression'),
        tie('expression'),
        tie('body'),
        tie('body'),
      ),
      format((value, body) => `{{#let item = ${value}}}${body}{{/let}}`, tie('expression'), tie('body')),
      format((value, body) => `{{#suffix(${value})}}${body}{{/suffix}}`, tie('expression'), tie('body')),
      format((value) => `{{> part item=${value}}}`, tie('expression')),
      format((value, body) => `{{#> frame name=${value}}}${body}{{/frame}}`, tie('expression'), tie('body')),
    ),
    body: fc.array(tie('statement'), { maxLength: 3 }).map((statements) => statements.join('')),
  })).body;
}

export const options = {
  timeZone: 'UTC',
  currency: 'EUR',
  formatters: { twice: (value) => [value, value].length },
  partials: { part: '({{ item ?? name | json }})', frame: '[{{ name | json }}:{{> @body}}]' },
};

/** Options under which a template goes on after a fault, or does not. */
export const policies = fc.constantFrom(
  {},
  { missing: 'keep' },
  { missing: 'empty', onError: (error) => `[${error.code}@${error.start}]` },
);
