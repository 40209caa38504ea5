import { render, safe } from 'pipelet';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, fails } from '../../outcome';
import { renders } from '../../table';

describe('each', () =>
  renders([
    [
      '{{#each m as v, k}}{{ k }}={{ v }}:{{ loop.index }}/{{ loop.length }}{{ loop.first ? "^" }} {{/each}}',
      {
        m: new Map([
          ['a', 1],
          ['b', 2],
        ]),
      },
      'a=1:0/2^ b=2:1/2 ',
    ],
    [
      '{{#each a as x}}{{#each a as y}}{{ x }}{{ y }}{{ loop.index }} {{/each}}{{ loop.index }};{{/each}}',
      { a: ['a', 'b'] },
      'aa0 ab1 0;ba0 bb1 1;',
    ],
    ['{{#each x as x}}{{#each x as x}}{{ x }}{{/each}}{{/each}}', { x: [[1], [2]] }, '12'],
    ['{{#each a as x}}{{else}}{{ x }}{{ loop }}{{/each}}', { a: {}, x: 1, loop: 2 }, '12'],
    ['{{#each a as x}}{{ x }}{{ this.x }}{{/each}}', { a: { k: () => 1 }, x: 2 }, '12'],
    ['{{#each a as x}}{{ x ?? "-" }}{{/each}}', { a: [undefined], x: 'outer' }, '-'],
    ['{{#each a as x}}{{/each}}', { a: (async function* () {})() }, fails('bad-value')],
    ['{{#each a as x}}{{/each}}', { a: 'text' }, fails('bad-value')],
    ['{{#each a as x}}{{/each}}', { a: new Date() }, fails('bad-value')],
    ['{{#each a as x}}{{/each}}', { a: [1].values() }, fails('bad-value')],
  ]));

describe('match compares with ==', () =>
  renders([
    ['{{#match n}}{{when "a"}}a{{when 2, 1}}one{{when 1}}again{{/match}}', { n: '1' }, 'one'],
    ['{{#match n}}{{when "01"}}text{{/match}}', { n: 1 }, 'text'],
    ['{{#match n}}\n  {{when m + 1}}next{{else}}no{{/match}}', { n: 2, m: 1 }, 'next'],
    ['{{#match n}}{{when null, 0}}y{{else}}n{{/match}}', { n: '' }, 'n'],
  ]));

describe('a piped body', () => {
  const link = (body, to) => `<a href="${to}">${body}</a>`;
  const html = { escape: 'html', formatters: { link } };
  renders([
    ['{{#link:to}}<b>{{ a }}</b>{{/link}}', { to: '"x', a: '<' }, '<a href="&quot;x"><b>&lt;</b></a>', html],
    [
      '{{#link:to}}{{#link:to}}{{ a }}{{/link}}{{/link}}',
      { to: safe('&amp;'), a: '&' },
      '<a href="&amp;"><a href="&amp;">&amp;</a></a>',
      html,
    ],
    ['{{#link:to}}{{/link}}', { to: ['"'] }, '<a href="&quot;"></a>', html],
    ['{{#link:to}}{{/link}}', { to: new URL('x:"') }, '<a href="x:&quot;"></a>', html],
    ['{{#link:to}}{{/link}}{{#default:to}}{{/default}}', { to: [[['<']]] }, '<a href="&lt;"></a>&lt;', html],
    ['{{#f(k=a)}}{{/f}}', { a: '<', f: (_, { k }) => k }, '&lt;', html],
    [
      '{{#f}}a{{/f}}',
      {
        mark: '!',
        f(body) {
          return body + this.mark;
        },
      },
      'a!',
    ],
    ['{{#upper}}a{{/upper}}', { upper: () => 'data' }, 'A'],
    ['x{{#truncate:2}}abc{{/truncate}}y', {}, 'xa…y'],
  ]);
});

describe('partials', () => {
  renders([
    [
      '{{#each a as x, i}}{{#let y = 2}}{{> p}}{{/let}}{{/each}}',
      { a: ['a'], z: 3 },
      'a02true3',
      { partials: { p: '{{ x }}{{ i }}{{ y }}{{ loop.last }}{{ z }}' } },
    ],
    [
      '{{> tree}}',
      { node: { name: 'a', kids: [{ name: 'b', kids: [{ name: 'c' }] }] } },
      'a(b(c))',
      { partials: { tree: '{{ node.name }}{{#each node.kids as node}}({{> tree}}){{/each}}' } },
    ],
    ['{{> p}}', { a: '<' }, '<i>&lt;', { escape: 'html', partials: { p: '<i>{{ a }}' } }],
    ['{{> p}}', {}, fails('bad-option'), { partials: { p: { version: 1, source: '', body: [] } } }],
  ]);

  test('a loader is asked once a render, and a changed source is noticed', () => {
    let version = 0;
    const partials = vi.fn(() => `v${++version}`);
    expect([1, 2].map(() => render('{{> p}}{{> p}}', {}, { partials }))).toEqual(['v1v1', 'v2v2']);
  });

  test('an error names the partial and the line in it', () => {
    expect(errorOf(() => render('{{> p}}', {}, { partials: { p: '\n\n{{ a }}' } }))).toMatchObject({
      file: 'p',
      line: 3,
    });
  });
});
