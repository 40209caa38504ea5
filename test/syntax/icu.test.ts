import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { compile, parse, render, renderAsync } from 'pipelet';
import { icu } from 'pipelet/icu';
import { load } from 'pipelet/runtime';
import { stdlib } from 'pipelet/stdlib';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../outcome';
import { blamed } from './blamed';

const syntax = icu();
const run = (source, data = {}, options = {}) => render(source, data, { syntax, ...options });
const LOCALES = ['en-US', 'en-GB', 'de', 'pl', 'fr', 'ar-EG', 'ja', 'hi', 'cy', 'ko', 'es-MX'];

/** Compares in every locale, through a stored AST so that no parser and no locale is built in. */
function expectSame(source, inputs) {
  const stored = JSON.stringify(parse(source, { syntax }));
  for (const locale of LOCALES) {
    const ours = load(JSON.parse(stored), { formatters: stdlib, locale });
    const theirs = new IntlMessageFormat(source, locale);
    for (const data of inputs) expect(ours(data), `${locale} ${Object.values(data)}`).toBe(theirs.format(data));
  }
}

describe('against intl-messageformat', () => {
  const counts = [...Array(25).keys(), 101, 1000, 1e6, 1.5, -1, '1', '22', 3n].map((n) => ({ n, m: 2, who: 'Ida' }));
  const forms = 'zero {z#} one {o#} two {t#} few {f#} many {m#} other {x#}';

  test.each([
    `{n, plural, ${forms}}`,
    `{n, selectordinal, ${forms}}`,
    `{n, plural, offset:1 =0 {nobody} =1 {{who}} ${forms}}`,
    `{n, selectordinal, offset:-2 =-1 {#} ${forms}}`,
    '{n, plural, one {} other {#}}',
    '{n, plural, other {# {m, plural, offset:1 one {#} other {x}} # {who, select, Ida {#} other {}}}}',
    "{n, plural, other {'#' '{#}' it's it''s '<b>'}} # '#' }",
    '{n, select, 1 {one} 01 {padded} 1000 {many} other {{n}}}',
  ])('%s', (source) => {
    expectSame(source, counts);
  });

  test('select compares the text of any simple value', () => {
    const inputs = [true, false, 'true', null, '', 0, 'constructor', 'other', '__proto__'].map((k) => ({ k }));
    expectSame('{k, select, true {T} false {F} 0 {zero} __proto__ {P} other {O}}', inputs);
    expectSame('{k, select, null {N} undefined {U} other {O}}', [...inputs, { k: undefined }]);
  });

  test.each([
    '',
    'integer',
    'percent',
    '::percent .0',
    '::%x100',
    '::scale/1000',
    '::currency/EUR',
    '::currency/JPY unit-width-narrow',
    '::currency/USD sign-accounting unit-width-full-name',
    '::currency/EUR percent',
    '::compact-short',
    '::KK @@',
    '::measure-unit/length-meter unit-width-full-name',
    '::unit/mile-per-hour',
    '::.00',
    '::.0#',
    '::.00*',
    '::.00/w',
    '::.##/@@@r',
    '::@@# group-off',
    '::000 +!',
    '::integer-width/*00 sign-except-zero',
    '::scientific',
    '::EE0',
    '::precision-integer rounding-mode-floor',
    '::. rounding-mode-half-even',
  ])('number %s', (style) => {
    const inputs = [0, 1, 2.5, 0.125, -7.75, 1234.5, 98765432].map((n) => ({ n }));
    expectSame(`{n, number${style && ', '}${style}}`, inputs);
  });

  test.each([
    '',
    'short',
    'medium',
    'long',
    'full',
    '::yMMMd',
    '::EEEEMMMMd',
    '::yyMMdd',
    '::GGGGy',
    '::LLLL',
    '::Hm',
    '::hmma',
    '::Kmm',
    '::kkmmss',
    '::j',
    '::jmm',
    '::jjmmss',
    '::Jmm',
    '::yMdjmz',
    '::zzzz',
  ])('date and time %s', (style) => {
    const inputs = [0, 1772388330000, 1784073900000].flatMap((time) => [{ d: time }, { d: new Date(time) }]);
    const tail = style && `, ${style}`;
    expectSame(`{d, date${tail}} | {d, time${tail}}`, inputs);
  });

  test('tags', () => {
    const tags = { b: (parts) => `*${parts.join('|')}*`, i: (parts) => ['(', ...parts, ')'] };
    expectSame('<b>a <i>{n}</i></b><br/> 1 < 2 <b></b>{n, plural, other {<i>#</i>}}', [{ n: 1000, ...tags }]);
  });

  test('any run of tokens is read, or refused, the same way', () => {
    const tokens = [
      '{n}',
      '{n, plural, other {',
      '{n, select, 1 {a} other {',
      '}}',
      '}',
      '{',
      "'",
      '#',
      '<b>',
      '</b>',
      '<',
      'x',
    ];
    const data = { n: 2, x: 3, b: (parts) => `[${parts.join('')}]` };
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 8 }), (items) => {
        const source = items.join('');
        let expected: unknown;
        try {
          expected = new IntlMessageFormat(source, 'en-US').format(data);
        } catch {
          expect(errorOf(() => run(source, data)).code).toMatch(/syntax|missing-value/);
          return;
        }
        expect(run(source, data)).toBe(expected);
      }),
      { numRuns: 5000 },
    );
  });
});

describe('tags', () => {
  const icon = { kind: 'icon' };

  test('a tag gets its parts, and a list that it returns is spliced', () => {
    const template = compile('a <b>x {icon}</b> <i>y</i>', { syntax });
    const data = { icon, b: (parts) => ({ parts }), i: (parts) => [icon, ...parts] };
    expect(template.parts(data)).toEqual(['a ', { parts: ['x ', icon] }, ' ', icon, 'y']);
  });

  test("a tag is the data's function even if a formatter has its name", () => {
    expect(run('<upper>a</upper>', { upper: () => 'mine' })).toBe('mine');
  });
});

describe('a missing argument', () => {
  const sources = [
    '{n}',
    '{n, number, ::scale/10}',
    '{n, date}',
    '{n, plural, offset:1 =0 {none} other {some}}',
    '{n, selectordinal, other {some}}',
    '{n, select, a {A} null {N} other {some}}',
  ];

  test.each(sources)('is an error in %s', (source) => {
    const error = errorOf(() => run(source));
    expect(error.code).toBe('missing-value');
    expect(error.message).toMatch(/"n"/);
  });

  test.each(sources)('follows the missing option in %s', (source) => {
    expect(run(`a ${source}`, {}, { missing: 'keep' })).toBe(`a ${source}`);
    expect(run(`a ${source}`, {}, { missing: 'empty' })).toBe('a ');
  });

  test('is an error in a tag', () => {
    expect(errorOf(() => run('<b>x</b>')).message).toMatch(/"b"/);
  });
});

describe('deliberate differences', () => {
  test.each([
    ['{n, number, ::currency/USD}', { n: -0.001 }, '$0.00'],
    ['{n, number}', { n: '12345678901234567890.5' }, '12,345,678,901,234,567,890.5'],
    ['{n, number, currency}', { n: 2 }, '€2.00'],
    ['{d, date, long}', { d: '2026-03-01' }, 'March 1, 2026'],
    ['{a} {b}', { a: false, b: true }, 'false true'],
    ['{n, number}{n, plural, other {#}}', { n: null }, ''],
  ])('%s with %j', (source, data, expected) => {
    expect(run(source, data, { currency: 'EUR' })).toBe(expected);
  });

  test.each(['{n, number}', '{n, plural, other {x}}'])('what is no number is an error in %s', (source) => {
    expect(errorOf(() => run(source, { n: 'many' })).code).toBe('bad-value');
  });
});

test('the time zone, escaping and promises are the engine’s', async () => {
  expect(run('{d, time, ::Hmm}', { d: 0 }, { timeZone: 'Asia/Kolkata' })).toBe('05:30');
  expect(run("'<'{a}", { a: '<' }, { escape: 'html' })).toBe('<&lt;');
  const template = compile('{n, plural, one {# {k, select, a {A} other {}}} other {}}', { syntax });
  expect(await renderAsync(template, { n: Promise.resolve(1), k: Promise.resolve('a') })).toBe('1 A');
});

describe('mistakes', () => {
  test.each([
    ['a {b', '{b', /Add "}"/],
    ['{}', '{}', /no name/],
    ['{a.b}', '{a', /no spaces or punctuation/],
    ['{n, plurel, other {x}}', 'plurel', /plural, selectordinal/],
    ['{n, plural, one {x}}', '', /"other"/],
    ['{n, plural, one {x} one {y} other {z}}', 'one', /twice/],
    ['<b>x', '<b>x', /closing tag/],
    ['<a href="x">x</a>', '<a ', /without attributes/],
    ['a {n, number, percnt}', '{n, number, percnt}', /Did you mean "percent"/],
    ['a {d, date, constructor}', '{d, date, constructor}', /::yMMMd/],
    ['a {d, date, ::YYYY}', '{d, date, ::YYYY}', /use `y`/],
    ['a {n, number, ::measure-unit}', '{n, number, ::measure-unit}', /incomplete/],
    ['{n, number, ::scale/1e999}', '{n, number, ::scale/1e999}', /finite/],
  ])('%s', (source, span, advice) => {
    const error = errorOf(() => compile(source, { syntax }));
    expect([error.code, blamed(source, error)]).toEqual(['syntax', span]);
    expect(error.message).toMatch(advice);
  });

  test('what would overwhelm the FormatJS parser is refused before it runs', () => {
    expect(errorOf(() => run(`'{${'x'.repeat(500_000)}`)).message).toMatch(/apostrophe/);
    expect(errorOf(() => run(`{d, date, ::${'yM'.repeat(500_000)}}`)).message).toMatch(/A style may have/);
  });

  test('quoted braces and tags do not count as nesting', () => {
    const source = "{n, plural, other {'{{{<b><b>' '#{{' '' }}";
    expect(run(source, { n: 1 }, { limits: { depth: 3 } })).toBe("{{{<b><b> #{{ ' ");
  });

  test('quoting cannot hide nesting', () => {
    const level = "{n, select, other {'#<b>'}}'";
    expect(errorOf(() => run(level.repeat(20_000))).code).toBe('limit');
  });
});
