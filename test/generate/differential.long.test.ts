import fc from 'fast-check';
import { createMessages } from 'pipelet/compiled';
import { strictHtml } from 'pipelet/html';
import { icu } from 'pipelet/icu';
import { createMessages as createByEngine } from 'pipelet/messages';
import { i18next, mustache } from 'pipelet/syntax';
import { expect, test } from 'vitest';
import { data, options, templates } from '../grammar';
import { outcomeOf } from '../outcome';
import * as grammars from './grammars';
import { builtCatalog, byEngine, byModule } from './modules';

const { oddData } = grammars;
const RUNS = fc.readConfigureGlobal().numRuns;
const any = fc.constantFrom;
const now = () => new Date(1772388300000);

const settings = fc.record({
  locale: any('en-US', 'pl', 'ar-EG'),
  timeZone: any('UTC', 'Europe/Oslo'),
  currency: any('EUR', 'KWD'),
  missing: any(undefined, 'error', 'empty', 'keep'),
  escape: any(undefined, false, 'html', 'json', 'url', 'shell', 'csv'),
  expose: any(undefined, [grammars.Account]),
  fastPaths: fc.boolean(),
});

/** Also sees to it that the property is not held up by errors alone. */
function expectSameOutcomes(sources, values, choices, fixed = {}) {
  let rendered = 0;
  let runs = 0;
  fc.assert(
    fc.property(sources, values, choices, (source, given, chosen) => {
      const all = { ...chosen, now, ...fixed };
      const expected = byEngine(source, given, all);
      runs += 1;
      rendered += Number(typeof expected.text === 'string');
      expect(byModule(source, given, all)).toStrictEqual(expected);
    }),
    { numRuns: Math.ceil(RUNS / 2) },
  );
  expect(rendered / runs).toBeGreaterThan(0.3);
}

test('a module renders a random template as the engine does', () => {
  expectSameOutcomes(templates(), fc.constant(data), settings, options);
});

test('a module calls every standard function as the engine does', () => {
  expectSameOutcomes(templates({ wild: true }), fc.constant(data), settings, options);
});

test('a module makes the same of a value of any kind', () => {
  expectSameOutcomes(grammars.valueTemplates, oddData, settings, { globals: { y: 'global' } });
});

test('a module escapes piped bodies, partials and layouts in the same way', () => {
  expectSameOutcomes(grammars.markup, oddData, settings, { partials: grammars.markupPartials });
});

test('a module escapes by place as strictHtml does', () => {
  expectSameOutcomes(grammars.markup, oddData, settings, { partials: grammars.markupPartials, escape: strictHtml });
});

test('a module renders ICU as the engine does', () => {
  expectSameOutcomes(grammars.icuMessages, oddData, settings, { syntax: icu() });
});

test("a module renders i18next's syntax as the engine does", () => {
  expectSameOutcomes(grammars.i18nextMessages(), oddData, settings, { syntax: i18next() });
});

test('a module renders Mustache as the engine does', () => {
  const fixed = { syntax: mustache(), partials: grammars.mustachePartials };
  expectSameOutcomes(grammars.mustacheTemplates, oddData, settings, fixed);
});

const KEYS = ['a', 'b', 'day_one', 'day_few', 'day_other', 'day_zero', 'b_f'];
const native = fc
  .array(
    any(
      'text',
      '\n',
      '{{ x }}',
      '{{ count | number }}',
      '{{#b}}{{ y }}{{/b}}',
      '{{> b}}',
      '{{> day count=2}}',
      '\n{{> a}}\n',
      '{{> no}}',
      '{{#> b}}{{ x }}{{/b}}',
      '{{> @body}}',
    ),
    { maxLength: 3 },
  )
  .map((pieces) => pieces.join(''));
const nesting = grammars.i18nextMessages([
  '$t(b)',
  '$t(day, {"count": 2})',
  '$t(no)',
  '$t(no, {"defaultValue": "d"})',
  '$t({{x}})',
]);

test.each([
  ['the native syntax', native, undefined],
  ["i18next's syntax", nesting, i18next()],
])('generated catalogs in %s give the same t', (_, message, syntax) => {
  const catalog = fc.dictionary(any(...KEYS), message, { noNullPrototype: true, minKeys: 2 });
  const extra = any({}, { context: 'f' }, { defaultValue: 'none' }, { count: 0 }, { count: 3 });
  fc.assert(
    fc.property(catalog, catalog, oddData, extra, settings, fc.boolean(), (en, pl, values, more, chosen, reports) => {
      const { missing, escape: escaping, fastPaths, expose, timeZone, currency } = chosen;
      const given = Object.getPrototypeOf(values) === Object.prototype ? { ...values, ...more } : values;
      const building = { missing, escape: escaping, syntax };
      const outcomesOf = (create, catalogs, added) => {
        const failures = [];
        const onFailure = reports
          ? ({ code }, where) => failures.push(`${code} ${where.locale}/${where.key}`)
          : undefined;
        const t = create(catalogs, {
          locale: 'pl-PL',
          fallback: 'en',
          onFailure,
          expose,
          timeZone,
          currency,
          ...added,
        });
        const outputs = ['a', 'b', 'day', 'no'].map((key) => [
          t.has(key),
          outcomeOf(() => t(key, given)),
          outcomeOf(() => t.parts(key, given)),
        ]);
        return { outputs, failures };
      };
      const build = (messages, locale) => builtCatalog(messages, locale, { ...building, fastPaths });
      expect(outcomesOf(createMessages, { en: build(en, 'en'), pl: build(pl, 'pl') })).toStrictEqual(
        // A module has no limit on depth, which could end a circle of messages a few turns sooner.
        outcomesOf(createByEngine, { en, pl }, { ...building, limits: { depth: 1000 } }),
      );
    }),
    { numRuns: Math.ceil(RUNS / 6) },
  );
});
