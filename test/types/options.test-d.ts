import { compile, contextual, createEngine, type Engine, evaluate, type Options, prepared, render } from 'pipelet';
import * as core from 'pipelet/core';
import { stdlib, upper } from 'pipelet/stdlib';
import { mustache } from 'pipelet/syntax';
import { expectTypeOf, test } from 'vitest';

const twice = (value: number) => value * 2;

test('an unknown formatter or a chain that cannot fit does not compile', () => {
  compile('{{ a | trim | number }} {{ a | split:"," | join | upper }} {{ a | raw | length }} {{ sum 1:2 | abs }}');
  // @ts-expect-error
  compile('{{ a | uper }}');
  // @ts-expect-error
  compile('{{#if a}}{{ uper(a) }}{{/if}}');
  // @ts-expect-error
  compile('{{ a | upper | join }}');
  // @ts-expect-error
  compile('{{ a | split:"," | upper }}');
  // @ts-expect-error
  compile('{{ now() | currency }}');
});

test("the user's functions count, by their own signatures", () => {
  const pad = (text: string, side: 'left' | 'right', ...widths: number[]) => text + side + widths;
  const options = { formatters: { twice }, functions: { pad } };
  render('{{ n | twice | twice }} {{ a | pad:"left":w }}', { n: 1, a: 'a', w: 1 }, options);
  // @ts-expect-error
  render('{{ n | twice }}', { n: '1' }, options);
  // @ts-expect-error
  render('{{ a | pad:"left":1:w }}', { a: 'a', w: 'wide' }, options);
  // @ts-expect-error
  compile('{{ n | upper | twice }}', options);
  // @ts-expect-error
  compile('{{ a | pad:"up" }}', options);
  // @ts-expect-error
  render('{{ a | upper }}', { a: 'a' }, { formatters: { upper: twice } });
});

test('prepared, contextual, async, generic and overloaded functions count', () => {
  const scale = prepared((_, by: number) => (value: number) => value * by);
  const path = contextual(({ locale }, to: string) => locale + to);
  const orZero = contextual((_, value: number | undefined) => value ?? 0, { takes: ['any'], missing: true });
  const either = ((value: unknown) => value) as { (value: string): string; (value: number): number };
  const engine = createEngine({
    formatters: { scale, path, orZero, either, same: <Type>(value: Type) => value, later: async () => 1 },
  });
  engine.render('{{ n | scale:2 }} {{ to | path }} {{ absent | orZero }}', { n: 1, to: '/' });
  engine.render('{{ a | either | same | scale:later() }}', { a: 'a' });
  // @ts-expect-error
  engine.render('{{ n | scale:2 }}', { n: 'a' });
  // @ts-expect-error
  engine.compile('{{ later() | path }}');
});

test('a default gives a parameter its type', () => {
  const engine = createEngine({ formatters: { mask: (text: string, keep = 4) => text.slice(-keep) } });
  engine.render('{{ a | mask:n }}', { a: 'x', n: 2 });
  // @ts-expect-error
  engine.render('{{ a | mask:n }}', { a: 'x', n: true });
});

test('an arrow without types takes an unknown value', () => {
  render(
    '{{ a | show:1 }}',
    { a: () => 1 },
    {
      formatters: {
        show(value, argument) {
          expectTypeOf(value).toBeUnknown();
          expectTypeOf(argument).toBeNever();
          return String(value);
        },
      },
    },
  );
  render('{{ a | f }}', { a: (data) => data }, { formatters: { f: (value) => value }, onError: (error) => error.code });
  createEngine({ formatters: { f: (value) => `${value}` } }).render('{{ a | f }}', { a: 1 });
  // @ts-expect-error
  compile('{{ a | g }}', { formatters: { f: (value) => value } });
});

test('globals, missing and onError make values optional', () => {
  render('{{ site.name }} {{ a }}', { a: 1 }, { globals: { site: { name: 'a' } } });
  render('{{ a }}', undefined, { globals: {} as Record<string, string> });
  for (const missing of ['empty', 'keep', () => ''] as const) compile('{{ a.b }}', { missing })({ a: {} });
  compile('{{ a }}', { onError: (error) => error.code })();
  // @ts-expect-error
  render('{{ site.name }} {{ a }}', {}, { globals: { site: { name: 'a' } } });
  // @ts-expect-error
  render('{{ a }}', {}, { missing: 'error' });
  // @ts-expect-error
  render('{{ a }}', {}, { globals: {} });
  // @ts-expect-error
  render('{{ n | number }}', { n: true }, { missing: 'empty' });
  // @ts-expect-error
  compile('a', { locale: 'de', mising: 'empty' });
});

test('where it cannot tell, anything goes', () => {
  const data = { other: (value: unknown) => value };
  render(String('{{ a | nope }}'), data);
  render(`{{ a }} ${String(1)}`, data);
  render('{{ a | nope }}', data, {} as Options);
  render('{{ a | nope }}', data, {} as Options | undefined);
  render('{{#a}}{{.}}{{/a}}', 'any data', { syntax: mustache() });
  render('<% a %> {{ b | nope }}', data, { delimiters: ['<%', '%>'] });
  render('{{ a + }}', data);
  render('{{ ((((((((a)))))))) }}', data);
  (<Source extends string>(source: Source) => [compile(source)(data), render(source, data), render(source)])('');
  (<Given extends Options>(options: Given) => render('{{ a | nope }}', data, options))({});
});

test('a wide table may hold any name, and the variables are still read', () => {
  const options = { formatters: {} as NonNullable<Options['formatters']> };
  render('{{ a | nope | upper | join }}{{#b}}{{/b}}', { a: true }, options);
  // @ts-expect-error
  render('{{ a | nope }} {{ b }}', { a: true }, options);
});

test('engines add up their options', () => {
  const base = createEngine({ formatters: { twice }, globals: { a: 1 } });
  const more = base.with({ functions: { half: (value: number) => value / 2 }, globals: { b: 1 } });
  more.with({ locale: 'de' }).render('{{ a | twice | half }} {{ b | upper }}');
  base.render('{{ a | twice | f }}', {}, { formatters: { f: String } });
  base.with({ syntax: mustache() }).with({ locale: 'de' }).render('{{ c | nope }}');
  // @ts-expect-error
  base.compile('{{ a | half }}');
  // @ts-expect-error
  base.render('{{ b }}', {});
  // @ts-expect-error
  base.with({ missing: 'empty' }).with({ missing: 'error' }).render('{{ c }}', {});
});

test('plain Engine stands for any engine', () => {
  const engines: Engine[] = [createEngine(), createEngine({ formatters: { twice } }), core.createEngine({} as Options)];
  for (const engine of engines) engine.render('{{ a | nope }}');
});

test('the core knows only what is registered', () => {
  core.render('{{ a | upper }}', { a: 'a' }, { formatters: { upper } });
  core.createEngine({ formatters: stdlib }).render('{{ a | default:1 | number }}', {});
  // @ts-expect-error
  core.compile('{{ a | upper }}');
});

test('an expression requires nothing, but its types are checked', () => {
  expectTypeOf(evaluate('a * 2')).toBeUnknown();
  evaluate('xs | where:"on"', { xs: [{ on: true }] });
  // @ts-expect-error
  evaluate('a * 2', { a: true });
  // @ts-expect-error
  createEngine().evaluate('a | uper');
});
