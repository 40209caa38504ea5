import { createMessages } from 'pipelet/compiled';
import { strictHtml } from 'pipelet/html';
import { icu } from 'pipelet/icu';
import { createMessages as withEngine } from 'pipelet/messages';
import { i18next } from 'pipelet/syntax';
import { expect, test } from 'vitest';
import { generateCatalog } from '../../src/generate';
import { errorOf } from '../outcome';
import { builtCatalog } from './modules';

const translate = (messages, building, options) =>
  createMessages({ en: builtCatalog(messages, 'en', building) }, options);

test('a catalog keeps its shape, and a message without tags stays a string', () => {
  const source = JSON.parse('{"a.b": "It\'s", "group": {"__proto__": "own", "n": 5, "no": null, "hi": "{{ x }}"}}');
  const catalog = builtCatalog(source, 'en');
  expect(catalog['a.b']).toBe("It's");
  expect(Object.entries(catalog.group)).toEqual([
    ['__proto__', 'own'],
    ['n', '5'],
    ['hi', expect.any(Function)],
  ]);
  const t = createMessages({ en: catalog });
  expect([t('group.__proto__'), t.has('constructor'), t.has('group')]).toEqual(['own', false, false]);
});

test('a catalog of plain text imports nothing', () => {
  expect(generateCatalog({ a: 'A' }, 'en').code).not.toContain('import');
});

test('an error has the key and the path of its message', () => {
  const error = errorOf(() => generateCatalog({ cart: ['', 'Total {{ n | curency }}'] }, 'en'));
  expect(error).toMatchObject({
    code: 'unknown-function',
    key: 'cart.1',
    path: ['cart', 1],
    file: 'cart.1',
    start: 13,
  });
});

test("constant arguments are checked in the catalog's own language", () => {
  expect(translate({ a: '{{ 2 | ordinal }}' })('a')).toBe('2nd');
  expect(errorOf(() => generateCatalog({ a: '{{ 2 | ordinal }}' }, 'de')).code).toBe('bad-argument');
});

test('under strictHtml, including a message is a build error', () => {
  expect(errorOf(() => generateCatalog({ a: '{{> b}}', b: '' }, 'en', { escape: strictHtml })).message).toMatch(
    /Use a partial/,
  );
});

test('t loads modules, adds catalogs and changes its options', async () => {
  const pl = builtCatalog({ day_one: 'dzień', day_few: '{{ count }} dni', total: '{{ n | currency }}' }, 'pl', {
    currency: 'PLN',
  });
  const t = createMessages(
    { en: builtCatalog({ hi: 'Hi {{ name }}' }, 'en'), pl: async () => ({ default: pl }) },
    { fallback: 'en' },
  );
  const mine = await t.load('pl-PL,en;q=0.5');
  expect([mine.locale, mine('day', { count: 3 }), mine('hi', { name: 'Ida' })]).toEqual(['pl-PL', '3 dni', 'Hi Ida']);
  expect(mine('total', { n: 5 })).toBe('5,00\xa0zł');
  expect(mine.with({ currency: 'EUR' })('total', { n: 5 })).toBe('5,00\xa0€');
  expect(mine.add({ pl: { hi: 'Cześć' } })('hi')).toBe('Cześć');
});

test('catalogs that are put together keep what they were built with', () => {
  const cart = builtCatalog({ n_one: 'one', n_other: '{{ count | currency }}' }, 'en', { currency: 'GBP' });
  const other = builtCatalog({ a: 'A' }, 'en', { currency: 'GBP' });
  expect(createMessages({ en: { cart, other } })('cart.n', { count: 2 })).toBe('£2.00');
  expect(createMessages({ en: { ...cart, ...other } })('n', { count: 2 })).toBe('£2.00');
});

test('t takes functions and globals, and merges them', () => {
  const t = translate(
    { a: '{{ shop | upper }} {{ year | lower }}' },
    {},
    { globals: { shop: 'a' }, functions: { upper: () => 'U' } },
  );
  expect(t.with({ globals: { year: 1 }, formatters: { lower: () => 'L' } })('a')).toBe('U L');
});

test('a catalog that has not been built is an error, and text that only looks so is none', () => {
  expect(errorOf(() => createMessages({ en: { hi: 'Hi {{ name }}' } })('hi')).message).toMatch(/has not been built/);
  expect(translate({ a: '\\{{ name }}' })('a')).toBe('{{ name }}');
});

test.each([{ missing: 'keep' }, { escape: 'html' }, { onError: () => '' }, { partials: {} }, { local: 'de' }])(
  't refuses an option that the catalog was not built with: %j',
  (options) => {
    expect(errorOf(() => translate({ a: '{{ x }}' }, {}, options)('a')).code).toBe('bad-option');
  },
);

test("t takes the engine's options where they agree with the build", () => {
  const options = { syntax: i18next(), missing: 'empty', escape: 'html' };
  const t = translate({ a: '{{x}}{{nope}}' }, options, options);
  expect([t('a', { x: '<' }), t.with({ escape: false })('a', { x: '<' })]).toEqual(['&lt;', '<']);
});

test("i18next's namespaces and defaults hold, but a default is not parsed", () => {
  const t = translate(
    { common: { a: '$t(b)', b: 'B' }, cart: { a: 'C' } },
    { syntax: i18next({ defaultNS: 'common' }) },
  );
  expect([t('a'), t('cart:a'), t('no', 'Plain')]).toEqual(['B', 'C', 'Plain']);
  expect(errorOf(() => t('no', { defaultValue: 'Hi {{name}}' })).message).toMatch(/Add its key/);
});

test.each([[undefined], [{}, null], [{}, 'de']])('createMessages refuses the arguments %j', (...args) => {
  expect(errorOf(() => createMessages(...args)).code).toBe('bad-option');
});

test('a group that is used alone keeps what its catalog was built with', () => {
  const { translation } = builtCatalog({ translation: { n: 'one', n_plural: '{{count}} items' } }, 'en', {
    syntax: i18next(),
  });
  expect(createMessages({ en: translation })('n', { count: 2 })).toBe('2 items');
});

test('a namespace may be given as its module, to the engine too', () => {
  const asModule = (main) => ({ default: main, [Symbol.toStringTag]: 'Module' });
  const cart = { 'a-b': 'Hi {{ x }}' };
  expect(createMessages({ en: { cart: asModule(builtCatalog(cart, 'en')) } })('cart.a-b', { x: 1 })).toBe('Hi 1');
  expect(withEngine({ en: { cart: asModule(cart) } })('cart.a-b', { x: 1 })).toBe('Hi 1');
});

test("a message that was not read in the app's syntax is an error", () => {
  const syntax = icu();
  const reasonOf = (t) => errorOf(() => t('a', { n: 1 })).message;
  expect(reasonOf(translate({ a: 'Hi {n}' }, {}, { syntax }))).toMatch(/not in this syntax/);
  expect(reasonOf(translate({ a: '{{n}} $t(b)' }, {}, { syntax: i18next() }))).toMatch(/not in this syntax/);
  const t = translate({ b: "'{'n'}'" }, { syntax }).add({ en: { a: 'Hi {n}', c: 'Plain' } });
  expect([reasonOf(t), t('b'), t('c')]).toEqual([expect.stringMatching(/has not been built/), '{n}', 'Plain']);
});
