import { compile, parse, renderAsync } from 'pipelet';
import { load } from 'pipelet/runtime';
import { describe, expect, test } from 'vitest';
import { errorOf, fails } from '../../outcome';
import { renders } from '../../table';

const partials = {
  line: '{{ item }}{{ mark ?? "" }};',
  'mail/base.html': '<{{ title }}|{{> @body}}>',
  "parents' page": 'p',
  twice: '{{#each [1, 2] as title}}{{> @body}}{{/each}}',
  inner: '{{#> mail/base.html title="in"}}({{> @body}}){{/mail/base.html}}',
  page: 'top\n{{> @body}}\nend',
  self: '{{#> self}}{{/self}}',
};
const within = (rows) => renders(rows.map(([source, data, expected]) => [source, data, expected, { partials }]));

describe('arguments', () =>
  within([
    ['{{> line item=a mark="}}"}}{{ item }}', { a: 1, item: 'own' }, '1}};own'],
    ['{{> line item=a | upper mark=a ? "!" : "?"}}', { a: 'x' }, 'X!;'],
    ['{{> line item=mark mark=item}}', { item: 'a', mark: 'b' }, 'ba;'],
    ['{{> "line" item="a" mark="b"}}', {}, 'ab;'],
    [' {{~> line item=1 ~}} ', {}, '1;'],
    ['{{> line item=1 mark=nope}}', { mark: 'outer' }, '1;'],
    ['{{> line item=nope}}', {}, fails('missing-value')],
    [`{{> "parents' page"}}`, {}, 'p'],
    ...['item=1 item=2', 'item', 'item=', 'item=1 2', 'this=1', 'item=x => x'].map((args) => [
      `{{> line ${args}}}`,
      {},
      fails('syntax'),
    ]),
  ]));

describe('layouts', () =>
  within([
    ['{{#> mail/base.html title="Hi"}}{{ title }}{{/mail/base.html}}', { title: 'own' }, '<Hi|own>'],
    ['{{#each [7] as n}}{{#> twice}}{{ n }}{{ title }}{{ loop.index }}{{/twice}}{{/each}}', { title: 't' }, '7t07t0'],
    ['{{#> inner}}a{{/inner}}', {}, '<in|(a)>'],
    ['{{#> twice}}{{#> inner}}a{{/inner}}{{/twice}}', {}, '<in|(a)><in|(a)>'],
    ['{{#> page}}\nHi\n{{/page}}\nafter', {}, 'top\nHi\nend\nafter'],
    ['{{#> page}}\n{{#if 1}}\nHi\n{{/if}}\n{{/page}}', {}, 'top\nHi\nend'],
    ['{{#> page}}{{ (1) }}{{/page}}', {}, 'top\n1\nend'],
    ['{{> page}}', {}, fails('unknown-partial')],
    ['{{#> nope}}{{/nope}}', {}, fails('unknown-partial')],
    ['{{#> self}}{{/self}}', {}, fails('limit')],
    ...['{{#> page}}', '{{#> page}}{{/mail}}', '{{#> page}}{{else}}{{/page}}', '{{#>}}{{/page}}'].map((source) => [
      source,
      {},
      fails('syntax'),
    ]),
  ]));

test('outside a layout, @body is the name of a partial', () => {
  expect(compile('{{> @body}}', { partials: { '@body': 'mine' } })()).toBe('mine');
});

test("a fault in the body is placed in the caller's file", () => {
  const { file, column } = errorOf(compile('{{#> page}}{{ nope }}{{/page}}', { partials, name: 'order' }));
  expect([file, column]).toEqual(['order', 15]);
});

test('they work stored, as parts and with promises', async () => {
  const source = '{{#> mail/base.html title=a}}{{> line item=b}}{{/mail/base.html}}';
  const stored = Object.fromEntries(Object.entries(partials).map(([name, text]) => [name, parse(text)]));
  expect(load(JSON.parse(JSON.stringify(parse(source))), { partials: stored })({ a: 1, b: 2 })).toBe('<1|2;>');
  const template = compile(source, { partials });
  expect(template.parts({ a: [1], b: [2] })).toEqual(['<', [1], '|', [2], ';>']);
  expect(await renderAsync(template, { a: Promise.resolve(1), b: async () => 2 })).toBe('<1|2;>');
});

describe.each(['\n', '\r\n', '\r'])('with %j as the line end', (end) => {
  const ending = (text) => text.replaceAll('\n', end);

  test('a block takes its line, and a partial gives one', () => {
    const source = ending('a\n  {{#if 1}}\n{{#indent:1}}\nb\n{{> p}}\n{{/indent}}\n  {{/if}}\nc');
    expect(compile(source, { partials: { p: ending('p\n') } })()).toBe(ending('a\n b\n p\nc'));
  });

  test('an error has its line', () => {
    const { line, column, frame } = errorOf(compile(ending('a\n\n {{ nope }}\nb')));
    expect([line, column, frame.split('\n')[0]]).toEqual([3, 5, '  3 |  {{ nope }}']);
  });
});
