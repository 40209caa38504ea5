import { compile, createEngine, render, renderAsync, type Syntax, type Template, type TemplateData } from 'pipelet';
import { mustache, type PlaceholderSettings, placeholders } from 'pipelet/syntax';
import { expectTypeOf, test } from 'vitest';

const syntax = placeholders({ open: '[', close: ']' });
const greet = compile('Hello [name], [ user.age ] \\[escaped\\] [not one]', { syntax });

test('literal delimiters type the keys', () => {
  greet({ name: 'Ida', user: { age: 3 } });
  greet({ name: 'Ida' });
  greet();
  renderAsync(greet, { name: Promise.resolve('Ida'), user: async () => ({ age: 3 }) });
  expectTypeOf(greet.rich({ name: 'Ida' })).toEqualTypeOf<string>();
  expectTypeOf<{ name: 'Ida' }>().toExtend<TemplateData<'[name]', { syntax: typeof syntax }>>();
  // @ts-expect-error
  greet({ username: 'Ida' });
  // @ts-expect-error
  greet({ name: 'Ida', user: { aeg: 3 } });
  // @ts-expect-error
  greet({ escaped: 1 });
  // @ts-expect-error
  render('{a} {b}', { a: 1, c: 2 }, { syntax: placeholders() });
  // @ts-expect-error
  render('/users/:id', { ID: 1 }, { syntax: placeholders({ open: ':', close: '' }) });
  // @ts-expect-error
  createEngine({ syntax }).with({ locale: 'de' }).render('[a]', { b: 1 });
});

test('with missing set to error, they are required', () => {
  const strict = createEngine({ syntax, missing: 'error', globals: { shop: 'Tea' } });
  strict.render('[a] [shop]', { a: 1, more: 2 });
  strict.with({ missing: 'empty' }).render('[a]', {});
  // @ts-expect-error
  strict.render('[a] [b]', { a: 1 });
  // @ts-expect-error
  strict.render('[a]', {});
});

test('data that fills every placeholder, or hides its keys, may be anything', () => {
  const other = { id: 1 };
  greet({ name: 'Ida', user: { age: 3, id: 1 }, unused: true });
  for (const data of [other, null, 'text', ['a'], new Map(), process.env]) greet(data);
  greet(other as unknown);
  greet(other as object);
  (<Data>(data: Data) => greet(data))(other);
  greet satisfies Template<{ id: number }>;
  [greet, compile('[other]', { syntax })].map((template) => template(other));
});

test('other settings and other syntaxes are not read', () => {
  const data = () => ({ other: 1 });
  render('{a}', { A: 1 }, { syntax: placeholders({ ignoreCase: true }) });
  render('{a=b}{c}', { a: 1 }, { syntax: placeholders({ fallback: '=' }) });
  render('{a}', { b: 1 }, { syntax: placeholders({} as PlaceholderSettings), missing: 'error' });
  render('{a}', data(), { syntax: placeholders({ open: String('<') }), missing: 'error' });
  render('[a]', { b: 1 }, { syntax: syntax as Syntax });
  render('[a]<b>', { b: 1 }, { syntax, delimiters: ['<', '>'] });
  render('[a]{{b}}', { b: 1 }, { syntax: Math.random() ? syntax : mustache() });
  render('{a}{rows[0]}{名前}', { rows: [], 名前: 1 }, { syntax: placeholders() });
  createEngine({ syntax }).with({ syntax: mustache() }).render('[a]{{b}}', { b: 1 });
});

test('one reader may stand for another', () => {
  let syntax = placeholders({ open: '[' });
  syntax = placeholders({ open: '<' });
  expectTypeOf(render('a', {}, { syntax })).toEqualTypeOf<string>();
});
