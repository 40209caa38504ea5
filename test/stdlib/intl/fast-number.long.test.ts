import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numberFormatter } from '../../../src/stdlib/intl/number-format';
import { USES_BEFORE_LEARNING } from '../../../src/stdlib/intl/options';
import { LOCALES, replaceMethod, settingsFor, watchIntl } from './harness';

const settings = settingsFor();
const money = (currency, more = {}) => ({ style: 'currency', currency, ...more });

const REGULAR = [
  {},
  { maximumFractionDigits: 0 },
  { minimumFractionDigits: 1, maximumFractionDigits: 4 },
  { useGrouping: false },
  { useGrouping: 'always' },
  { useGrouping: 'min2' },
  { signDisplay: 'always' },
  { signDisplay: 'exceptZero' },
  { style: 'percent' },
  { style: 'percent', minimumFractionDigits: 2 },
  money('USD'),
  money('EUR'),
  money('JPY'),
  money('KWD'),
  money('CVE'),
  money('CHF', { currencyDisplay: 'code' }),
  money('USD', { currencySign: 'accounting' }),
  money('USD', { trailingZeroDisplay: 'stripIfInteger' }),
];

const IRREGULAR = [
  { notation: 'compact' },
  { notation: 'scientific' },
  { style: 'unit', unit: 'day', unitDisplay: 'long' },
  money('EUR', { currencyDisplay: 'name' }),
  { maximumSignificantDigits: 3 },
  { minimumIntegerDigits: 3 },
  { roundingMode: 'halfEven', maximumFractionDigits: 1 },
  { roundingPriority: 'lessPrecision', maximumFractionDigits: 1 },
  { roundingIncrement: 5, minimumFractionDigits: 2, maximumFractionDigits: 2 },
  { maximumFractionDigits: 15 },
];

function neighbour(value, ulps) {
  const bits = new BigInt64Array(new Float64Array([value]).buffer);
  bits[0] += BigInt(ulps);
  return new Float64Array(bits.buffer)[0];
}

const digits = fc
  .integer({ min: 1, max: 9 })
  .chain((length) => fc.integer({ min: -(10 ** length), max: 10 ** length }));
const places = fc.integer({ min: 1, max: 5 });
const ties = fc.tuple(digits, places).map(([whole, shift]) => Number(`${whole}5e-${shift}`));
const everyday = fc.oneof(
  digits,
  fc.tuple(digits, places).map(([whole, shift]) => whole / 10 ** shift),
  ties,
  fc.tuple(ties, fc.constantFrom(-1, 1)).map(([tie, ulps]) => neighbour(tie, ulps)),
  fc.double({ min: -1e9, max: 1e9, noNaN: true }),
);
const anyFinite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.tuple(fc.bigInt(-(10n ** 16n), 10n ** 16n), places).map(([whole, shift]) => Number(`${whole}5e-${shift}`)),
);

function warmed(locale, options) {
  const format = numberFormatter(settings, locale, options);
  for (let use = 0; use <= USES_BEFORE_LEARNING; use++) format(1, settings);
  return (value) => format(value, settings);
}

/** Intl's text, with its own way of leaving the sign off a zero. */
function reference(locale, options) {
  const intl = new Intl.NumberFormat(locale, options);
  const rounded = new Intl.NumberFormat('en', { ...options, signDisplay: 'negative' });
  return (value) => intl.format(value > 0 || /^[-(]/.test(rounded.format(value)) ? value : 0);
}

describe.each(LOCALES)('%s', (locale) => {
  test('everyday numbers are formatted without Intl, and equal its text', () => {
    const observe = watchIntl();
    for (const options of REGULAR) {
      const format = warmed(locale, options);
      const wanted = reference(locale, options);
      fc.assert(
        fc.property(everyday, (value) => {
          const { result, usedIntl } = observe(() => format(value));
          if (usedIntl || result !== wanted(value)) {
            expect({ options, result, usedIntl }).toEqual({ options, result: wanted(value), usedIntl: false });
          }
        }),
      );
    }
  });

  test('huge numbers and unusual options equal Intl too', () => {
    for (const options of [{}, money('USD'), { style: 'percent' }, ...IRREGULAR]) {
      const format = warmed(locale, options);
      const wanted = reference(locale, options);
      // ICU rounds a double to an increment inexactly, so it is a reference only for whole numbers.
      const values = options.roundingIncrement ? digits : fc.oneof(everyday, anyFinite);
      fc.assert(
        fc.property(values, (value) => format(value) === wanted(value)),
        { numRuns: 60 },
      );
    }
  });
});

test('the first uses learn nothing', () => {
  replaceMethod(Intl.NumberFormat.prototype, 'formatToParts', () => expect.unreachable());
  const format = numberFormatter(settings, 'de', {});
  expect([format(1234.5, settings), format(2, settings)]).toEqual(['1.234,5', '2']);
});

test('what is learnt is dropped if it disagrees with Intl', () => {
  const { formatToParts } = Intl.NumberFormat.prototype;
  replaceMethod(Intl.NumberFormat.prototype, 'formatToParts', function (value) {
    return formatToParts.call(this, value).map((part) => (part.type === 'group' ? { ...part, value: '_' } : part));
  });
  expect(warmed('en', {})(1234567)).toBe('1,234,567');
});
