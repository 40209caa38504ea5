import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { generateTables, tablesFile } from '../../../scripts/generate-tables.mjs';
import { findCountry, minorUnitOf } from '../../../src/stdlib/intl/countries';

const require = createRequire(import.meta.url);

test('the committed tables are what scripts/generate-tables.mjs writes', () => {
  expect(readFileSync(tablesFile, 'utf8')).toBe(generateTables());
});

test('every pair of letters is a country just when CLDR gives it a currency, and then has that currency', () => {
  const { region } = require('cldr-core/supplemental/currencyData.json').supplemental.currencyData;
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  for (const code of letters.flatMap((first) => letters.map((second) => first + second))) {
    const tender = (region[code] ?? []).flatMap(Object.entries).find(([, use]) => !use._to && !use._tender);
    expect([code, findCountry(code)?.currency]).toEqual([code, tender?.[0]]);
  }
});

test.each([
  ['DE', 'de-DE'],
  ['CH', 'de-CH'],
  ['BR', 'pt-BR'],
  ['TW', 'zh-TW'],
  ['PY', 'es-PY'],
])('%s has the locale %s', (code, locale) => {
  expect(findCountry(code).locale).toBe(locale);
});

test('every ISO 4217 currency has its exponent, and other codes have none', () => {
  for (const { code, digits } of require('currency-codes').data)
    expect([code, minorUnitOf(code)]).toEqual([code, digits]);
  expect(['BTC', 'ITL', 'ADA'].map(minorUnitOf)).toEqual([undefined, undefined, undefined]);
});
