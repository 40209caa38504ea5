import fc from 'fast-check';
import peer from 'i18next';
import { createMessages } from 'pipelet/messages';
import { i18next } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { bothOf } from './peer';

const failure = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });
const named = (keys, mark = '') => Object.fromEntries(keys.map((key) => [key, mark + key]));

test('context, count and ordinal choose as in i18next, wherever that stays in the language', () => {
  const endings = ['', '_zero', '_one', '_two', '_few', '_many', '_other', '_ordinal_one', '_ordinal_other'];
  const keys = ['k', 'k_f', 'k_7'].flatMap((stem) => endings.map((ending) => stem + ending));
  const calls = fc.record(
    {
      count: fc.constantFrom(0, 1, 2, 3, 5, 11, 22, 1.5, -1, 1e6, '1', '99+'),
      context: fc.constantFrom('f', 'm', 7, '', null, true),
      ordinal: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.subarray(keys), fc.constantFrom('en', 'pl', 'ar', 'fr', 'ja'), calls, (present, locale, data) => {
      const { t, theirs } = bothOf({ [locale]: named(present, '=') }, locale);
      const expected = theirs.t('k', data);
      fc.pre(expected !== 'k');
      expect(t('k', data)).toBe(expected);
    }),
  );
});

test("a language's own _other, or its key without the context, comes before another language", () => {
  const { t } = bothOf({ en: named(['a_other', 'b_f'], 'en '), fr: named(['a_one', 'a_other', 'b'], 'fr ') }, 'fr');
  expect([t('a', { count: 1e6 }), t('b', { context: 'f' })]).toEqual(['fr a_other', 'fr b']);
});

describe('the old endings', () => {
  test.each([
    ['en', [0, 1, 2, 1.5], 'p,,p,p'],
    ['fr', [0, 1, 2, 1e6], ',,p,p'],
    ['ja', [1, 2], ','],
  ])('_plural in %s', (locale, counts, expected) => {
    const { t } = bothOf({ [locale]: { a: '', a_plural: 'p' } }, locale);
    expect(counts.map((count) => t('a', { count })).join()).toBe(expected);
  });

  test.each([
    ['pl', [1, 2, 5, 12, 22, 0], '012212'],
    ['ru', [1, 21, 3, 11, 1.5], '00122'],
    ['cs', [1, 4, 5, 0, 1.5], '01222'],
    ['ar', [0, 1, 2, 3, 11, 100], '012345'],
    ['ro', [1, 0, 19, 20], '0112'],
    ['lt', [1, 2, 10, 21], '0120'],
    ['sl', [5, 1, 2, 3], '0123'],
    ['lv', [1, 2, 0], '012'],
    ['he', [1, 2, 3, 21], '0133'],
    ['mt', [1, 2, 11, 20], '0123'],
    ['ga', [1, 2, 3, 7, 11], '01234'],
    ['zh', [1, 2], '00'],
  ])('numbers in %s', (locale, counts, expected) => {
    const catalog = Object.fromEntries([0, 1, 2, 3, 4, 5].map((place) => [`a_${place}`, `${place}`]));
    const { t } = bothOf({ [locale]: catalog }, locale);
    expect(counts.map((count) => t('a', { count })).join('')).toBe(expected);
  });

  test('go with a context, and leave keys that only end in a number alone', () => {
    const { t } = bothOf({ en: named(['a', 'a_f', 'a_f_plural', 'b', 'b_0', 'b_1']) });
    expect([t('a', { context: 'f', count: 2 }), t('b', { count: 2 })]).toEqual(['a_f_plural', 'b']);
  });
});

describe('namespaces', () => {
  const en = {
    translation: { a: 'plain', both: '$t(a) $t(common:a)', 'Note: this, too': 'sentence' },
    common: { a: 'common', deep: { er: 'deeper' }, n_one: 'one', n_other: 'many', inner: '$t(deep.er)' },
  };

  test.each([
    ['a', {}],
    ['common:a', {}],
    ['common:deep.er', {}],
    ['common:deep:er', {}],
    ['common:n', { count: 2 }],
    ['a', { ns: 'common' }],
    ['deep.er', { ns: ['translation', 'common'] }],
    ['inner', { ns: 'common' }],
    ['translation:a', { ns: 'common' }],
    ['both', {}],
    ['Note: this, too', {}],
  ])('%s with %j is found as in i18next', (key, data) => {
    const theirs = peer.createInstance();
    theirs.init({ lng: 'en', resources: { en }, initAsync: false });
    expect(createMessages({ en }, { syntax: i18next() })(key, data)).toBe(theirs.t(key, data));
  });

  test('the default may be another, and $t looks last in the namespace of its own message', () => {
    const t = createMessages({ en }, { syntax: i18next() });
    expect([t.with({ syntax: i18next({ defaultNS: 'common' }) })('a'), t('common:inner')]).toEqual([
      'common',
      'deeper',
    ]);
    expect(['common:n', 'a', 'common:b', 'deep'].map(t.has)).toEqual([true, true, false, false]);
  });
});

describe('options among the data', () => {
  const { t, theirs } = bothOf({ en: { a: 'A', b: '$t(absent)', map: '{{lat}} {{lng}}' } });

  test.each([
    ['absent', { defaultValue: 'Hi {{n}} $t(a)', n: '<' }],
    ['absent', { defaultValue_one: 'one', defaultValue_other: '{{count}} more', count: 2 }],
    ['absent', { defaultValue: 'some', defaultValue_zero: 'none', count: 0 }],
    ['absent', 'Default'],
    ['absent', 'Hi {{n}}', { n: 1 }],
    ['a', { defaultValue: 'unused' }],
    ['b', { defaultValue: 'not for the inner one' }],
  ])('%s with %j gives what i18next gives', (...call) => {
    expect(t(...call)).toBe(theirs.t(...call));
  });

  test.each([{ lng: 'pl' }, { returnObjects: true }, { postProcess: 'x' }, { interpolation: { escapeValue: false } }])(
    '%j is refused, and not passed over',
    (data) => expect(() => t('a', data)).toThrow(failure('bad-option', Object.keys(data)[0])),
  );

  test('a longitude is no language', () => expect(t('map', { lat: 59, lng: 10 })).toBe('59 10'));

  test('an unknown key without a default is a failure', () => {
    expect(() => t('absent')).toThrow(failure('missing-value'));
    expect(() => t.with({ missing: 'error' })('b')).toThrow(failure('unknown-partial'));
  });
});
