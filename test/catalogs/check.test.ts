import { icu } from 'pipelet/icu';
import { i18next } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { CatalogChecker } from '../../src/catalogs/check';
import { catalog } from './catalogs';

const I18NEXT = { syntax: i18next() };
const SYNTAXES = [
  ['native', {}],
  ['i18next', I18NEXT],
];

/** The findings of the first of `files`. One of the same namespace in English is its base. */
function findingsOf(files, options = {}) {
  const [own, ...others] = Object.entries(files).map(([name, content]) => catalog(name, content));
  const base = others.find(({ locale, namespace }) => locale === 'en' && namespace === own.namespace);
  return new CatalogChecker(options).check(own, { base, family: [], others });
}

const brief = (files, options) =>
  findingsOf(files, options).map(({ severity, code, key, keys }) => `${severity} ${code} ${key ?? keys}`);

/** What the frame underlines. */
function marked({ frame }) {
  const [line, marks] = frame.split('\n');
  return line.slice(marks.indexOf('^'), marks.length);
}

describe("i18next's forms under the native syntax", () => {
  test.each([
    [{ a: 'Owes {{- n}}' }, '{{- n}}'],
    [{ a: 'Owes {{-user.name}}' }, '{{-user.name}}'],
    [{ a: 'Owes {{v, number}}' }, '{{v, number}}'],
    [{ a: 'See $t(b)', b: 'B' }, '$t(b)'],
    [{ a: 'See <1>more</1>' }, '<1>'],
    [{ a: 'See <0/>' }, '<0/>'],
    [{ a: 'group', a_plural: 'groups' }, '"groups"'],
    [{ a_0: 'plik', a_1: 'pliki', a_2: 'plików' }, '"plik"'],
  ])('%j is pointed out once, with the reader, and passes under it', (pl, place) => {
    const findings = findingsOf({ pl }).filter(({ code }) => code === 'i18next-form');
    expect(findings.map((finding) => [finding.severity, marked(finding)])).toEqual([['warning', place]]);
    expect(findings[0].reason).toContain('--syntax i18next');
    expect(brief({ pl }, I18NEXT).filter((each) => !each.includes('plural-form'))).toEqual([]);
  });

  test.each([
    { a: '{{ -n }} {{-5}} {{ max(a, b) }} {{ [a, b] | list }}' },
    { a: 'a <1 or 2> b, costs $t' },
    { level_0: 'Low', level_1: 'High' },
    { step_1: 'One', step_2: 'Two' },
    { form_plural: 'Plural' },
  ])('%j is native', (en) => {
    expect(brief({ en })).toEqual([]);
  });

  test('numbered keys that the base has too are no forms, though Polish has as many', () => {
    const levels = { level_0: 'a', level_1: 'b', level_2: 'c' };
    expect(brief({ pl: levels, en: levels })).toEqual([]);
  });

  test('another syntax is not told of them', () => {
    expect(brief({ en: { a: '$t(b)', a_plural: 'x' } }, { syntax: icu() })).toEqual([]);
  });
});

describe.each(SYNTAXES)('tags under the %s syntax', (_, options) => {
  const faults = (en) => findingsOf({ en }, options).filter(({ code }) => code === 'unbalanced-tag');

  test.each([
    ['<b>Note:<b> text', ['<b>']],
    ['Note:</b>', ['</b>']],
    ['<b><i>x</b></i>', ['<i>']],
    ['<1>x</2>', ['<1>', '</2>']],
    ['<cart>x<cart>', ['<cart>']],
    ['<strong>{{n}}', ['<strong>']],
    ['<b>x</b><br><hr/><img src="a>b"> 1 < 2 > 0', []],
    ['<a href="{{url}}">x</a>', []],
    ['Press <Enter> for rtsp://<user>@host, or write to <a@b.c>', []],
    ['<ul><li>a<li>b</ul>', []],
  ])('%s', (a, places) => {
    expect(faults({ a }).map((finding) => [finding.severity, marked(finding)])).toEqual(
      places.map((each) => ['warning', each]),
    );
  });

  test('a name that another message closes is a tag', () => {
    expect(faults({ a: '<terms>x', b: '<terms>x</terms>' }).map(({ key }) => key)).toEqual(['a']);
  });
});

test.each([
  ['{{#if a}}<b>{{else}}<b class="x">{{/if}}x</b>', 0],
  ['{{#if a}}<b>{{/if}}x{{#if a}}</b>{{/if}}', 0],
  ['{{! <b> }}x', 0],
  ['{{#if a}}<b>{{/if}}x</b>', 1],
  ['{{#if a}}x{{else if b}}<b>x<b>{{else}}x{{/if}}', 1],
  ['{{ n | plural:"<b>#</b> item":"<b>#<b> items" }}', 1],
])('tags are balanced branch by branch: %s', (a, count) => {
  expect(brief({ en: { a } })).toEqual(Array(count).fill('warning unbalanced-tag a'));
});

describe('{{> other.key}}', () => {
  test('finds messages, plural keys, other namespaces and the base', () => {
    const files = {
      'pl/cart': { a: '{{> b}} {{> cart.b}} {{> common.day count=2}} {{> onlyBase}}', b: 'B' },
      'pl/common': { day_one: 'x', day_other: 'y' },
      'en/cart': { a: '', b: 'B', onlyBase: 'x' },
    };
    expect(brief(files)).toEqual(['warning missing-key onlyBase']);
  });

  test('an unknown key is an error, with the nearest one', () => {
    const [finding, ...rest] = findingsOf({ en: { a: 'x {{> shop.nmae}}', shop: { name: 'Shop' } } });
    expect([finding.severity, marked(finding), rest]).toEqual(['error', '{{> shop.nmae}}', []]);
    expect(finding.reason).toContain('Did you mean "shop.name"?');
  });

  test('what the other message reads counts, less its arguments', () => {
    const en = { a: 'Hi {{ name }}', b: 'Hi {{ name }}', c: 'Hi', d: '{{ who }}', who: '{{ name }}' };
    const pl = { a: '{{> who}}', b: '{{> d who=name}}', c: '{{> who}}', d: '{{ who }}', who: '{{ name }}' };
    expect(brief({ pl, en })).toEqual(['error unknown-variable c']);
  });

  test('a fault of the other message is reported once, and one of the two together at the caller', () => {
    expect(brief({ en: { a: '{{> b}}', b: '{{ x | uper }}' } })).toEqual(['error unknown-function b']);
    expect(brief({ en: { a: '{{> b n="many"}}', b: '{{ n | number }}' } })).toEqual(['error type-mismatch a']);
  });

  test('messages that name each other end', () => {
    const en = { a: '{{#if n}}{{> b n=n-1}}{{/if}}', b: '{{> a}}' };
    expect(brief({ pl: en, en })).toEqual([]);
  });

  test('a partial comes before a message', () => {
    const files = { pl: { a: '{{> b}}', b: '{{ x }}' }, en: { a: '{{ y }}', b: '{{ x }}' } };
    expect(brief(files, { partials: { b: '{{ y }}' } })).toEqual([]);
  });
});

test.each(SYNTAXES)('$t of a key that does not exist is a warning under the %s syntax', (_, options) => {
  const findings = findingsOf({ en: { a: '$t(brand) $t(barnd)', brand: 'x' } }, options);
  expect(
    findings.filter(({ code }) => code === 'unknown-key').map((each) => [each.severity, marked(each), each.reason]),
  ).toEqual([['warning', '$t(barnd)', 'There is no message "barnd". Did you mean "brand"?']]);
});

describe('under i18next', () => {
  test('$t finds what i18next finds', () => {
    const a = [
      '$t(b) $t(cart:b) $t(common:save) $t(save, {"ns": "common"}) $t(home) $t({{any}})',
      '$t(seat, {"count": 2}) $t(old, {"count": 2}) $t(pal, {"context": "f"}) $t(gone, {"defaultValue": "x"})',
    ].join(' ');
    const cart = { a, b: 'B', seat_one: 'x', seat_other: 'y', old: 'x', old_plural: 'y', pal_f: 'x' };
    const others = { 'en/common': { save: 'Save' }, 'en/translation': { home: 'Home' } };
    expect(brief({ 'en/cart': cart, ...others }, I18NEXT)).toEqual([]);
    expect(brief({ 'en/cart': { a: '$t(save) $t(common:home)' }, ...others }, I18NEXT)).toEqual(
      Array(2).fill('warning unknown-key a'),
    );
  });

  const en = { file: 'a file', file_plural: '{{count}} files' };
  const pl = { file_0: 'plik', file_1: '{{count}} pliki', file_2: '{{count}} plików' };

  test.each([
    ['pl', pl],
    ['pl', { file_one: 'plik', file_few: '{{count}} pliki', file_many: '{{count}} plików' }],
    ['de', { file: 'eine Datei', file_plural: '{{count}} Dateien' }],
    ['fr', { file: '{{count}} fichier', file_plural: '{{count}} fichiers' }],
    ['ja', { file_0: '{{count}}' }],
    ['ja', { file: '{{count}}' }],
    ['ar', Object.fromEntries([0, 1, 2, 3, 4, 5].map((number) => [`file_${number}`, '{{count}}']))],
  ])('the plural endings of %s suit those of the base: %j', (locale, messages) => {
    expect(brief({ [locale]: messages, en }, I18NEXT)).toEqual([]);
  });

  test.each([
    [{ ...pl, file_2: undefined }, /also needs "many"/],
    [{ ...pl, file_3: '{{count}}' }, /never picks the form "_3"/],
    [en, /also needs "few" .* and "many"/],
  ])('old endings that Polish lacks or never picks are found: %j', (messages, says) => {
    expect(findingsOf({ pl: messages, en }, I18NEXT).map(({ reason }) => reason)).toEqual([
      expect.stringMatching(says),
    ]);
  });

  test('languages may differ in their contexts', () => {
    const files = {
      pl: { left: '{{name}}', left_female: '{{name}}', left_vip: '{{nmae}}', pal: 'x', save: 'x' },
      en: { left: '{{name}}', pal: 'x', pal_male: 'x', save: 'x', save_draft: 'x' },
    };
    expect(brief(files, I18NEXT)).toEqual([
      'warning unused-variable left_vip',
      'error unknown-variable left_vip',
      'warning missing-key save_draft',
    ]);
  });

  test('a tag that a translation adds or drops is a warning', () => {
    const files = { pl: { a: '<2>{{user.name}}</2>' }, en: { a: '<1>{{user.name}}</1>' } };
    expect(brief(files, I18NEXT)).toEqual(['warning unused-variable a', 'warning unknown-variable a']);
  });
});

test.each([
  [
    '{{ lines | sum(l => l.price) }}',
    '{{ lines | sum(l => l.cena) }}',
    ['warning unused-variable a', 'error unknown-variable a'],
  ],
  ['{{ lines | sum(l => l.price) }}', '{{ lines | map:"price" | sum }}', []],
  ['{{ lines | json }}', '{{ lines | sum(l => l.price) }}', []],
  ['Hi {{ user.name }}', 'Cześć {{ user }}', ['warning type-mismatch a']],
  ['{{#link}}terms{{/link}}', '{{ link }}', ['warning type-mismatch a']],
  ['{{ name.length }}', '{{ name }}', []],
])('beside %s, the translation %s gives %j', (en, pl, found) => {
  expect(brief({ pl: { a: pl }, en: { a: en } })).toEqual(found);
});

test.each([
  ['{{p, currency(PLNN)}}', ['warning bad-argument a']],
  ['{{d, datetime(dateStyle: lng)}}', ['warning bad-argument a']],
  ['Cześć {{name}', ['warning syntax a']],
  ['{{p, currency(minimumFractionDigits: 0)}} {{l, list(type: unit)}} {{n, relativetime(week)}}', []],
])("under i18next's syntax, %s gives %j", (a, found) => {
  expect(brief({ pl: { a } }, I18NEXT)).toEqual(found);
});
