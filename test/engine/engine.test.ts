import { compile, createEngine, evaluate, prepared, render } from 'pipelet';
import * as core from 'pipelet/core';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, fails, outcomeOf } from '../outcome';

test.each([
  { locale: 'not a locale' },
  { locale: '' },
  { timeZone: 'Mars/Base' },
  { currency: 'euro' },
  { missing: 'ignore' },
  { escape: 'xml' },
  { escape: true },
  { escape: 'constructor' },
  { delimiters: ['{{'] },
  { delimiters: ['', '}'] },
  { limits: { steps: -1 } },
  { limits: { steps: Number.NaN } },
  { limits: { time: 1 } },
  { formatters: { a: 1 } },
  { expose: [() => {}] },
  { syntax: () => {} },
  { now: new Date() },
  { partials: 'a' },
  5,
  null,
])('the options %o are refused', (options) => {
  for (const use of [
    compile,
    createEngine().compile,
    (source, given) => render(source, {}, given),
    (_, given) => createEngine(given),
  ]) {
    expect(outcomeOf(() => use('a', options))).toEqual(fails('bad-option'));
  }
});

test('a misspelt option is named with the one that was meant', () => {
  expect(errorOf(() => compile('', { timezone: 'UTC' })).message).toBe(
    'Unknown option "timezone". Did you mean "timeZone"?',
  );
});

test.each([undefined, null, 1, ['a'], Buffer.from('a')])('%o is not a source', (source) => {
  for (const use of [render, compile, evaluate]) expect(outcomeOf(() => use(source))).toEqual(fails('bad-option'));
});

describe('the cache of render', () => {
  const counting = () => {
    const setUp = vi.fn(() => String);
    return [setUp, prepared(setUp)];
  };

  test('compiles once for equal options, though they are new objects', () => {
    const [setUp, f] = counting();
    for (const locale of ['de', 'fr', 'de', 'fr'])
      render('{{ 1 | f }}', {}, { locale, formatters: { f }, limits: { steps: 99 } });
    expect(setUp).toHaveBeenCalledTimes(2);
  });

  test('notices options that were changed in place', () => {
    const options = { formatters: { f: () => 'a' }, globals: { g: 1 }, locale: 'en' };
    const show = () => render('{{ f() }} {{ g }} {{ 0.5 | number }}', {}, options);
    expect(show()).toBe('a 1 0.5');
    options.formatters.f = () => 'b';
    options.globals.g = 2;
    expect(show()).toBe('b 2 0.5');
    options.locale = 'de';
    expect(show()).toBe('b 2 0,5');
  });

  test('forgets old templates', () => {
    const [setUp, f] = counting();
    const engine = createEngine({ formatters: { f } });
    engine.render('{{ 1 | f }}');
    for (let index = 0; index < 5000; index++) engine.render(`${index}`);
    engine.render('{{ 1 | f }}');
    expect(setUp).toHaveBeenCalledTimes(2);
  });
});

describe('engines', () => {
  test('with merges tables and replaces the rest, and leaves the first engine alone', () => {
    const base = createEngine({
      formatters: { f: () => 'f', g: () => 'g' },
      globals: { a: 1 },
      partials: { p: 'p' },
      escape: 'html',
    });
    const next = base.with({ functions: { g: () => 'G' }, globals: { b: '<' }, partials: { q: 'q' }, escape: false });
    expect(next.render('{{ f() }}{{ g() }}{{ a }}{{ b }}{{> p}}{{> q}}')).toBe('fG1<pq');
    expect(base.render('{{ g() }}{{ b ?? "<" }}')).toBe('g&lt;');
    expect(base.render('{{ g() }}{{ "<" }}', {}, { escape: false })).toBe('g<');
  });

  test('later changes to the options do not reach an engine', () => {
    const options = { formatters: { f: () => 1 }, globals: { a: 1 }, limits: { output: 9 } };
    const engine = createEngine(options);
    options.formatters.f = () => 2;
    options.globals.a = 2;
    options.limits.output = 0;
    expect([engine.render('{{ f() }}{{ a }}'), Object.isFrozen(engine)]).toEqual(['11', true]);
  });

  test('core has the same exports and no functions', async () => {
    expect(Object.keys(core).sort()).toEqual(Object.keys(await import('pipelet')).sort());
    expect(outcomeOf(() => core.createEngine().render('{{ 1 | abs }}'))).toEqual(fails('unknown-function'));
  });
});

describe('evaluate', () => {
  test('gives the value itself, unescaped', () => {
    const list = ['<'];
    expect(evaluate('list', { list })).toBe(list);
    expect([
      evaluate('list.0', { list }, { escape: 'html' }),
      evaluate('0'),
      evaluate('list | join', { list }),
    ]).toEqual(['<', 0, '<']);
  });

  test('gives undefined for what is missing, unless a policy is set', () => {
    expect([evaluate('a.b'), evaluate('a.b', {}, { missing: (path) => path })]).toEqual([undefined, 'a.b']);
    expect(outcomeOf(() => evaluate('a.b', {}, { missing: 'error' }))).toEqual(fails('missing-value'));
  });

  test('places its errors', () => {
    expect(errorOf(() => evaluate('1 + }}'))).toMatchObject({ code: 'syntax', column: 5 });
    expect(errorOf(() => evaluate('1 + 1 / 0'))).toMatchObject({ code: 'bad-value', column: 5 });
  });
});
