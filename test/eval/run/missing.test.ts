import { render, safe } from 'pipelet';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, fails } from '../../outcome';
import { renders } from '../../table';

const path = { missing: (name) => `?${name}` };

describe('the path reported is the one that was missing', () =>
  renders([
    ['{{ a.b.c | upper }}', {}, '?a.b.c', path],
    ['{{ x + (a ?? 1) }}', {}, '?x', path],
    ['{{ a ? 1 : b }}', {}, '?b', path],
    ['{{ a | default:b }}', {}, '?b', path],
    ['{{ n | round:digits }}', { n: 1 }, '?digits', path],
    ['{{ [n, b] | join }}', { n: 1 }, '?b', path],
    ['{{ list[i] }}', { list: [] }, '?i', path],
    ['{{#let a = b.c}}{{> p}}{{/let}}', {}, '?b.c', { ...path, partials: { p: '{{ a }}' } }],
    ['{{ user.name }}', { user: null }, '?user.name', path],
  ]));

describe('missing matters only when printed', () =>
  renders([
    [
      '{{#if a.b > 1}}y{{else}}n{{/if}} {{ a == null }} {{ !a }} {{ a || 1 }} {{ 1 in [a, 1] }}',
      {},
      'n true true 1 true',
    ],
    ['{{#each a as x}}y{{else}}n{{/each}}{{#match a}}{{when null}}0{{/match}}', {}, 'n0'],
    [
      '[{{ f() }}{{ f() | upper }}{{ lazy }}{{#let a = f()}}{{ a }}{{/let}}]',
      { lazy: () => {} },
      '[]',
      { functions: { f: () => {} } },
    ],
    ['{{ a }}', { a: undefined }, fails('missing-value')],
    ['{{#link}}a{{/link}}', {}, '{{#link}}a{{/link}}', { missing: 'keep' }],
    [
      '{{ a | default:"<" | f:b }}',
      {},
      '{{ a | default:"<" | f:b }}',
      { missing: 'keep', escape: 'html', functions: { f: String } },
    ],
    ['{{ a }}', {}, '&lt;', { missing: () => '<', escape: 'html' }],
  ]));

test('a function is not called with a missing argument', () => {
  const f = vi.fn();
  render('{{ a | f }}{{ f(1, a) }}{{ f(key=a) }}{{#f:a}}x{{/f}}', {}, { functions: { f }, missing: 'empty' });
  expect(f).not.toHaveBeenCalled();
});

describe('onError', () => {
  const onError = (error) => `<${error.code}>`;
  renders([
    ['a{{#if 1}}b{{ 1 / 0 }}c{{/if}}d', {}, 'ab<bad-value>cd', { onError }],
    ['a{{#each 5 as x}}b{{/each}}c', {}, 'a<bad-value>c', { onError }],
    ['{{#upper}}a{{ b }}{{/upper}}', {}, 'A<MISSING-VALUE>', { onError }],
    ['{{ a }}', {}, '&lt;missing-value&gt;', { onError, escape: 'html' }],
    ['{{ a }}', {}, '<hr>', { onError: () => safe('<hr>'), escape: 'html' }],
    ['{{ a | nope }}', {}, fails('unknown-function'), { onError }],
  ]);

  test('is asked once, and what it throws comes out unchanged', () => {
    const own = new RangeError('mine');
    const rethrow = vi.fn(() => {
      throw own;
    });
    expect(() => render('{{#each [1, 2] as x}}{{#if 1}}{{ a }}{{/if}}{{/each}}', {}, { onError: rethrow })).toThrow(
      own,
    );
    expect(rethrow).toHaveBeenCalledOnce();
  });
});

test('a message quotes little of the data', () => {
  const data = { long: 'x'.repeat(5000), user: { password: 'hunter2' } };
  expect(errorOf(() => render('{{ long * 2 }}', data)).message.length).toBeLessThan(150);
  for (const source of ['{{ user }}', '{{ user.name }}', '{{ user | number }}', '{{ user < 1 }}']) {
    expect(String(errorOf(() => render(source, data)))).not.toMatch(/password|hunter2/);
  }
});
