import { compile, renderAsync, renderStream, safe, type Template, type TemplateData } from 'pipelet';
import { load } from 'pipelet/runtime';
import { createElement, type ReactNode } from 'react';
import { expectTypeOf, test } from 'vitest';

const order = compile('{{ user.name }}{{#each lines as line}}{{ line.price | number }}{{/each}}');
const icon = createElement('i');

test('a template stands for one of narrower data, or of any', () => {
  const greet = compile('Hi {{ name }}');
  const all: Template[] = [greet, order, load({})];
  all[0]?.({ anything: 1 });
  const narrower: Template<{ name: string; age: number }> = greet;
  const declared: Template<{ id: number }> = compile(String('{{ id }}'));
  const call: (data: { name: string }) => string = greet;
  [{ name: 'a', age: 1, id: 1 }].flatMap((data) => [narrower(data), declared(data), call(data)]);
  [{ name: 'a' }].map(greet);
  // @ts-expect-error
  declared({ id: 'a' });
  // @ts-expect-error
  greet satisfies Template<{ id: number }>;
});

test('every output takes the same data', () => {
  const line = compile('{{ a }}');
  line.parts({ a: icon }) satisfies unknown[];
  line.tagged({ a: (event: Event) => event.type });
  // @ts-expect-error
  line.parts({});
  // @ts-expect-error
  line.tagged({});
  // @ts-expect-error
  line.rich({});
});

test('rich is a string unless an object can reach the output', () => {
  const line = compile('{{ a }}');
  const user = { name: 'Ida', avatar: icon };
  expectTypeOf(compile('a').rich()).toEqualTypeOf<string>();
  expectTypeOf(line.rich({ a: 1 })).toEqualTypeOf<string>();
  expectTypeOf(line.rich({ a: () => safe('a') })).toEqualTypeOf<string>();
  expectTypeOf(order.rich({ user, lines: [{ price: 1 }] })).toEqualTypeOf<string>();
  expectTypeOf(compile('{{ at | date }}').rich({ at: new Date() })).toEqualTypeOf<string>();
  expectTypeOf(compile(String('{{ a }}')).rich({ a: 1 })).toEqualTypeOf<string>();
  expectTypeOf(line.rich({ a: icon })).toEqualTypeOf<string | (string | typeof icon)[]>();
  expectTypeOf(order.rich({ user: { name: icon }, lines: [] })).toExtend<ReactNode>();
  expectTypeOf(line.rich({ a: ['a'] })).not.toEqualTypeOf<string>();
  expectTypeOf(compile('{{ xs | list }}').rich({ xs: ['a'] })).toEqualTypeOf<string>();
  expectTypeOf(compile('{{ xs | list }}').rich({ xs: [icon] })).toEqualTypeOf<string | unknown[]>();
  expectTypeOf(compile(String('{{ a }}')).rich({ a: icon })).not.toEqualTypeOf<string>();
  expectTypeOf(compile('{{#b}}a{{/b}}').rich({ b: () => icon })).not.toEqualTypeOf<string>();
  expectTypeOf(compile('{{ a }}{{> more}}').rich({ a: 1, icon })).not.toEqualTypeOf<string>();
});

test('rich allows for an object that is printed and also looked into', () => {
  expectTypeOf(compile('{{ a }} {{ a.x }}').rich({ a: { x: 1 } })).toEqualTypeOf<string | unknown[]>();
  expectTypeOf(
    compile('{{#each l as x}}{{ x.id }}{{ x }}{{/each}}').rich({ l: [{ id: 1 }] }),
  ).not.toEqualTypeOf<string>();
  expectTypeOf(compile('{{ this }}').rich({ a: 1 })).not.toEqualTypeOf<string>();
  expectTypeOf(compile('{{ a }} {{ a.length }}').rich({ a: 'a' })).toEqualTypeOf<string>();
  expectTypeOf(compile('{{ a | json }} {{ a.x }} {{ ab }}').rich({ a: { x: 1 }, ab: 1 })).toEqualTypeOf<string>();
});

test('rich allows for an object that is printed and also piped, and for no other', () => {
  const [day, user] = [new Date(), { name: 'Ida' }];
  const twice = compile('{{ a }} {{ a | date }} {{ b | date }} {{ user.name }}');
  const rows = compile('{{#each l as x}}{{ x.at }}{{ x.at | date }}{{/each}}');
  expectTypeOf(twice.rich({ a: day, b: 0, user })).toEqualTypeOf<string | (string | Date)[]>();
  expectTypeOf(twice.rich({ a: () => day, b: 0, user })).toEqualTypeOf<string | (string | Date)[]>();
  expectTypeOf(twice.rich({ a: 0, b: day, user })).toEqualTypeOf<string>();
  expectTypeOf(rows.parts({ l: [{ at: day }] })).items.toEqualTypeOf<string | Date>();
  expectTypeOf(rows.parts({ l: { first: { at: day } } })).items.toEqualTypeOf<string | Date>();
  expectTypeOf(rows.parts({ l: [{ at: 0 }] })).items.toEqualTypeOf<string>();
  twice satisfies Template;
  twice satisfies Template<TemplateData<'{{ a | date }} {{ b | date }} {{ user.name }}'>, false>;
});

test('a boolean that the template works out is a part only without merging', () => {
  const isMore = compile('{{ a > 1 }}');
  expectTypeOf(isMore.parts({ a: 1 }, { merge: false })).items.toEqualTypeOf<string | number | boolean>();
  expectTypeOf(isMore.rich({ a: 1 })).toEqualTypeOf<string>();
});

test('parts can be handed to map', () => {
  [{ a: 1 }].map(compile('{{ a }}').parts) satisfies unknown[][];
});

test('rich allows for objects from functions and globals', () => {
  expectTypeOf(compile('{{ a }}', { missing: () => icon }).rich({})).toEqualTypeOf<string | unknown[]>();
  expectTypeOf(compile('{{ a }}', { missing: () => '?' }).rich({})).toEqualTypeOf<string>();
  expectTypeOf(compile('{{ f() }}', { functions: { f: () => 'a' } }).rich()).toEqualTypeOf<string>();
  expectTypeOf(compile('{{ f() }}', { functions: { f: () => icon } }).rich()).toEqualTypeOf<string | unknown[]>();
  expectTypeOf(compile('{{ icon }}', { globals: { icon } }).rich()).toEqualTypeOf<string | unknown[]>();
});

test('parts are typed from the data', () => {
  const line = compile('{{ a }} {{ b }}');
  const link = compile('{{#link}}a{{/link}}');
  expectTypeOf(line.parts({ a: 1, b: 'b' })).items.toEqualTypeOf<string>();
  expectTypeOf(line.parts({ a: 1, b: icon }, { merge: true })).items.toEqualTypeOf<string | typeof icon>();
  expectTypeOf(compile('a').parts()).items.toEqualTypeOf<string>();
  expectTypeOf(link.parts({ link: () => [icon, '!'] })).items.toEqualTypeOf<string | typeof icon>();
  link.rich({ link: (body) => createElement('a', null, `${body}`) }) satisfies ReactNode;
  for (const part of line.parts({ a: 1, b: icon })) expectTypeOf(part).toEqualTypeOf<string | typeof icon>();
  line.parts({ a: 1, b: icon }).map((part) => expectTypeOf(part).toEqualTypeOf<string | typeof icon>());
  expectTypeOf(link.parts({ link: icon })).toEqualTypeOf<unknown[]>();
  expectTypeOf(compile('{{ at | dateAdd(days=1) }}').parts({ at: 0 })).toEqualTypeOf<unknown[]>();
  expectTypeOf(compile('{{ now() }}').parts()).toEqualTypeOf<unknown[]>();
  expectTypeOf(compile('{{ a | split:"," }}').parts({ a: 'a' })).toEqualTypeOf<unknown[]>();
  expectTypeOf(compile('{{ a | raw }}{{ a | slice:1 }}{{ null }}').parts({ a: 'a' })).items.toEqualTypeOf<string>();
  expectTypeOf(load({}).parts({})).toEqualTypeOf<unknown[]>();
});

test('parts that are not merged keep numbers, and what else the data has', () => {
  const line = compile('{{ a }} {{ b }}');
  expectTypeOf(line.parts({ a: 1, b: safe('b') }, { merge: false })).items.toEqualTypeOf<string | number>();
  expectTypeOf(line.parts({ a: true, b: icon }, { merge: false })).items.toEqualTypeOf<
    string | number | boolean | typeof icon
  >();
  expectTypeOf(line.parts({ a: 1n, b: null }, { merge: Math.random() > 1 })).items.toEqualTypeOf<
    string | number | bigint
  >();
  // @ts-expect-error
  line.parts({ a: 1, b: 1 }, { merged: false });
});

test('typed parts are still a list of anything', () => {
  const parts = compile('{{ a }}').parts({ a: icon });
  parts.push(1);
  parts.includes(null);
  parts.concat([new Date()]);
  parts as ReactNode[] satisfies unknown[];
});

test('only renderAsync and renderStream take promises', () => {
  const later = <Type>(value: Type) => Promise.resolve(value);
  const data = { user: later({ name: 'Ida' }), lines: async () => [later({ price: later(1) })] };
  expectTypeOf(renderAsync(order, data)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(renderStream(order, data)).toExtend<AsyncIterable<string>>();
  renderAsync(order, async (name) => name);
  renderAsync(compile('a'));
  renderAsync(compile(String('a')), { any: later(1) });
  renderAsync(compile('{{#b}}a{{/b}}'), { b: async (body) => body });
  // @ts-expect-error
  order(data);
  // @ts-expect-error
  renderAsync(order, { user: later({}), lines: [] });
  // @ts-expect-error
  renderAsync(order, { user: { name: 'Ida' }, lines: later([{ price: later(true) }]) });
  // @ts-expect-error
  renderStream(order);
});
