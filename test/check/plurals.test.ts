import { check } from 'pipelet';
import { icu } from 'pipelet/icu';
import { describe, expect, test } from 'vitest';

const reasons = (source, locale, options = {}) => check(source, { locale, ...options }).map(({ reason }) => reason);

describe('plural forms', () => {
  test('"zero" in English points to an exact count, as the syntax writes one', () => {
    expect(reasons('{{ n | plural(zero="a", one="b", other="c") }}', 'en')).toEqual([
      'The locale "en" never picks the form "zero". For exactly 0, write 0="…".',
    ]);
    expect(reasons('{n, plural, zero {a} one {b} other {c}}', 'en', { syntax: icu() })).toEqual([
      'The locale "en" never picks the form "zero". For exactly 0, write =0 {…}.',
    ]);
  });

  test('absent forms are one warning, with the counts that need them', () => {
    expect(reasons('{{ n | plural(0="none", one="a", other="b") }}', 'pl')).toEqual([
      'The locale "pl" also needs "few" (2, 3, 4…) and "many" (5, 6, 7…). Add a form for each.',
    ]);
  });

  test.each([
    ['{{ n | plural:"a":"b" }}', 'fr'],
    ['{{ n | plural(one="a", many="b", other="c") }}', 'fr'],
    ['{{ n | plural(one="a", few="b", other="c") }}', 'cs'],
    ['{{ n | plural(1="a", other="b") }}', 'en'],
    ['{{ n | plural(other="# stars", digits=1) }}', 'en'],
    ['{{ n | plural:"# 件":"# 件" }}', 'ja'],
    ['{{ n | plural(one="a", other="b", locale="en") }}', 'pl'],
    ['{{ n | plural(one="a", other="b", locale=language) }}', 'pl'],
    ['{{ n | ordinal }}', 'en'],
    ['{{ n | ordinal(other="#.") }}', 'de'],
    ['{{#match n | pluralForm}}{{when "one"}}a{{when "few", "many"}}b{{/match}}', 'pl'],
  ])('%s is sound in %s', (source, locale) => {
    expect(reasons(source, locale)).toEqual([]);
  });

  test.each([
    ['{{ n | plural(1="a", few="b", many="c", other="d") }}', 'ru', '"one" (21, 31, 41…)'],
    ['{{ n | plural(one="a", many="b", other="c") }}', 'pl', '"few" (2, 3, 4…)'],
    ['{{ n | plural(zero="a", one="b", two="c", few="d", other="e") }}', 'ar', '"many" (11, 12, 13…)'],
    ['{{ n | plural(one="a", few="b", other="c") }}', 'pl', '"many" (0, 5, 6…)'],
    ['{{ n | plural:"a":"b" }}', 'ja', 'never picks the form "one"'],
    ['{{ n | ordinal(one="#st", two="#nd", other="#th") }}', 'en', '"few" (3, 23, 33…)'],
    ['{{#match n | pluralForm}}{{when "one"}}a{{/match}}', 'en', '"other" (0, 2, 3…)'],
  ])('%s is not sound in %s', (source, locale, reason) => {
    expect(reasons(source, locale)).toEqual([expect.stringContaining(reason)]);
  });

  test.each([
    ['{n, plural, =1 {a} other {b}}', 'en', 0],
    ['{n, plural, offset:1 =1 {a} other {b}}', 'en', 1],
    ['{n, plural, offset:1 =2 {a} other {b}}', 'en', 0],
    ['{n, plural, one {a} other {b}}', 'ru', 1],
    ['{n, plural, eins {a} one {a} other {a}}', 'de', 1],
    ['{n, selectordinal, one {a} two {b} few {c} other {d}}', 'en', 0],
  ])('ICU: %s in %s has %i warnings', (source, locale, count) => {
    expect(reasons(source, locale, { syntax: icu() })).toHaveLength(count);
  });

  test("a user's own plural is left alone", () => {
    expect(reasons('{{ n | plural:"a":"b" }}', 'pl', { formatters: { plural: String } })).toEqual([]);
  });
});

test('in an ICU message, other may stand for the many of Russian', () => {
  expect(check('{n, plural, one {a} few {b} other {c}}', { syntax: icu(), locale: 'ru' })).toEqual([]);
});
