import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainCounter } from '../../../src/stdlib/intl/plain-plural';
import { CATEGORIES, counterFor, pluralCategories, resolveCount } from '../../../src/stdlib/intl/plural-rules';
import { LOCALES, settingsFor, watchIntl } from './harness';

const { supplemental } = createRequire(import.meta.url)('cldr-core/supplemental/plurals.json');
const languages = Intl.PluralRules.supportedLocalesOf(Object.keys(supplemental['plurals-type-cardinal']));

function categoryIn(locale, type = 'cardinal', digits = undefined) {
  const settings = settingsFor({ locale });
  const { category } = counterFor(settings, type, undefined, digits);
  return (count) => CATEGORIES[category(count, settings)];
}

test.each(['cardinal', 'ordinal'])('remembered %s categories equal Intl in every language', (type) => {
  const observe = watchIntl();
  const endings = [1, 2, 3, 5, 8, 11, 12, 21, 80, 100, 101, 111, 800];
  const counts = [0, ...endings, 1000, 1e5, 1e6, 2e6, 4e4, 2 ** 40];
  counts.push(...[1e3, 2e4, 1e5, 1e6, 7e8].flatMap((size) => endings.map((ending) => size + ending)));
  expect(languages.length).toBeGreaterThan(150);
  for (const locale of languages) {
    const [category, rules] = [categoryIn(locale, type), new Intl.PluralRules(locale, { type })];
    const wrong = [...counts, ...counts.map((count) => -count)].filter((n) => category(n) !== rules.select(n));
    expect({ locale, wrong }).toEqual({ locale, wrong: [] });
    expect(observe(() => category(55_021))).toEqual({ result: rules.select(55_021), usedIntl: false });
  }
});

test.each(LOCALES)('in %s, the category is that of the count as printed', (locale) => {
  const counts = fc.tuple(fc.integer({ min: -3e6, max: 3e6 }), fc.nat(5)).map(([n, shift]) => n / 10 ** shift);
  for (const digits of [undefined, 0, 1, 2]) {
    const rounding = { minimumFractionDigits: digits, maximumFractionDigits: digits };
    const printed = new Intl.NumberFormat('en', { ...rounding, useGrouping: false });
    const [category, rules] = [categoryIn(locale, 'cardinal', digits), new Intl.PluralRules(locale, rounding)];
    fc.assert(
      fc.property(counts, (count) => category(count) === rules.select(Number(printed.format(count)))),
      { numRuns: 100 },
    );
  }
});

test('the last digits of a count too long for a double decide', () => {
  expect(['100000000000000000001', '100000000000000000003', '1e21'].map(categoryIn('ru'))).toEqual([
    'one',
    'few',
    'many',
  ]);
  expect(categoryIn('en')('100000000000000000001')).toBe('other');
});

test("pluralCategories lists a locale's categories in CLDR's order", () => {
  expect(pluralCategories('pl', 'cardinal')).toEqual(['one', 'few', 'many', 'other']);
  expect(pluralCategories('en', 'ordinal')).toEqual(['one', 'two', 'few', 'other']);
  expect(pluralCategories('ja', 'cardinal')).toEqual(['other']);
});

test.each(['en', 'pl', 'ar', 'fr', 'lv', 'cy'])('in %s, the counter without fast paths counts alike', (locale) => {
  const settings = settingsFor({ locale });
  const counts = fc.tuple(fc.integer({ min: -3e6, max: 3e6 }), fc.nat(5)).map(([n, shift]) => n / 10 ** shift);
  for (const [type, digits] of [['cardinal'], ['cardinal', 1], ['ordinal']]) {
    const plain = plainCounter(settings, resolveCount(settings, type, undefined, digits));
    const fast = counterFor(settings, type, undefined, digits);
    const both = ({ category, print }, count) => [category(count, settings), print(count, settings)].join();
    fc.assert(fc.property(fc.oneof(counts, fc.nat(30)), (count) => both(plain, count) === both(fast, count)));
  }
});
