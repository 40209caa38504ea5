import { compile } from 'pipelet';
import { expect, test } from 'vitest';
import { ignoredOptions } from '../../../src/stdlib/intl/ignored-options';

const CALLS = [
  ['number', {}],
  ['number', { style: 'currency' }],
  ['number', { style: 'unit', unit: 'meter' }],
  ['number', { maximumSignificantDigits: 2 }],
  ['number', { maximumSignificantDigits: 2, roundingPriority: 'morePrecision' }],
  ['percent', {}],
  ['compact', {}],
  ['currency', {}],
  ['currency', { currencyDisplay: 'name' }],
  ['currency', { notation: 'compact' }],
  ['currency', { notation: 'scientific' }],
];
const OPTIONS = [
  ['currencySign', 'accounting'],
  ['currencyDisplay', 'code'],
  ['unitDisplay', 'long'],
  ['compactDisplay', 'long'],
  ['maximumFractionDigits', 1],
  ['signDisplay', 'always'],
];

function texts(name, named) {
  const written = Object.entries(named).map(([option, value]) => `${option}=${JSON.stringify(value)}`);
  const template = compile(`{{ n | ${name}(${written}) }}`, { currency: 'USD' });
  return [-5.678, 0.12345, 12_345_678, -12_345_678].map((n) => template({ n })).join();
}

test.each(CALLS)('in %s with %j, an option is reported if and only if it changes nothing', (name, others) => {
  const reported = OPTIONS.filter(([option, value]) => ignoredOptions(name, { ...others, [option]: value }).length);
  const idle = OPTIONS.filter(([option, value]) => texts(name, { ...others, [option]: value }) === texts(name, others));
  expect(reported).toEqual(idle);
});

test('what comes from the data, and another function, get the benefit of the doubt', () => {
  expect(ignoredOptions('number', { style: undefined, currencySign: 'accounting' })).toEqual([]);
  expect(ignoredOptions('number', { currencySign: null })).toEqual([]);
  expect(ignoredOptions('fileSize', { unitDisplay: 'long' })).toEqual([]);
  expect(ignoredOptions('number', { currencySign: undefined })).toMatchObject([{ option: 'currencySign' }]);
});
