import Decimal from 'decimal.js';
import { compile, render, safe } from 'pipelet';
import { test } from 'vitest';

const greeting = compile('{{ user.name | upper }} {{ n | plural:"#":"#s" }}');
const user = { name: 'Ida' };

test('paths become nested objects', () => {
  greeting({ user: { name: 'Ida' }, n: 1 });
  // @ts-expect-error
  greeting({ user });
  // @ts-expect-error
  greeting({ user: {}, n: 1 });
  // @ts-expect-error
  greeting({ user: null, n: 1 });
  // @ts-expect-error
  greeting({ user: { name: undefined }, n: 1 });
  // @ts-expect-error
  greeting();
});

test('a number is anything that reads as one', () => {
  for (const n of [1, 1n, String(1), new Decimal(1), null]) greeting({ user, n });
  greeting({ user, n: '-1.5e3' });
  greeting({ user, n: '1' as string & { brand: 'money' } });
  // @ts-expect-error
  greeting({ user, n: true });
  // @ts-expect-error
  greeting({ user, n: { value: 1 } });
  // @ts-expect-error
  greeting({ user, n: 'three' });
  // @ts-expect-error
  greeting({ user, n: () => true });
  // @ts-expect-error
  render('{{ a * 2 }}', { a: [1] });
});

test('text is anything that prints', () => {
  class Tag {
    toString() {
      return 'tag';
    }
  }
  for (const name of ['a', 1, true, new Date(), new URL('a:b'), safe('a'), null]) greeting({ user: { name }, n: 1 });
  greeting({ user: { name: new Tag() }, n: 1 });
  greeting({ user: { name: () => new Tag() }, n: 1 });
  // @ts-expect-error
  greeting({ user: { name: ['a'] }, n: 1 });
  // @ts-expect-error
  greeting({ user: { name: { first: 'a' } }, n: 1 });
});

test('dates and lists are asked for by their formatters', () => {
  for (const at of [new Date(), 0, '2026-01-02']) render('{{ at | date:style }}', { at, style: String('long') });
  render('{{ xs | join }} {{ xs | length }} {{ ys | sum }}', { xs: new Set(['a']), ys: [1, '2'] });
  // @ts-expect-error
  render('{{ at | date }}', { at: true });
  // @ts-expect-error
  render('{{ xs | join }}', { xs: 'a' });
  // @ts-expect-error
  render('{{ ys | sum }}', { ys: [1, 'two'] });
  // @ts-expect-error
  render('{{ a | truncate:n }}', { a: 'a', n: false });
});

test('data may be an interface, an instance, readonly, a Map or a resolver', () => {
  interface Data {
    readonly user: { readonly name: string; age: number };
    n: number;
  }
  class Model {
    user = new Map([['name', 'Ida']]);
    n = 1;
  }
  greeting({} as Data);
  greeting(new Model());
  greeting({ user, n: 1 } as const);
  greeting(new Map<string, unknown>());
  greeting((name) => name.toUpperCase());
});

test('a type that hides its content is let through', () => {
  greeting({} as Record<string, string>);
  greeting({ user: {} as Record<string, unknown>, n: 1 });
  greeting({ user, n: 1 as unknown });
  greeting(JSON.parse('{}'));
  render('{{ HOME }}', process.env);
  render('{{#each rows as row}}{{ row.id }}{{/each}}', { rows: [] as Record<string, unknown>[] });
});

test('data of a generic type is judged by its constraint', () => {
  (<Data extends { user: { name: string }; n: number }>(data: Data) => greeting(data))({ user, n: 1 });
  (<Name extends string, Count extends number>(name: Name, n: Count) => greeting({ user: { name }, n }))('a', 1);
  // @ts-expect-error
  (<Data extends { n: number }>(data: Data) => greeting(data))({ n: 1 });
});

test('a value may be lazy', () => {
  greeting({ user: () => user, n: (data, name) => (data[name] ? 1 : 2) });
  greeting({ user: { name: (data: { n: number }) => data.n }, n: 1 });
});

test('a variable may hold more than is used, but a literal may not', () => {
  const more = { user: { name: 'Ida', age: 3 }, n: 1, extra: true };
  greeting(more);
  render('{{ nickname ?? "you" }}', more);
  // @ts-expect-error
  render('{{ nickname ?? "you" }}', { nicknmae: 'Ida' });
});

test('a literal may hold more where the template may read more', () => {
  render('{{ a.b }}{{> footer}}', { a: { b: 1, c: 2 }, year: 2026 });
  render('{{ a.b }}{{ a | json }}', { a: { b: 1, c: { d: 2 } } });
  render('{{ a.b }}{{ a[key] }}', { a: { b: 1, c: 2 }, key: 'c' });
  render('{{ a }}{{ this | json }}', { a: 1, b: 2 });
  // @ts-expect-error
  render('{{ a }}{{> footer}}', { year: 2026 });
});

test('positions read lists and tuples, and length reads text too', () => {
  render('{{1}} {{0}}', ['a', 'b']);
  render('{{0}}', [] as readonly string[]);
  render('{{ a.0.b }} {{ a[1] }}', { a: [{ b: 1 }, 2] });
  for (const a of ['a', [1], new Set(), new Map()]) render('{{ a.length }}', { a });
  render('{{ a["first name"] }} {{ this["a.b"] }}', { a: { 'first name': 1 }, 'a.b': 2 });
  // @ts-expect-error
  render('{{ a.length }}', { a: 1 });
  // @ts-expect-error
  render('{{ this[0] | number }}', [true]);
});

test('a template that requires nothing needs no data', () => {
  compile('Hi')();
  compile('{{ a ?? 1 }}').parts();
  render('{{ now() | date }}');
  render('Hi', { unused: 1 });
  // @ts-expect-error
  render('{{ a }}');
});

test('dates, ranges, sizes and names are asked for by their functions', () => {
  const due = compile('{{ due | dateAdd(days=n) | dateDiff(now(), "day") | number }} {{ from | dateRange:to }}');
  due({ due: '2031-05-17', n: 1, from: new Date(), to: null });
  render('{{ a | currencyRange:b }} {{ size | fileSize }} {{ time | duration }}', {
    a: 1,
    b: '2',
    size: 1n,
    time: 'PT1H',
  });
  render('{{ code | displayName:type }} {{ note | nl2br }}', { code: 'NO', type: String('region'), note: 1 });
  // @ts-expect-error
  due({ due: true, n: 1, from: 0, to: 0 });
  // @ts-expect-error
  render('{{ a | numberRange:b }}', { a: 1, b: 'two' });
  // @ts-expect-error
  compile('{{ a | split:"," | fileSize }}');
});
