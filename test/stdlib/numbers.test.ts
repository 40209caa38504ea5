import Decimal from 'decimal.js';
import { compile, render } from 'pipelet';
import { expect, test } from 'vitest';
import { errorOf } from '../outcome';
import { watchIntl } from './intl/harness';

test.each([
  ['n | number', 4321.126, '4,321.126'],
  ['n | number:0', -0.3, '0'],
  ['n | number:2', 1.005, '1.01'],
  ['n | number:0', -2.5, '-3'],
  ['n | number:1:2', 4321, '4,321.0'],
  ['n | number:"2"', 1, '1.00'],
  ['n | number:"de":1', 4321.126, '4.321,1'],
  ['n | number:"pt_BR"', 4321.5, '4.321,5'],
  ['n | number:"IN"', 1234567, '12,34,567'],
  ['n | number:null:1', 2, '2.0'],
  ['n | number(1, maximumFractionDigits=3)', 1.23456, '1.235'],
  ['n | number(0, signDisplay="always")', -0.2, '+0'],
  ['n | number(useGrouping=false)', 12345, '12345'],
  ['n | number(numberingSystem="deva")', 12, '१२'],
  ['n | number(style="currency", currency="EUR")', 2, '€2.00'],
  ['n | number(style="unit", unit="liter")', 2, '2 L'],
  ['n | number(2, roundingIncrement=5)', 1.025, '1.05'],
  ['n | number:0:9', '987654321.987654321', '987,654,321.987654321'],
  ['n | number:0', '0.49999999999999999999', '0'],
  ['n | number', '-0.00000000000000000001', '0'],
  ['n | number', '1000000000000000000000', '1,000,000,000,000,000,000,000'],
  ['n | number', '1.0000000000000e10', '10,000,000,000'],
  ['n | number', '1e-999999999', '0'],
  ['n | number', ' +12.50 ', '12.5'],
  ['n | number', new Decimal('1234567890123456789012.5'), '1,234,567,890,123,456,789,012.5'],
  ['n | number', null, ''],
  ['n | currency:"USD"', 9007199254740995n, '$9,007,199,254,740,995.00'],
  ['n | currency:"usd"', -0.001, '$0.00'],
  ['n | currency("USD", currencySign="accounting")', -0.001, '$0.00'],
  ['n | currency:"JPY"', 7.5, '¥8'],
  ['n | currency:"DE"', 4321.46, '4.321,46\u00a0€'],
  ['n | currency("DE", currency="USD")', 1, '1,00\u00a0$'],
  ['n | currency("DE", locale="en")', 1, '€1.00'],
  ['n | currency("USD", minor=true)', 70005, '$700.05'],
  ['n | currency("USD", minor=true)', 100.5, '$1.01'],
  ['n | currency("USD", minor=true)', 900719925474099301n, '$9,007,199,254,740,993.01'],
  ['n | currency("JPY", minor=true)', 700, '¥700'],
  ['n | currency("IQD", 3, minor=true)', 1500, 'IQD\u00a01.500'],
  ['n | currency("ISK", minor=2)', 350000, 'ISK\u00a03,500'],
  ['n | currency("BTC", 8, minor=8)', 150, 'BTC\u00a00.00000150'],
  ['n | currency("USD", minor=0)', 7, '$7.00'],
  ['n | fileSize', 0, '0 bytes'],
  ['n | fileSize', 1, '1 byte'],
  ['n | fileSize', 999, '999 bytes'],
  ['n | fileSize', '1000', '1 kB'],
  ['n | fileSize', 999_949, '999.9 kB'],
  ['n | fileSize', 999_950, '1 MB'],
  ['n | fileSize:0', -999_500, '-1 MB'],
  ['n | fileSize:2', 1005, '1.01 kB'],
  ['n | fileSize', 10n ** 19n, '10,000 PB'],
  ['n | fileSize(locale="de", unitDisplay="long")', 4.2e9, '4,2 Gigabyte'],
  ['n | percent', 0.285, '29%'],
  ['n | percentage:2', 0.01005, '1.01%'],
  ['n | compact', 1250000, '1.3M'],
  ['n | compact:"de"', 1250000, '1,3\u00a0Mio.'],
  ['n | unit:"kilometer":1', 12, '12.0 km'],
  ['n | unit:"day":"long"', 1, '1 day'],
])('%s of %s is %j, at first and once its format is learnt', (expression, n, text) => {
  const template = compile(`{{ ${expression} }}`);
  expect(new Set(Array.from({ length: 20 }, () => template({ n })))).toEqual(new Set([text]));
});

test("without a code, currency is the engine's", () => {
  expect(render('{{ 1 | currency }} {{ 1 | currency:0 }}', {}, { currency: 'EUR' })).toBe('€1.00 €1');
  expect(render('{{ 1 | currency }}', {}, { currency: 'GBP' })).toBe('£1.00');
});

test.each(['number', 'number(style="percent")', 'currency:code', 'currency("EUR", minor=true)'])(
  '%s needs no Intl once it is in steady use',
  (call) => {
    const observe = watchIntl();
    const template = compile(`{{ n | ${call} }}`, { locale: 'nb' });
    expect(observe(() => template({ n: 0, code: 'NOK' })).usedIntl).toBe(true);
    for (let n = 1; n < 20; n++) template({ n, code: 'NOK' });
    expect(observe(() => template({ n: '98765', code: 'NOK' })).usedIntl).toBe(false);
  },
);

test.each([
  ['"" | number', 'bad-value', /a number/],
  ['"12 kg" | number', 'bad-value', /a number/],
  ['true | number', 'bad-value', /a number/],
  ['"1e999999999" | number', 'bad-value', /1e308/],
  ['1 | number:"EUR"', 'bad-argument', /\| currency/],
  ['1 | number:"UK"', 'bad-argument', /country/],
  ['1 | number:"us"', 'bad-argument', /capitals/],
  ['1 | number:1.5', 'bad-argument', /whole number/],
  ['1 | number:1000', 'bad-argument', /whole number/],
  ['1 | number:3:1', 'bad-argument', /maximumFractionDigits/],
  ['1 | number:1:2:3', 'bad-argument', /a code before/],
  ['1 | number(signDisplay="sometimes")', 'bad-argument', /signDisplay/],
  ['1 | number(signDispaly="always")', 'bad-argument', /Did you mean "signDisplay"/],
  ['1 | number(useGrouping="false")', 'bad-argument', /true or false/],
  ['1 | number(numberingSystem="klingon")', 'bad-argument', /numberingSystem/],
  ['1 | number(currency="USD")', 'bad-argument', /style="currency"/],
  ['1 | number(notation=[1])', 'bad-argument', /a list/],
  ['1 | currency', 'bad-argument', /Name a currency/],
  ['1 | currency:"de"', 'bad-argument', /locale=/],
  ['1 | currency:"DOLLARS"', 'bad-argument', /such as "EUR"/],
  ['1 | currency("USD", minor="no")', 'bad-argument', /true or false/],
  ['1 | currency("USD", minor=1.5)', 'bad-argument', /count of decimals/],
  ['1 | fileSize:-1', 'bad-argument', /whole number/],
  ['1 | currency("BTC", minor=true)', 'bad-argument', /minor unit/],
  ['1 | unit:"kilometre"', 'bad-argument', /Did you mean "kilometer"/],
])('%s is refused', (expression, code, message) => {
  const error = errorOf(() => render(`{{ ${expression} }}`));
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
});

test('a stream of new formats meets the step limit', () => {
  const source = '{{#each range(1, 20) as a}}{{#each range(0, 20) as b}}{{ 1 | number(b, minimumIntegerDigits=a) }}';
  expect(errorOf(() => render(`${source}{{/each}}{{/each}}`, {}, { limits: { steps: 1e5 } })).code).toBe('limit');
});
