import { check } from 'pipelet';
import { complete } from 'pipelet/editor';
import { icu } from 'pipelet/icu';
import { stdlib } from 'pipelet/stdlib';
import { i18next, mustache, placeholders, runty, shell } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { marked, NAMES, shop } from './shop';

const offered = (text, options?) => complete(...marked(text), { ...shop, ...options }).items.map(({ label }) => label);
const LINE = ['name', 'price', 'maker'];
const VALUES = [...NAMES, 'now()'];

function accepted(text, label) {
  const [source, offset] = marked(text);
  const { from, to, items } = complete(source, offset, shop);
  expect(items.map((item) => item.label)).toContain(label);
  return source.slice(0, from) + label + source.slice(to);
}

describe('variables and properties', () => {
  test.each([
    ['{{ ', VALUES],
    ['{{us‸ }} after', VALUES],
    ['{{ 1 + (2 * [', VALUES],
    ['{{#if ', VALUES],
    ['{{#each li', VALUES],
    ['{{#each lines as l, i}}{{ "" + ', ['loop', 'i', 'l', ...VALUES]],
    ['{{#each lines as l}}{{/each}}{{ ', VALUES],
    ['{{#each lines as l}}{{else}}{{ 1 + ', VALUES],
    ['{{#each lines as l}}{{ l.', LINE],
    ['{{#each lines as l}}<b>{{ l?.pr‸ }}</b>{{/each}}', LINE],
    ['{{#each lines as l}}{{ loop.', ['index', 'first', 'last', 'length']],
    ['{{#let m = (lines | first).maker}}{{#if a}}{{else if m.', ['id', 'land']],
    ['{{ lines | where(l => l.price) | map(l => l.maker) | sum((m, i) => m.', ['id', 'land']],
    ['{{#each lines | groupBy(l => l.maker) as group, maker}}{{ maker.id + group.0.', LINE],
    ['{{#each lines as l}}{{> line item=l.', LINE],
    ['{{#each lines as l}}{{#> mail/base}}{{ l.', LINE],
    ['{{ lines.', ['length']],
    ['{{ user.', ['name']],
    ['{{ user["', ['name', 'first-name']],
    ['{{ lines | sort:"', LINE],
    ['{{ ‸x.name }}', ['user']],
    ['{{ nope.', []],
  ])('%s', (text, labels) => {
    expect(offered(text)).toEqual(labels);
  });

  test.each([
    '{{ a + }}{{#each lines as l}}{{ l.',
    '{{ user. <p>{{#each lines as l}}{{ half </p>{{ l.',
    '{{#each lines as l}}{{#if +}}{{ l.',
    '{{#each lines as l}}{{ l.‸ <p>{{ status }}</p>',
  ])('a broken tag elsewhere does not matter: %s', (text) => {
    expect(offered(text)).toEqual(LINE);
  });

  test('an item says its type and what the schema says of it', () => {
    expect(complete('{{ ', 3, shop).items.slice(0, 4)).toEqual([
      { label: 'status', kind: 'variable', detail: '"paid" | "open"', doc: 'Where the order stands' },
      { label: 'placed', kind: 'variable', detail: 'text (date-time)' },
      { label: 'note', kind: 'variable', detail: 'text, optional' },
      { label: 'lines', kind: 'variable', detail: 'list of object' },
    ]);
  });

  test('globals are offered, and a name that is no word is written in brackets', () => {
    const schema = { properties: { 'ship-to': {}, null: {} } };
    expect(offered('{{ ', { schema, globals: { site: 1 } })).toEqual([
      'this["ship-to"]',
      'this["null"]',
      'site',
      'now()',
    ]);
  });
});

describe('formatters', () => {
  test.each([
    ['{{ lines | ', ['sum', 'where', 'json'], ['currency', 'upper', 'mask', 'now']],
    ['{{ lines | sum(l => l.price) | cu', ['currency', 'round', 'mask'], ['join', 'lines']],
    ['{{ placed | ', ['date', 'relative'], ['currency']],
    ['{{ status | ', ['upper', 'mask', 'select'], ['date', 'round']],
    ['{{ unknown | ', ['join', 'round', 'upper'], ['now']],
    ['{{ ra‸(1, 2) }}', ['range'], ['lines']],
    ['{{#', ['if', 'each', 'match', 'let', 'upper', 'mask'], ['round', 'lines']],
  ])('%s', (text, present, absent) => {
    const labels = offered(text);
    expect([...present, ...absent].filter((label) => labels.includes(label))).toEqual(present);
  });
});

describe('arguments and values', () => {
  test.each([
    ['{{ note | mask(', ['keep=']],
    ['{{ lines | list(limit=2, ', ['locale=', 'type=', 'style=', 'more=']],
    ['{{ status | select(paid="a", ', ['open=', 'other=']],
    ['{{ 1 | plural(other="", ', ['one=', 'digits=', 'locale=']],
    ['{{ 1 | ordinal(locale="sv", ', ['one=', 'other=', 'digits=']],
    ['{{ placed | date:"', ['short', 'medium', 'long', 'full']],
    ["{{ 1 | duration(style='l‸') }}", ['long', 'short', 'narrow', 'digital']],
    ['{{ lines | sort(desc=', ['true', 'false', ...VALUES]],
    ['{{ status == "', ['paid', 'open']],
    ['{{#if status != ', ['"paid"', '"open"', ...VALUES]],
    ['{{ status in ["paid", "', ['paid', 'open']],
    ['{{#match status}}{{when "', ['paid', 'open']],
    ['{{#match 1 | pluralForm}}{{when "', ['one', 'other']],
    ['{{ lines | where:"maker.land":"', ['NO', 'SE']],
    ['{{ note | prefix:"', []],
    ['{{> line ', ['item=', 'compact=']],
    ['{{> line it', ['item=', 'compact=']],
    ['{{> line item=user co', ['compact=']],
    ['{{#> mail/base ', ['title=']],
  ])('%s', (text, labels) => {
    expect(offered(text)).toEqual(labels);
  });

  test("currency codes come from Intl, and plural forms from the locale's rules", () => {
    expect(offered('{{ 1 | currency:"')).toEqual(Intl.supportedValuesOf('currency'));
    expect(offered('{{ 1 | plural(', { locale: 'pl' }).slice(0, 4)).toEqual(['one=', 'few=', 'many=', 'other=']);
  });

  test('every standard function knows the values that are offered for its arguments', () => {
    const refused: string[] = [];
    let tried = 0;
    for (const [name, { signature }] of Object.entries(stdlib)) {
      const needed = signature.takes.slice(1).filter((each) => !/[?.]/.test(each));
      const lead = `{{ x | ${name}(${needed.map(() => 'y, ').join('')}`;
      const places = [
        ...signature.takes.slice(1).map((_, index) => `{{ x | ${name}(${'y, '.repeat(index)}`),
        ...(Array.isArray(signature.named) ? signature.named : []).map((each) => `${lead}${each}=`),
      ];
      // The number formatters share their options, as do those of dates.
      for (const place of /^(percent|compact|time|datetime|\w+Range)/.test(name) ? places.slice(0, 2) : places) {
        const values = complete(place, place.length).items.filter(({ kind }) => kind === 'value');
        for (const { label } of values.slice(0, 10)) {
          tried += 1;
          // Some values need a further argument, which is another fault.
          const isRefusal = ({ reason }) => reason.includes(`got ${label}`) || /out of range|Intl has no/.test(reason);
          if (check(`${place}${label}) }}`, { currency: 'EUR' }).some(isRefusal)) refused.push(place + label);
        }
      }
    }
    expect(refused).toEqual([]);
    expect(tried).toBeGreaterThan(300);
  });
});

describe('blocks and partials', () => {
  test.each([
    ['{{#each lines as l}}{{#if l}}{{/', ['if']],
    ['{{#each lines as l}}{{#if l}}{{/if}}{{/e', ['each']],
    ['{{#> mail/base}}{{/mail/', ['mail/base']],
    ['{{/', []],
    ['{{#if note}}{{ ', [...VALUES, 'else', 'else if', '/if']],
    ['{{#if note}}{{else}}{{ ', [...VALUES, '/if']],
    ['{{#match note}}{{', ['when', 'else', '/match']],
    ['{{#each lines ', ['as']],
    ['{{> ', ['line', 'mail/base']],
    ['{{#> mail/', ['line', 'mail/base']],
    ['{{> @', ['line', 'mail/base', '@body']],
  ])('%s', (text, labels) => {
    expect(offered(text)).toEqual(labels);
  });
});

test.each([
  'Dear cust',
  '{{ user }} us',
  '{‸{ user }}',
  '{{ user }‸}',
  '\\{{ us',
  '{{! us',
  '{{ user ',
  '{{ 12',
  '{{ e‸ "half',
  '{{‸> line}}',
  '{{‸! note }}',
  '{{ note ?‸? 1 }}',
  '{{ status in ‸["paid"] }}',
  '{{#let us',
  '{{#each lines as us',
  '{{ lines | sum(l‸ => l) }}',
])('nothing is offered in %s', (text) => {
  expect(offered(text)).toEqual([]);
});

test.each([
  ['{{ us‸rr | json }}', 'user', '{{ user | json }}'],
  ['{{ status == "p‸d" }}', 'paid', '{{ status == "paid" }}'],
  ['{{ status == "p‸ }} {{ "x" }}', 'paid', '{{ status == "paid }} {{ "x" }}'],
  ['{{ note | mask(k‸p=2) }}', 'keep=', '{{ note | mask(keep=2) }}'],
  ['{{> mail/‸x title=1}}', 'mail/base', '{{> mail/base title=1}}'],
  ['{{#if a}}{{/‸}} b', 'if', '{{#if a}}{{/if}} b'],
])('in %s, %s replaces the whole word', (text, label, result) => {
  expect(accepted(text, label)).toBe(result);
});

test.each([
  [['<%', '%>'], '<%#each lines as l%>{{ <% l.'],
  [['[[', ']]'], '[[#each lines as l]][[ [l.'],
  [['$', '$'], '$#each lines as l$ and $l.na‸$'],
])('follows the delimiters %j', (delimiters, text) => {
  expect(offered(text, { delimiters })).toEqual(LINE);
  expect(offered('{{ ', { delimiters })).toEqual([]);
});

test.each([
  [mustache(), '{{#lines}}{{maker.', ['id', 'land']],
  [mustache(), '{{#user}}{{na‸}}{{/user}}', ['name', ...NAMES]],
  [mustache({ dialect: 'mustache.js' }), '{{user.', ['name']],
  [icu(), 'Hi {st', NAMES],
  [icu(), '{n, plural, other {# for {us‸}}}', NAMES],
  [i18next(), 'Hi {{user.', ['name']],
  [runty(), '{%user.', ['name']],
  [shell(), 'Hi $us', NAMES],
  [placeholders(), 'Hi {user.‸}', ['name']],
])('completes names in another syntax, case %#', (syntax, text, labels) => {
  expect(offered(text, { syntax })).toEqual(labels);
  expect(offered('Dear us', { syntax })).toEqual([]);
});

test('a bad option, a limit or an offset outside the text gives no items', () => {
  expect(offered('{{ ', { locale: 'no such' })).toEqual([]);
  expect(offered(`{{ ${'('.repeat(5000)}`)).toEqual([]);
  expect(complete('a', 9)).toEqual({ from: 1, to: 1, items: [] });
});

test('the properties of a global come from its value, unless a block hides it', () => {
  const globals = { site: { title: 'Tea', links: { help: '/help' } } };
  const texts = ['{{ site.', '{{ site.links.', '{{#let site = user}}{{ site.'];
  expect(texts.map((text) => offered(text, { globals }))).toEqual([['title', 'links'], ['help'], ['name']]);
});

test('a value is escaped for the quotes around it', () => {
  const schema = { type: 'object', properties: { a: { enum: ["it's"] } } };
  expect(["{{ a == '‸' }}", '{{ a == "‸" }}'].flatMap((text) => offered(text, { schema }))).toEqual(["it\\'s", "it's"]);
});
