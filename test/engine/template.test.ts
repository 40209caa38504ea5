import htm from 'htm';
import { compile, safe } from 'pipelet';
import { describe, expect, test } from 'vitest';
import { fails, outcomeOf } from '../outcome';

const icon = { kind: 'icon' };

describe('parts', () => {
  const options = {
    escape: 'html',
    partials: { p: '<{{ icon }}>' },
    formatters: { box: (body) => ({ body }), same: (body) => body },
  };
  const date = new Date(0);
  const list = [icon, 'a'];
  test.each([
    ['', []],
    ['{{ "" }}{{ icon }}{{ null }}{{ icon }}', [icon, icon]],
    ['{{ 1 + 1 }}{{ true }}{{ "<" }}{{ bold }}', ['2true<<b>']],
    ['{{ date }}{{ list }}', [date, list]],
    ['{{ 1 ? icon : 0 }}{{ none ?? icon | default:1 }}', [icon, icon]],
    ['{{#each list as x}}{{ x }},{{/each}}{{> p}}', [icon, ',a,<', icon, '>']],
    ['[{{ list | join:"-" }}]', ['[', icon, '-a]']],
    ['{{ ["a", "b"] | join:icon }}', ['a', icon, 'b']],
    ['{{ ["a", "b"] | list | upper }}', ['A AND B']],
    ['a{{#box}}b{{#box}}c{{/box}}{{/box}}d', ['a', { body: ['b', { body: 'c' }] }, 'd']],
    ['a{{#same}}b{{ icon }}c{{/same}}d', ['ab', icon, 'cd']],
    ['{{#truncate:8}}on {{ date }}{{/truncate}}', ['on 1970…']],
    ['{{#upper}}{{ icon }}{{/upper}}', fails('bad-value')],
  ])('of %s', (source, expected) => {
    expect(outcomeOf(() => compile(source, options).parts({ icon, list, date, bold: safe('<b>') }))).toEqual(expected);
  });

  test('objects are the same objects', () => {
    expect(compile('{{ [icon] | list }}').parts({ icon })[0]).toBe(icon);
  });

  test('rich is a string when all is text', () => {
    expect([compile('').rich(), compile('{{ a }}').rich({ a: 1 }), compile('{{ a }}').rich({ a: icon })]).toEqual([
      '',
      '1',
      [icon],
    ]);
  });
});

describe('tagged', () => {
  const template = compile(
    '<ul onClick={{ on ? handlers.go : null }}>{{#each items as item}}<li id={{ item.id }}>{{ item.name | upper }}</li>{{/each}}</ul>',
    { escape: 'html' },
  );
  const go = () => expect.unreachable();
  const dataOf = (...names) => ({ on: true, handlers: { go }, items: names.map((name, id) => ({ id, name })) });

  test('feeds htm with raw values and uncalled functions', () => {
    const html = htm.bind((type, props, ...children) => ({ type, props, children }));
    const [strings, values] = template.tagged(dataOf('<a>'));
    expect(html(strings, ...values)).toEqual({
      type: 'ul',
      props: { onClick: go },
      children: [{ type: 'li', props: { id: 0 }, children: ['<A>'] }],
    });
  });

  test('gives the same frozen strings for the same shape', () => {
    const [one, two, again] = [dataOf('a'), dataOf('a', 'b'), dataOf('c')].map((data) => template.tagged(data)[0]);
    expect(again).toBe(one);
    expect(two).not.toEqual(one);
    expect([Object.isFrozen(one), one.raw]).toEqual([true, one]);
  });

  test('calls a handler by no route', () => {
    const source =
      '{{#if go}}{{ go || 1 }}{{/if}}{{ go | default:1 }}{{#let f = go}}{{ f }}{{/let}}{{#each this as f}}{{ f }}{{/each}}';
    expect(compile(source).tagged({ go })[1]).toEqual([go, go, go, go]);
  });

  test('never lets data into the strings', () => {
    const sql = compile('a {{ x | raw }} {{ gone }} {{#upper}}{{ x }}{{/upper}} {{ 1 / 0 }} {{ none }}', {
      missing: 'empty',
      onError: () => 'e',
    });
    expect(sql.tagged({ x: "'x", none: null })).toEqual([
      ['a ', ' ', ' ', ' ', ' ', ''],
      ["'x", '', "'X", 'e', null],
    ]);
  });
});

test('parts that are not merged keep each value apart, as it is', () => {
  const [icon, day] = [{ kind: 'icon' }, new Date(0)];
  const template = compile(
    'a{{! }}b{{ n }}{{ s }}{{ none }}{{ 1 / 3 }}{{ xs | join:"+" }}{{#upper}}{{ s }}!{{/upper}}{{ no }}{{ day }}',
  );
  const data = { n: 0, s: 'c', none: null, xs: [icon, 'd'], no: false, day };
  expect(template.parts(data, { merge: false })).toEqual(['ab', 0, 'c', 1 / 3, icon, '+', 'd', 'C!', false, day]);
  expect(template.parts(data, { merge: true })).toEqual([`ab0c${1 / 3}`, icon, '+dC!false', day]);
});
