import i18next from 'i18next';
import { parse, prepared } from 'pipelet';
import { icu } from 'pipelet/icu';
import { createMessages, loadMessages } from 'pipelet/messages';
import { upper } from 'pipelet/stdlib';
import { describe, expect, test } from 'vitest';

const failure = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });

describe('look-up', () => {
  const catalogs = {
    en: { a: 'en', b: 'en', c: 'en', d: 'en', cart: { size: '{{ n | plural:"# item":"# items" }}' } },
    es: { a: 'es', b: 'es', c: 'es' },
    pt: { a: 'pt', b: 'pt', c: null },
    pt_BR: { a: 'pt-BR' },
  };

  test('goes from the region to the language to each fallback', () => {
    const t = createMessages(catalogs, { locale: 'pt-br', fallback: ['es', 'en'] });
    expect(['a', 'b', 'c', 'd'].map((key) => t(key))).toEqual(['pt-BR', 'pt', 'es', 'en']);
  });

  test('a region finds the catalog of its script', () => {
    const t = createMessages({ zh: { a: '简' }, 'zh-Hant': { a: '繁' } });
    expect(['zh-TW', 'zh-CN'].map((locale) => t.with({ locale })('a'))).toEqual(['繁', '简']);
  });

  test("a fallback has its own language's rules, and a region keeps its formats", () => {
    const t = createMessages(catalogs, { locale: 'ru', fallback: 'en' });
    expect(t('cart.size', { n: 100_021 })).toBe('100,021 items');
    expect(t.with({ locale: 'en-IN' })('cart.size', { n: 100_021 })).toBe('1,00,021 items');
  });

  test('keys are flat, nested or both, and lists have positions', () => {
    const t = createMessages({
      en: { 'a.b': { c: 'x', 'd.e': 'y' }, steps: ['first', 'second'], empty: '', year: 2026 },
    });
    expect(['a.b.c', 'a.b.d.e', 'steps.1', 'empty', 'year'].map((key) => t(key))).toEqual([
      'x',
      'y',
      'second',
      '',
      '2026',
    ]);
  });

  test.each(['constructor', '__proto__', 'a.length', 'cart', 'cart.toString', undefined])('%s is no key', (key) => {
    const t = createMessages(catalogs);
    expect(t.has(key)).toBe(false);
    expect(() => t(key)).toThrow(failure('missing-value'));
  });

  test('an own __proto__ is a key like any other', () => {
    expect(createMessages({ en: JSON.parse('{"__proto__": {"a": "x"}}') })('__proto__.a')).toBe('x');
  });

  test('errors say what is wrong and where', () => {
    const many = Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`key${n}`, '']));
    const t = createMessages({ en: { ...many, cart: { size: '{{ n }}' } } });
    expect(() => t('cart.sise')).toThrow('There is no message "cart.sise" in en. Did you mean "cart.size"?');
    expect(() => t('cart.size')).toThrow('en/cart.size:1:4 "n" is missing.');
    expect(() => t.with({ locale: 'fi' })('cart.size')).toThrow('No catalog fits the locale "fi"');
  });

  test.each([
    [null, {}],
    [{ hello: 'Hello' }, {}],
    [{ 'not a locale': {} }, {}],
    [{ en: Promise.resolve({}) }, {}],
    [{ pt_BR: {}, 'pt-BR': {} }, {}],
    [{ en: {} }, { fallback: 5 }],
    [{ en: {} }, { lcoale: 'en' }],
    [{ en: {} }, null],
  ])('refuses %j with %j at once', (given, options) => {
    expect(() => createMessages(given, options)).toThrow(failure('bad-option'));
  });

  test('refuses a catalog that holds itself, and a message that is no text', () => {
    const en = {};
    en.self = en;
    expect(() => createMessages({ en })('a')).toThrow(failure('bad-option'));
    expect(() => createMessages({ en: { a: () => '' } })('a')).toThrow(failure('bad-option', 'must be text'));
  });
});

describe('rendering', () => {
  test('a message is compiled once, when it is first used, also through with()', () => {
    const locales = [];
    const seen = prepared(({ locale }) => locales.push(locale) && String);
    const t = createMessages({ en: { a: '{{ 1 | seen }}', broken: '{{' } }, { fallback: 'en', formatters: { seen } });
    expect(locales).toEqual([]);
    for (const each of [t, t, t.with({ locale: 'en-GB' }), t.with({ locale: 'en_GB' })]) each('a');
    expect(locales).toEqual(['en-US', 'en-GB']);
    expect(() => t('broken')).toThrow(failure('syntax', 'en/broken'));
  });

  test('with() leaves the original as it was, and keeps its other options', () => {
    const t = createMessages({ en: { a: '{{ x }}{{ y }}' } }, { fallback: 'en', globals: { x: '<', y: 1 } });
    const escaping = t.with({ escape: 'html', globals: { y: 2 } });
    expect([t.with({ locale: 'de' })('a'), escaping.with({ locale: 'de' })('a'), t('a')]).toEqual([
      '<1',
      '&lt;2',
      '<1',
    ]);
  });

  test('gives parts, in any syntax', () => {
    const t = createMessages({ en: { a: 'Read <b>this</b>' } }, { syntax: icu() });
    expect(t.parts('a', { b: (children) => ({ children }) })).toEqual(['Read ', { children: ['this'] }]);
  });

  test('compiled catalogs go to loadMessages', () => {
    const catalogs = { en: { a: parse('{{ x | upper }}'), day_one: parse('a day'), day_other: parse('days') } };
    const t = loadMessages(JSON.parse(JSON.stringify(catalogs)), { formatters: { upper } });
    expect([t('a', { x: 'y' }), t('day', { count: 1 })]).toEqual(['Y', 'a day']);
    expect(() => createMessages(catalogs)('a')).toThrow('loadMessages');
    expect(() => loadMessages({ en: { a: 'text' } })('a')).toThrow(failure('bad-ast'));
  });
});

describe('keys with plural endings', () => {
  const named = (...keys) => Object.fromEntries(keys.map((key) => [key, `${key} {{count}}`]));
  const ordinals = ['p_ordinal_one', 'p_ordinal_two', 'p_ordinal_other', 'p_few', 'p_one', 'p_other'];
  const catalogs = {
    en: named('a_zero', 'a_one', 'a_other', 'b', 'b_one', 'c_one', 'c_other', ...ordinals),
    pl: named('a_one', 'a_few', 'a_many', 'a_other', 'b_few', 'c', 'd_one', 'd_other'),
    ar: named('a_zero', 'a_one', 'a_two', 'a_few', 'a_many', 'a_other'),
  };

  test.each(['en', 'pl', 'ar', 'fi'])('are chosen as i18next chooses them, in %s', async (lng) => {
    const resources = Object.fromEntries(Object.entries(catalogs).map(([tag, translation]) => [tag, { translation }]));
    const theirs = await i18next.createInstance().init({ lng, fallbackLng: 'en', resources });
    const t = createMessages(catalogs, { locale: lng, fallback: 'en' });
    for (const key of ['a', 'b', 'c', 'p', 'a_one'])
      for (const count of [0, 1, 2, 3, 5, 11, 22, 100, 1.5, -1])
        for (const data of key === 'p' ? [{ count }, { count, ordinal: true }] : [{ count }])
          expect(t(key, data), `${key} ${JSON.stringify(data)}`).toBe(theirs(key, data));
  });

  test('the count may be any kind of number, in any kind of data', () => {
    const t = createMessages(catalogs);
    const all = [{ count: '1' }, { count: 1n }, { count: () => 1 }, new Map([['count', 1]]), () => 1];
    expect(all.map((data) => t('a', data))).toEqual(all.map(() => 'a_one 1'));
  });

  test("a lazy count that throws is a failure of the host's function", () => {
    const count = () => JSON.parse('{');
    expect(() => createMessages(catalogs)('a', { count })).toThrow(failure('function-failed', '"count"'));
  });

  test('need a count of their own, unless there is a plain key', () => {
    const t = createMessages(catalogs, { missing: 'empty' });
    expect([t.has('a'), t('b')]).toEqual([true, 'b ']);
    expect(() => t('a', Object.create({ count: 1 }))).toThrow(failure('missing-value', 'Add "count"'));
    expect(() => t('a', { count: 'many' })).toThrow(failure('bad-value'));
  });

  test("a language's own _other comes before another language, but after the right form in a wider catalog", () => {
    const t = createMessages(
      { en: { a_zero: 'none', a_other: 'some' }, fr: { a_one: 'un', a_other: 'des' }, 'fr-CA': { a_other: 'CA' } },
      { locale: 'fr', fallback: 'en' },
    );
    expect(t('a', { count: 1e6 })).toBe('des');
    expect([1, 2, 1e6].map((count) => t.with({ locale: 'fr-CA' })('a', { count }))).toEqual(['un', 'CA', 'CA']);
  });

  test('_other is the last resort', () => {
    expect(createMessages(catalogs, { locale: 'pl' })('d', { count: 5 })).toBe('d_other 5');
    expect(() => createMessages(catalogs, { locale: 'pl' })('b', { count: 5 })).toThrow(failure('missing-value'));
  });
});
