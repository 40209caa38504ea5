import Decimal from 'decimal.js';
import { compile, render } from 'pipelet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../outcome';

const items = '{{ n | plural(0="none", one="# item", other="# items") }}';
const files = '{{ n | plural(one="# plik", few="# pliki", many="# plików", other="# pliku") }}';

describe('plural', () => {
  test.each([
    [0, 'none'],
    [-0, 'none'],
    [0n, 'none'],
    ['0.00000000000000000000', 'none'],
    [1, '1 item'],
    [-1, '-1 item'],
    ['1.00', '1 item'],
    [new Decimal(1), '1 item'],
    [1.0004, '1 item'],
    [0.9995, '1 item'],
    [1.0005, '1.001 items'],
    [-0.0001, '0 items'],
    [25000, '25,000 items'],
    [100000000000000000001n, '100,000,000,000,000,000,001 items'],
    [null, ''],
  ])('the form agrees with the printed count of %s', (n, text) => {
    expect(render(items, { n })).toBe(text);
  });

  test.each([
    [1, '1 plik'],
    [22, '22 pliki'],
    [12, '12 plików'],
    [1.5, '1,5 pliku'],
    [1.9999, '2 pliki'],
    ['9007199254740993', '9\u00a0007\u00a0199\u00a0254\u00a0740\u00a0993 pliki'],
  ])('Polish picks the form for %s', (n, text) => {
    expect(render(files, { n }, { locale: 'pl' })).toBe(text);
  });

  test.each([
    ['1 | plural:"# item":"# items"', '1 item'],
    ['1 | plural(other="# things")', '1 things'],
    ['2 | plural("# item", other="# items")', '2 items'],
    ['2 | plural(other="## # ### #")', '# 2 #2 2'],
    ['1 | plural(one="", other="s")', ''],
    ['1 | plural(one="# star", other="# stars", digits=1)', '1.0 stars'],
    ['1.4 | plural(one="# star", other="# stars", digits=0)', '1 star'],
    ['1.005 | plural(other="#", digits=2)', '1.01'],
    ['1.5 | plural(1.5="one and a half", other="#")', 'one and a half'],
    ['12 | plural(0="none", 12="a dozen", other="#")', 'a dozen'],
    ['0 | plural(one="# vue", other="# vues", locale="fr")', '0 vue'],
  ])('%s gives %j', (expression, text) => {
    expect(render(`{{ ${expression} }}`)).toBe(text);
  });

  test('forms can come from the data, and differ from call to call', () => {
    const template = compile('{{ n | plural:one:other }}');
    expect(template({ n: 1, one: '# cat', other: '# cats' })).toBe('1 cat');
    expect(template({ n: 2, one: '# dog', other: '# dogs' })).toBe('2 dogs');
  });

  test('a locale that Intl has no data for gets English rules', () => {
    expect(render(items, { n: 1234.5 }, { locale: 'qaa' })).toBe('1,234.5 items');
  });

  test('many marks times a long count meet the output limit', () => {
    const error = errorOf(() => render('{{ 1e300 | plural(other=form) }}', { form: '# '.repeat(1e5) }));
    expect(error.code).toBe('limit');
  });
});

describe('ordinal, pluralForm and select', () => {
  test.each([
    ['1 | ordinal', '1st'],
    ['112 | ordinal', '112th'],
    ['1022 | ordinal', '1,022nd'],
    ['1 | ordinal(1="first")', 'first'],
    ['3 | ordinal(1="first")', '3rd'],
    ['2 | ordinal(one="#er", other="#e", locale="fr")', '2e'],
    ['1 | pluralForm', 'one'],
    ['1 | pluralForm(digits=1)', 'other'],
    ['2 | pluralForm(type="ordinal")', 'two'],
    ['5 | pluralForm(locale="pl")', 'many'],
    ['"m" | select(f="she", m="he")', 'he'],
    ['2 | select(1="gold", 2="silver")', 'silver'],
    ['(1 < 2) | select(true="yes", false="no")', 'yes'],
    ['"constructor" | select(other="they")', 'they'],
    ['"__proto__" | select(other="they")', 'they'],
    ['null | select(f="she", other="they")', 'they'],
    ['null | select(f="she")', ''],
  ])('%s gives %j', (expression, text) => {
    expect(render(`{{ ${expression} }}`)).toBe(text);
  });
});

test.each([
  ['"many" | plural:"a":"b"', 'bad-value', /a number/],
  ['1 | plural(one="a")', 'bad-argument', /"other"/],
  ['1 | plural(one="a", ohter="b")', 'bad-argument', /Did you mean "other"/],
  ['1 | plural(other="b", constructor="c")', 'bad-argument', /Unknown form/],
  ['1 | plural("a", "b", one="c")', 'bad-argument', /twice/],
  ['1 | plural(other="b", digits=1.5)', 'bad-argument', /whole number/],
  ['1 | plural(other="b", digits=9)', 'bad-argument', /up to 8/],
  ['1 | plural(other="b", locale="qaa")', 'bad-argument', /locale/],
  ['1 | ordinal(locale="de")', 'bad-argument', /English/],
  ['1 | pluralForm(type="ordnal")', 'bad-argument', /Did you mean "ordinal"/],
  ['"x" | select(f="she")', 'bad-value', /other/],
])('%s is refused', (expression, code, message) => {
  const error = errorOf(() => render(`{{ ${expression} }}`));
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
});
