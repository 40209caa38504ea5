import { createMessages as createCompiled } from 'pipelet/compiled';
import { createMessages } from 'pipelet/messages';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const failure = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });
const loader = (catalog) => vi.fn(async () => ({ default: catalog }));

describe('load', () => {
  test('loads the best locale and its fallbacks once, for all who ask, and no other', async () => {
    const loaders = { en: loader({ a: 'en', b: 'en' }), 'en-GB': loader({}), pl: loader({ a: 'pl' }), de: loader({}) };
    const t = createMessages(loaders, { locale: 'en', fallback: 'en' });
    const [first, second, other] = await Promise.all([t.load('pl'), t.load(['sv', 'pl']), t.load('pl-PL')]);
    expect([first('a'), first('b'), other.locale, t.locale]).toEqual(['pl', 'en', 'pl-PL', 'en']);
    expect(second).toBe(first);
    expect(t.with({ locale: 'pl', escape: 'html' })('a')).toBe('pl');
    expect(Object.values(loaders).map((each) => each.mock.calls.length)).toEqual([1, 0, 1, 0]);
  });

  test('loads that overlap each end in their own locale', async () => {
    let finish = (_) => {};
    const t = createMessages({ pl: () => new Promise((resolve) => (finish = resolve)), de: loader({ a: 'de' }) });
    const slow = t.load('pl');
    const fast = await t.load('de');
    finish({ a: 'pl' });
    expect([(await slow)('a'), fast('a')]).toEqual(['pl', 'de']);
  });

  test.each([() => Promise.reject(new Error('offline')), () => JSON.parse('offline')])(
    'a failed load can be tried again',
    async (failing) => {
      const t = createMessages({ pl: vi.fn(async () => ({ a: 'pl' })).mockImplementationOnce(failing) });
      await expect(t.load('pl')).rejects.toThrow('offline');
      expect((await t.load('pl'))('a')).toBe('pl');
    },
  );

  test('takes a module or a catalog, also one with a group named default', async () => {
    const own = { default: { a: 'group' }, a: 'catalog' };
    const module = { [Symbol.toStringTag]: 'Module', default: { a: 'module' }, version: 1 };
    const t = createMessages({
      de: () => own,
      fr: async () => module,
      it: async () => ({ default: { a: 'it' }, a: 'it' }),
    });
    const all = await Promise.all(['de', 'fr', 'it'].map((tag) => t.load(tag)));
    expect(all.map((each) => [each('a'), each.has('default.a')])).toEqual([
      ['catalog', true],
      ['module', false],
      ['it', false],
    ]);
    await expect(createMessages({ pl: async () => 'text' }).load('pl')).rejects.toThrow(failure('bad-option', '"pl"'));
  });

  test('a catalog that is not loaded is an error only where it is needed, and only until then', async () => {
    const t = createMessages({ en: loader({ b: 'en' }), pl: { a: 'pl' } }, { locale: 'pl', fallback: 'en' });
    expect([t('a'), t.has('b')]).toEqual(['pl', false]);
    expect(() => t('b')).toThrow(failure('bad-option', 't.load()'));
    await t.load();
    expect(t('b')).toBe('en');
  });

  test.each([
    ['sv;q=0.9, en;q=0.1, pl-PL;q=0.8', 'pl-PL'],
    ['pl;q=0, de ; Q=0.5', 'de'],
    ['de;q=0.5,pl;q=0.5', 'de'],
    ['*, no tag, pl_pl', 'pl-PL'],
    [['sv', 'de-AT', 'pl'], 'de-AT'],
    ['sv', 'en'],
    [[], 'en'],
    [undefined, 'pl'],
    [null, 'pl'],
  ])('%j picks %s', async (wanted, locale) => {
    const t = createMessages({ en: {}, pl: {}, de: {} }, { locale: 'pl', fallback: 'en' });
    expect((await t.load(wanted)).locale).toBe(locale);
  });
});

describe('add', () => {
  const t = createMessages({ en: { a: 'A', n_one: 'one', group: { x: 'x' } } }, { locale: 'en', fallback: 'en' });

  test('lays messages over the others, in a new t', () => {
    const more = t.add({ en: { a: 'later', n_other: 'many', group: { y: 'y' } }, de: { a: 'de' } });
    expect(['a', 'group.x', 'group.y'].map((key) => more(key))).toEqual(['later', 'x', 'y']);
    expect([1, 2].map((count) => more('n', { count }))).toEqual(['one', 'many']);
    expect([more.with({ locale: 'de' })('a'), t('a'), t.has('group.y')]).toEqual(['de', 'A', false]);
    expect(() => t.add(null)).toThrow(failure('bad-option'));
  });

  test('takes loaders, which requests share', async () => {
    const en = loader({ a: 'later', b: 'B' });
    const more = t.add({ en });
    expect(more('a')).toBe('A');
    expect(() => more('b')).toThrow(failure('bad-option', 't.load()'));
    await Promise.all([more.load(), t.add({ en }).load()]);
    expect([more('a'), more('b'), en.mock.calls.length]).toEqual(['later', 'B', 1]);
  });
});

describe('onFailure', () => {
  const catalogs = {
    en: { hi: 'Hi {{ name }}', bad: '{{ x }}', n_other: 'many', lazy: 'en' },
    pl: { hi: 'Cześć {{ name }', bad: '{{ 1 | nope }}', n_one: '{{', n_other: 'wiele' },
    de: loader({}),
  };

  test.each([
    ['pl-PL', 'hi', { name: 'Ida' }, 'Hi Ida', ['syntax pl']],
    ['pl', 'bad', {}, 'bad', ['unknown-function pl', 'missing-value en']],
    ['pl', 'absent', {}, 'absent', ['missing-value pl']],
    ['pl', 'n', { count: 1 }, 'many', ['syntax pl']],
    ['pl', 'n', {}, 'n', ['missing-value pl']],
    ['pl', 'lazy', {}, 'en', []],
    ['de', 'lazy', {}, 'en', ['bad-option de']],
  ])('in %s, %s with %j gives %s', (locale, key, data, text, reports) => {
    const seen = [];
    const onFailure = ({ code }, where) => where.key === key && seen.push(`${code} ${where.locale}`);
    const t = createMessages(catalogs, { fallback: 'en', onFailure }).with({ locale });
    expect([t(key, data), t.parts(key, data)]).toEqual([text, [text]]);
    expect(seen).toEqual([...reports, ...reports]);
  });

  test('may throw, and must be a function', () => {
    const onFailure = (error) => {
      throw error;
    };
    expect(() => createMessages(catalogs, { locale: 'pl', onFailure })('hi')).toThrow(failure('syntax'));
    expect(() => createMessages(catalogs, { onFailure: true })).toThrow(failure('bad-option', 'onFailure'));
  });
});

test('a key that was found before is found the same way again, also once more has loaded', async () => {
  const catalogs = { en: { a: 'en', n_other: 'en' }, pl: { n_one: 'pl' }, 'pl-PL': loader({ n_one: 'PL' }) };
  const t = createMessages(catalogs, { locale: 'pl', fallback: 'en' });
  expect([5, 1, 5, 1].map((count) => t('n', { count }))).toEqual(['en', 'pl', 'en', 'pl']);
  const more = t.add({ pl: loader({ a: 'pl', n_one: 'later' }) });
  expect([more('n', { count: 1 }), more('n', { count: 1 })]).toEqual(['pl', 'pl']);
  await more.load();
  expect([more('n', { count: 1 }), more('a'), more('a')]).toEqual(['later', 'pl', 'pl']);
});

test('a host with less Intl loads and translates, and is told what plural forms need', async () => {
  const absent = { value: undefined };
  vi.stubGlobal('Intl', Object.create(Intl, { Locale: absent, PluralRules: absent }));
  onTestFinished(() => vi.unstubAllGlobals());
  const t = await createMessages({ ur: loader({ a: '{{> b}}', b: 'B', n_other: 'n' }) }).load('ur-IN');
  expect([t('a'), t.dir]).toEqual(['B', 'rtl']);
  expect(() => t('n', { count: 1 })).toThrow(/Intl\.PluralRules.*@formatjs/);
});

test('a loader for a namespace is refused, where the fallback would hide it', async () => {
  const en = { cart: { hi: 'Hi' } };
  const nested = { cart: loader({ hi: 'Cześć' }) };
  for (const pl of [nested, async () => nested]) {
    const t = createMessages({ en, pl }, { fallback: 'en' });
    await expect(t.load('pl')).rejects.toEqual(failure('bad-option', '"pl/cart" is not loaded'));
  }
});

test.each([
  ['a response that was not read', async () => new Response('{}')],
  ['a namespace that was not awaited', async () => ({ cart: Promise.resolve({ hi: 'Cześć' }) })],
])('a loader that gives %s is refused', async (_, pl) => {
  const t = createMessages({ en: { cart: { hi: 'Hi' } }, pl }, { fallback: 'en' });
  await expect(t.load('pl')).rejects.toEqual(failure('bad-option', '"pl'));
});

test('a namespace may be a module as esbuild writes one, and a group may be named default', async () => {
  const cart = Object.defineProperty({}, 'default', { get: () => ({ hi: 'Cześć' }), enumerable: true });
  const pl = async () => ({ cart, theme: { default: { name: 'Jasny' } } });
  for (const create of [createMessages, createCompiled]) {
    const t = await create({ pl }).load('pl');
    expect([t('cart.hi'), t('theme.default.name')]).toEqual(['Cześć', 'Jasny']);
  }
});

test('a closer catalog that is added hides none that the reader had', () => {
  const t = createMessages(
    { en: { a: 'Cart' }, 'de-DE': { a: 'Korb', b: 'alt' } },
    { locale: 'de-AT', fallback: 'en' },
  );
  const added = t.add({ de: { b: 'neu' } }).add({ en: { c: 'Pay' } });
  expect(['a', 'b', 'c'].map((key) => added(key))).toEqual(['Korb', 'neu', 'Pay']);
});
