import { compile, render } from 'pipelet';
import { test } from 'vitest';

test('a guarded value is optional, and keeps its type', () => {
  render('{{ a ?? 1 }} {{ b.c || 1 }} {{ d | upper | default:"-" }} {{ e ? 1 : 2 }} {{ f == 1 }} {{ !g }}', {});
  render('{{ (n ?? 0) | number }}', { n: undefined });
  render('{{ host | required }}', { host: undefined as string | undefined });
  render('{{ max(a, b) }}', { a: new Date(), b: new Date() });
  render('{{ n | default:0 | number }}', { n: '' });
  // @ts-expect-error
  render('{{ (n ?? 0) | number }}', { n: true });
  // @ts-expect-error
  render('{{ a ?? 1 }} {{ a }}', {});
});

test('either side of a fallback is enough', () => {
  const name = compile('{{ nickname ?? name }}');
  name({ nickname: 'a' });
  name({ name: 'a' });
  render('{{ error.message ?? error }}', { error: 'failed' });
});

test('the members of a tested value are required once it is there', () => {
  const welcome = compile('{{#if user}}{{ user.name }}{{/if}}');
  for (const user of [undefined, null, false, { name: 'Ida' }] as const) welcome({ user });
  // @ts-expect-error
  welcome({ user: {} });
});

test('what only a branch reads is optional', () => {
  render(
    '{{#if ok}}{{ value | number }}{{else if late}}late{{else}}{{ error }}{{/if}}',
    {} as { ok: true; value: number } | { ok: false; error: string },
  );
  // @ts-expect-error
  render('{{#if ok}}{{ value | number }}{{/if}}', { ok: true, value: [] });
});

test('branches may take one value for different things', () => {
  const cell = compile('{{#match kind}}{{when "n", -1}}{{ v | number }}{{when "u"}}{{ v.name }}{{/match}}');
  cell({ kind: 'n', v: 1 });
  cell({ kind: 'u', v: { name: 'Ida' } });
  render('{{#if v == "none"}}-{{else}}{{ v | number }}{{/if}}', { v: 'none' });
  render('{{#if plain}}{{ v }}{{else}}{{ v | number }}{{/if}}', { plain: true, v: 'text' });
  // @ts-expect-error
  cell({ kind: 'n', v: true });
});

test('each takes lists, Sets, Maps and records of fitting items', () => {
  interface Prices {
    tea: { price: number };
  }
  const list = compile('{{#each items as item, index}}{{ index }}{{ item.price * rate }}{{ loop.last }}{{/each}}');
  const item = { price: 1, name: 'tea' };
  for (const items of [[item], new Set([item]), new Map([[1, item]]), { item }, null]) list({ items, rate: 1 });
  list({ items: {} as Prices, rate: 1 });
  // @ts-expect-error
  list({ items: [{ cost: 1 }], rate: 1 });
  // @ts-expect-error
  list({ items: [{ price: 'free' }], rate: 1 });
  // @ts-expect-error
  list({ items: 'tea', rate: 1 });
  // @ts-expect-error
  list({ items: [item] });
  // @ts-expect-error
  list({ rate: 1 });
});

test('a bound name hides the data only inside its block', () => {
  render('{{each a as a}}{{each a.b as a}}{{ a.c }}{{/each}}{{/each}}', { a: [{ b: [{ c: 1 }] }] });
  render('{{#each xs | sort as x}}{{ x.name }}{{/each}}', { xs: [{ name: 'a', age: 1 }] });
  render('{{#each xs as x}}{{ this.x.y }}{{/each}}', { xs: [1], x: { y: 1 } });
  render('{{#each this as x}}{{ x }}{{/each}}', [1]);
  // @ts-expect-error
  render('{{#each xs as x}}{{/each}}{{ x }}', { xs: [] });
});

test('let requires its inputs where its name is required', () => {
  render('{{#let total = price * 2}}{{ total ?? 0 }}{{/let}}', {});
  render('{{#let u = order.user}}{{ u.name }}{{/let}}', { order: { user: { name: 'Ida' } } });
  // @ts-expect-error
  render('{{#let total = price * 2}}{{ total }}{{/let}}', {});
  // @ts-expect-error
  render('{{#let u = order.user}}{{ u.name }}{{/let}}', { order: { user: {} } });
});

test("a piped body's name is the data's unless it is registered", () => {
  render('{{#upper}}a{{/upper}}');
  render('{{#b}}{{ a }}{{/b}}', { a: 1, b: (body) => `<b>${body}</b>` });
  render('{{#link:to}}a{{/link}}', { to: '/', link: (body: string, to: string) => body + to });
  // @ts-expect-error
  render('{{#b}}a{{/b}}', { b: 'bold' });
  // @ts-expect-error
  render('{{#b}}a{{/b}}', {});
});

test('quoted text, comments and escapes hold no variables', () => {
  const template = compile(String(1) ? '{{ a }}' : '{{ b }}');
  template({ a: 1 });
  render('{{ "{{ a }}" }} {{! it\'s b }} \\{{ c }} {{ “d }}” }} {{ "\\"}} e" }} {{~ f ~}}', { f: 1 });
  // @ts-expect-error
  render('{{ "{{ a }}" }} {{! it\'s b }} \\{{ c }} {{ “d }}” }} {{ "\\"}} e" }} {{~ f ~}}', {});
  // @ts-expect-error
  render('\\\\{{ c }}', {});
});
