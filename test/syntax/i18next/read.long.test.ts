import fc from 'fast-check';
import { parse, render } from 'pipelet';
import { createMessages, loadMessages } from 'pipelet/messages';
import { i18next } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { bothOf } from './peer';

const syntax = i18next();
const failure = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });
const others = {
  brand: 'S&Co',
  hi: 'Hi {{name}}',
  seat_one: '{{count}} seat',
  seat_two: 'two',
  seat_few: 'few',
  seat_many: 'many',
  seat_other: '{{count}} seats',
  pal: 'pal',
  pal_f: 'gal',
  colors: { red: 'Red' },
};
const data = {
  name: `<I & "d'a">`,
  n: 1234.5,
  two: 2,
  count: 1,
  color: 'red',
  sex: 'f',
  'first-name': 'Ida',
  'a b': 'spaced',
  'flat.key': 'flat',
  0: 'zero',
  user: { name: 'Kim', tags: ['x', 'y'] },
  nothing: null,
  unset: undefined,
  no: false,
  sneaky: '$t(brand) {{name}} <b>',
  day: 'numeric',
  when: new Date(Date.UTC(2026, 2, 14, 12)),
};

const PIECES = [
  ...['{{name}}', '{{ name }}', '{{- name}}', '{{-name}}', '{{ - name}}', '{{{name}}}', '{{gone}}', '{{ gone.x }}'],
  ...['{{first-name}}', '{{a b}}', '{{flat.key}}', '{{0}}', '{{user.name}}', '{{user.tags.1}}', '{{user.gone}}'],
  ...[
    '{{nothing}}',
    '{{unset}}',
    '{{no}}',
    '{{n}}',
    '{{constructor}}',
    '{{name | upper}}',
    '{{#if no}}',
    '{{> brand}}',
  ],
  ...[
    '{{n, number}}',
    '{{n,NUMBER}}',
    '{{n, number()}}',
    '{{n, number(minimumFractionDigits: 2; useGrouping: false)}}',
  ],
  ...['{{n, currency(USD)}}', '{{n, currency(currency: EUR; currencyDisplay: name)}}', '{{gone, number}}'],
  ...['{{nothing, number}}', '{{- when, datetime}}', "{{when, datetime(month: long; timeZone: 'Asia/Tokyo')}}"],
  ...['{{two, relativetime}}', '{{two, relativetime(quarter)}}', '{{two, relativetime(range: hour; style: narrow)}}'],
  ...['{{user.tags, list}}', '{{user.tags, list(type: disjunction)}}'],
  ...['$t(brand)', '$t( hi )', '$t(seat)', '$t(absent)', '$t(translation:brand)', '$t(colors.{{color}})'],
  ...[
    '$t(seat, {"count": 3})',
    '$t(seat, {"count": {{two}} })',
    '$t(seat,{"count":{{two}}})',
    "$t(seat, {'count': 5})",
  ],
  ...['$t(pal, {"context": "{{sex}}"})', '$t(hi, {"name": "a, (b) \\u0041"})', '$t(absent, {"defaultValue": "d"})'],
  ...['<b>', '</b>', '<1>', '</1>', '<br>', '<br />', '<a href="x?{{name}}" b>', '<a c={{gone}}>', '</a>', '< 3'],
  ...['text', ' ', '\n', '} ', '$', '(', ')', "'", '"', '&amp;', '\\', '{{\n', '{{}}\n', '😀'],
];

describe('beside the real i18next', () => {
  const compare = (message, locale = 'en', given = data, options = {}) => {
    const { t, theirs } = bothOf({ en: others, [locale]: { ...others, message } }, locale, options);
    expect(t('message', given), message).toBe(theirs.t('message', given));
    expect(t.with({ escape: false }).parts('message', given).join('')).toBe(
      t.with({ escape: false })('message', given),
    );
  };

  test('each piece gives the same', () => {
    for (const piece of [...PIECES, '{{sneaky}}', '{{ x {{- name}}', '{{name}', "$t(it's)", '$t(brand']) compare(piece);
  });

  test('generated messages give the same', () => {
    const messages = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(messages, fc.constantFrom('en', 'pl', 'ar', 'de'), fc.boolean(), (message, locale, escapes) => {
        compare(message, locale, data, escapes ? {} : { escape: false });
      }),
    );
  });

  test.each([
    ['{{n, number}}', { n: 1, minimumFractionDigits: 2 }],
    [
      '{{n, number(minimumFractionDigits: 1)}} {{m, number}}',
      { n: 1, m: 1, formatParams: { n: { style: 'percent' } } },
    ],
    ['{{n, currency}}', { n: 1, formatParams: { n: { currency: 'EUR', locale: 'de' } } }],
    ['{{n, relativetime}}', { n: -1, range: 'week', numeric: 'auto' }],
    ['{{name}}', { replace: { name: 'Ida' } }],
  ])('%s takes its options from %j', (message, given) => compare(message, 'en', given));

  test("a user's formatter is a format, in any case, also after $t", () => {
    const shout = (text, options) => text.toUpperCase() + (options?.mark ?? '');
    const message = '{{color, Shout(mark: !)}} $t(pal, shout) $t(pal, {"context": "f"}, shout) {{n, number, shout}}';
    const { t, theirs } = bothOf({ en: { ...others, message } }, 'en', { formatters: { shout } });
    theirs.services.formatter.add('shout', (text, _, options) => shout(text, options));
    expect(t('message', data)).toBe(theirs.t('message', data));
  });
});

describe('where i18next prints nonsense', () => {
  test.each([
    ['{{n, numbr}}', 'unknown-function'],
    ['{{name, number}}', 'bad-value'],
    ['{{n, currency}}', 'bad-argument'],
    ['{{n, number(style: odd)}}', 'bad-argument'],
    ['{{n, relativetime(eon)}}', 'bad-argument'],
    ['{{name, list}}', 'bad-value'],
    ['{{user}}', 'bad-value'],
    ['$t(seat, {count: 2})', 'syntax'],
    ['$t(seat, {"count": 2)', 'syntax'],
    ['$t(seat, {"a": {"b": 1} })', 'syntax'],
    ['$t(message)', 'limit'],
  ])('%s is the error %s', (message, code) => {
    expect(() => bothOf({ en: { ...others, message } }).t('message', data)).toThrow(failure(code, 'en/message:1:'));
  });

  test('a variable that has the name of an option does not spoil a format', () => {
    expect(render('{{n, number}} {{unit}}', { n: 1200, unit: 'kg' }, { syntax })).toBe('1,200 kg');
  });

  test('a value is escaped once, also through $t', () => {
    expect(bothOf({ en: { ...others, a: '$t(hi, {"name": "{{x}}"})' } }).t('a', { x: '&' })).toBe('Hi &amp;');
  });
});

test('the options of the engine apply', () => {
  const options = { syntax, delimiters: ['__', '__'], timeZone: 'Asia/Tokyo', currency: 'JPY', escape: false };
  const given = { at: '2026-03-14T20:00Z', on: '2026-03-14', n: 5 };
  expect(render('__at, datetime__ __on, datetime__ __n, currency__', given, options)).toBe('3/15/2026 3/14/2026 ¥5');
  expect(() => render('{{gone}}', {}, { syntax, missing: 'error' })).toThrow(failure('missing-value'));
  expect(() => i18next({ defaultNs: 'a' })).toThrow(failure('bad-option', 'defaultNs'));
});

test('stored ASTs give what their sources give', () => {
  const en = { ...others, ...Object.fromEntries(PIECES.map((piece, index) => [`k${index}`, `<i>${piece}</i>`])) };
  const { colors, ...flat } = { ...en, 'colors.red': 'Red' };
  const stored = Object.fromEntries(Object.entries(flat).map(([key, source]) => [key, parse(source, { syntax })]));
  const loaded = loadMessages({ en: JSON.parse(JSON.stringify(stored)) }, { syntax });
  const t = createMessages({ en }, { syntax });
  for (const key of Object.keys(flat)) expect(loaded(key, data), flat[key]).toBe(t(key, data));
  expect(loaded('absent', { defaultValue: '{{n, number}} $t(brand)', n: 1200 })).toBe('1,200 S&Co');
});

test.each(['{{', '{{a', '$t(', '$t("', "$t('$t(''", '<a>', '<a ', '<a "', '<a></b>', '<a b=c ', '{{a,', '{{-'])(
  'a long run of %s ends, in text or at a limit',
  (piece) => {
    const source = piece.repeat(20_000);
    try {
      expect(render(source, {}, { syntax })).toBe(source);
    } catch (error) {
      expect(error).toEqual(failure('limit'));
    }
  },
);
