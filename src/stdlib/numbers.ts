import type { Settings } from '../values/contract';
import { prepared } from './define';
import { type Numeric, shiftPoint, toExact } from './intl/decimal';
import { numberFormatter } from './intl/number-format';
import { numberFunction, unitFunction } from './intl/number-functions';
import { numberSetUp, numbersBy } from './intl/number-options';
import type { Options } from './intl/options';

const setUp = /* @__PURE__ */ numberSetUp(/* @__PURE__ */ numbersBy(numberFormatter));

/**
 * Formats a number. It takes `[code]:[min]:[max]`: a locale or a country, then the least and most decimals (max
 * defaults to min); and by name `locale` and the options of Intl.NumberFormat.
 *
 * @example {{ 4321.126 | number }} → 4,321.126
 * @example {{ 1.005 | number:2 }} → 1.01
 * @example {{ 4321.126 | number:"DE":1 }} → 4.321,1
 * @example {{ 5 | number(signDisplay="always") }} → +5
 */
export const number = /* @__PURE__ */ numberFunction(setUp, 'decimal');

/**
 * Formats money. It takes `[code]:[min]:[max]`: an ISO 4217 code or a country (else the `currency` option), then
 * decimals; the named arguments of `number`; and `minor=true` for an amount in ISO 4217 minor units, such as cents,
 * or `minor=2` for minor units of that many decimals, whatever the currency.
 *
 * @example {{ 1234.5 | currency:"USD" }} → $1,234.50
 * @example {{ 1234.5 | currency:"GB":0 }} → £1,235
 * @example {{ 1999 | currency("EUR", minor=true) }} → €19.99
 * @example {{ 350000 | currency("JPY", minor=2) }} → ¥3,500
 * @example {{ -5 | currency("USD", currencySign="accounting") }} → ($5.00)
 */
export const currency = /* @__PURE__ */ numberFunction(setUp, 'currency');

/**
 * Formats a fraction as a percentage. It takes the arguments of `number`.
 *
 * @example {{ 0.256 | percent }} → 26%
 * @example {{ 0.256 | percent:1 }} → 25.6%
 */
export const percent = /* @__PURE__ */ numberFunction(setUp, 'percent');

/**
 * Another name for `percent`.
 *
 * @example {{ 0.5 | percentage:1 }} → 50.0%
 */
export const percentage = percent;

/**
 * Shortens a large number. It takes the arguments of `number`.
 *
 * @example {{ 1250000 | compact }} → 1.3M
 * @example {{ 1250000 | compact(2, compactDisplay="long") }} → 1.25 million
 */
export const compact = /* @__PURE__ */ numberFunction(setUp, 'compact');

/**
 * Formats a measure. It takes `unit:[width]:[min]:[max]`: one of Intl's units, then "short", "long" or "narrow", then
 * decimals; and the named arguments of `number`.
 *
 * @example {{ 12.5 | unit:"kilometer" }} → 12.5 km
 * @example {{ 88.4 | unit:"mile-per-hour":"long":0 }} → 88 miles per hour
 */
export const unit = /* @__PURE__ */ unitFunction(setUp);

const SIZE_STEPS = 20;
const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];

/**
 * Formats a number of bytes in the fitting decimal unit, of which each is 1000 of the last. It takes `[min]:[max]`
 * decimals, by default up to one; and by name `locale` and `unitDisplay`.
 *
 * @example {{ 4200000000 | fileSize }} → 4.2 GB
 * @example {{ 1536 | fileSize:2 }} → 1.54 kB
 * @example {{ 512 | fileSize }} → 512 bytes
 */
export const fileSize = /* @__PURE__ */ prepared(
  (settings: Settings, min?: number, max?: number, named: Options = {}) => {
    const most = max ?? min ?? 1;
    // Intl's short form is "512 byte".
    const formatIn = (power: number) =>
      setUp(settings, 'unit', power ? [null, min ?? 0, most] : ['long', 0, 0], { ...named, unit: SIZE_UNITS[power] });
    const formats = [formatIn(0), formatIn(1)];
    return (value: Numeric): string => {
      settings.charge(SIZE_STEPS);
      const bytes = toExact(value);
      let power = 0;
      // A size that would round to 1000 is 1 of the next unit.
      while (power < 5 && Math.abs(Number(shiftPoint(bytes, 3 * power))) >= 1000 - 0.5 / 10 ** (power && most)) power++;
      formats[power] ??= formatIn(power);
      return (formats[power] as (value: Numeric) => string)(shiftPoint(bytes, 3 * power));
    };
  },
  { takes: ['number', 'number?', 'number?'], named: ['locale', 'unitDisplay'], returns: 'text' },
  { exact: true, yieldsBody: true },
);
