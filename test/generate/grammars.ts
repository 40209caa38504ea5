// Generates what test/grammar.ts does not: other syntaxes, markup, piped bodies, and values of every kind.
import vm from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { safe } from 'pipelet';

const format = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values));
const several = (piece, maxLength = 3) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));
const any = fc.constantFrom;

export class Account {
  id = 7;
  get balance() {
    return 12.5;
  }
}

const value = any(
  ...[0, 1, 2, 5, 22, -1, -0, 1.005, 1e21, Number.NaN, 10n ** 20n, true, false, null, undefined],
  ...['', '1', '007', '19.99', '12345678901234567890.125', 'f', 'one', '<a href="x">&\'', '=1+1', 'a\0\0b\0-', '#'],
  ...['2026-03-01', '2026-03', '2026-03-29T02:30:00', '14.03.2026', 'Sat, 14 Mar 2026 09:00:00 GMT', '18:05'],
  ...[new Date(0), new Date(1772388300000), new Date(Number.NaN), vm.runInNewContext('new Date(5e11)')],
  ...[Temporal.PlainDate.from('1970-01-01'), Temporal.ZonedDateTime.from('2026-03-01T10:00[Asia/Tokyo]')],
  ...[[], ['a', '<b>'], [1, undefined, { id: 1 }], new Set([1, 2]), new Map([['id', 3]]), { id: 'x', length: 2 }],
  ...[new Decimal('4.10'), new URL('https://shop.example/?a=1&b=2'), safe('<i>'), new Account(), Symbol('s')],
  ...[{ $$typeof: 1, id: 2, props: {} }, Object.create({ id: 1 }), Promise.resolve(1), () => 'lazy <', () => undefined],
  () => {
    throw new Error('no');
  },
);

const wrappers = {
  b: (body) => (Array.isArray(body) ? ['[', body, ']'] : `[${body}]`),
  apply: (body, change) => [body, change('<')],
  link: (body, ...args) => ({ body, args }),
};

/** Data with `x`, `y` and `count` of any kind, itself of any kind. */
export const oddData = fc
  .tuple(fc.record({ x: value, y: value, count: value }), any('plain', 'plain', 'plain', 'map', 'function', 'bare'))
  .map(([values, kind]) => {
    const record = { ...values, ...wrappers };
    if (kind === 'map') return new Map(Object.entries(record));
    if (kind === 'function') return (name) => record[name];
    return kind === 'bare' ? Object.assign(Object.create(null), record) : record;
  });

const operand = any(
  'x',
  'y',
  'x.id',
  'x[y]',
  'x.length',
  'x.balance',
  'nope',
  'this.x',
  '0',
  '1 / 3',
  '"one"',
  '"1970-01-01"',
  'null',
);
const stage = any(
  ...[
    'number',
    'number:2',
    'number:"DE"',
    'currency',
    'currency:"JPY"',
    'currency(minor=true)',
    'currency:y',
    'percent',
  ],
  ...[
    'currency("EUR", minor=true)',
    'compact',
    'unit:"meter"',
    'number:y',
    'date',
    'date:"long"',
    'time:"full"',
    'date:y',
  ],
  ...[
    'datetime',
    'date:"d MMM yyyy"',
    'date(month="long", timeZone="Asia/Tokyo")',
    'relative',
    'relative:"day"',
    'pluralForm',
  ],
  ...['plural:"# a":"## #"', 'plural(0="none", 1.005="odd", few="f#", other="o#", digits=1)', 'plural:y:("# " + y)'],
  ...['ordinal', 'ordinal(other="#.")', 'pluralForm(type="ordinal")', 'select(f="she", other=y)', 'select(f="she")'],
  ...[
    'list',
    'join',
    'default:y',
    'required',
    'raw',
    'escape',
    'nl2br',
    'json',
    'map(item => item * y) | sum',
    'round',
  ],
);
const operator = any('==', '!=', '===', '<', '>=', 'in', '+', '/', '??', '&&', '||');

/** Tags that take any value through each kind of rule. */
export const valueTemplates = fc.oneof(
  format((each) => `{{ ${each} }}`, operand),
  { weight: 4, arbitrary: format((each, name) => `{{ ${each} | ${name} }}`, operand, stage) },
  {
    weight: 2,
    arbitrary: format((left, sign, right) => `{{ (${left}) ${sign} (${right}) }}`, operand, operator, operand),
  },
  format((each) => `{{#each ${each} as item, key}}{{ key }}={{ item }}{{ loop.last }}{{else}}-{{/each}}`, operand),
  format((each) => `{{#match ${each}}}{{when null}}n{{when true, "f"}}t{{when 0}}z{{else}}e{{/match}}`, operand),
);

const WRAPPERS = [
  'b',
  'link:y',
  'link(to=[y, "<"])',
  'apply(item => [item, y])',
  'upper',
  'truncate:4',
  'indent:2',
  'trim',
  'prefix:y',
  'raw',
  'escape',
  'nope',
  'x',
];

/** Markup, with values in each kind of place, piped bodies, partials and layouts. */
export const markup = fc.letrec((tie) => ({
  piece: fc.oneof(
    { maxDepth: 3 },
    any(
      'text',
      '\n',
      '\0',
      '<br>',
      '{{ x }}',
      '{{ y }}',
      '{{ nope }}',
      '{{ x | raw }}',
      '{{ [x, y] | list }}',
      '{{> cell}}',
      '{{> cell x=1/3}}',
    ),
    any(
      '<a href="{{ x }}/{{ y }}?q={{ x | urlEncode }}" title="{{> cell}}">',
      '<p style="color: {{ x }}">',
      '<title>{{ x }}</title>',
    ),
    any('<script type="application/json">{"a": {{ x }}, "b": "{{ y }}"}</script>', '\n{{> cell}}\n'),
    format((name, body) => `{{#${name}}}${body}{{/${/\w+/.exec(name)[0]}}}`, any(...WRAPPERS), tie('body')),
    format((name, body) => `{{#> ${name} y=x}}${body}{{/${name}}}`, any('page', 'nested'), tie('body')),
  ),
  body: several(tie('piece')),
})).body;

export const markupPartials = {
  cell: '{{ x }}',
  page: '{{ y }}:\n{{> @body}}\n.',
  nested: '{{#> page}}{{#b}}{{> @body}}{{/b}}{{/page}}',
};

export const icuMessages = fc.letrec((tie) => ({
  piece: fc.oneof(
    { maxDepth: 3 },
    any(
      'text ',
      "'{'",
      '#',
      '{x}',
      '{nope}',
      '{x, number}',
      '{x, number, ::currency/EUR}',
      '{y, number, ::percent scale/0.1}',
    ),
    any('{x, number, currency}', '{x, date}', '{y, date, ::yMMMd}', '{x, time, long}'),
    format(
      (kind, zero, one, other) => `{count, ${kind} =0 {${zero}} one {${one}} few {#} other {${other}}}`,
      any('plural,', 'plural, offset:1', 'selectordinal,'),
      tie('body'),
      tie('body'),
      tie('body'),
    ),
    format(
      (name, one, other) => `{x, select, ${name} {${one}} other {${other}}}`,
      any('f', 'true', '1', 'null', 'undefined'),
      tie('body'),
      tie('body'),
    ),
    format((name, body) => `<${name}>${body}</${name}>`, any('b', 'link', 'nope', 'x'), tie('body')),
  ),
  body: several(tie('piece')),
})).body;

/** `references` adds `$t()`, which only a catalog can hold. */
export function i18nextMessages(references = []) {
  return fc.letrec((tie) => ({
    piece: fc.oneof(
      { maxDepth: 3 },
      any('text ', '{{x}}', '{{ y }}', '{{- x}}', '{{nope}}', '{{x.id}}', '<br/>', '<b/>', '</i>', ...references),
      any(
        '{{x, number}}',
        '{{x, currency(USD)}}',
        '{{y, datetime}}',
        '{{x, list}}',
        '{{count, relativetime}}',
        '{{x, upper}}',
      ),
      format((name, body) => `<${name}>${body}</${name.split(' ')[0]}>`, any('b', '1', 'link to="{{x}}"'), tie('body')),
    ),
    body: several(tie('piece')),
  })).body;
}

export const mustacheTemplates = fc.letrec((tie) => ({
  piece: fc.oneof(
    { maxDepth: 3 },
    any(
      'text',
      '\n',
      '{{x}}',
      '{{{y}}}',
      '{{.}}',
      '{{id}}',
      '{{x.id}}',
      '{{@index}}',
      '{{>cell}}',
      '\n  {{>cell}}\n',
      '{{>*x}}',
    ),
    format(
      (sign, name, body) => `{{${sign}${name}}}${body}{{/${name}}}`,
      any('#', '^'),
      any('x', 'y', 'id', 'nope'),
      tie('body'),
    ),
    format((body) => `{{<page}}{{$main}}${body}{{/main}}{{/page}}`, tie('body')),
  ),
  body: several(tie('piece')),
})).body;

export const mustachePartials = { cell: '{{id}}\n{{y}}', page: '({{$main}}none{{/main}})' };
