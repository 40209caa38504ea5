// Two values as one range. The end is mostly data, so these are set up on each call, and keep their formats.
import { BoundedCache } from '../values/cache';
import type { Settings } from '../values/contract';
import { lacks } from '../values/host-intl';
import { prepared } from './define';
import { instantOf } from './instant';
import { DATE_OPTIONS } from './intl/date-functions';
import { keyOfDate, resolveDate } from './intl/date-options';
import { dateRangeFormat, type RangeFormat } from './intl/date-range';
import type { DateLike } from './intl/date-value';
import { type Numeric, shiftPoint, toExact } from './intl/decimal';
import { numberOptionsOf } from './intl/number-functions';
import { exponentOf, type NumberKind, numberSetUp } from './intl/number-options';
import { build, type Formatter, type Options } from './intl/options';
import { exactly, type NumberPlan } from './intl/plain-number';

const RANGE_STEPS = 700;

const dateRanges = /* @__PURE__ */ new BoundedCache<string, RangeFormat>(200);
const setUpNumbers = /* @__PURE__ */ numberSetUp<Numeric[]>(numberRangeFormat);

/**
 * `dateRange:end` formats two dates as a range, without what they share. Further arguments are those of `date`.
 *
 * @example {{ "2026-03-01" | dateRange:"2026-03-05" }} → Mar 1 – 5, 2026
 * @example {{ "2026-03-28" | dateRange("2026-04-02", month="long", day="numeric") }} → March 28 – April 2
 */
export const dateRange = /* @__PURE__ */ prepared(
  (settings: Settings, end: DateLike | null, style?: string, named: Options = {}) => {
    const key = keyOfDate(settings, 'date', style, undefined, named);
    const format =
      dateRanges.get(key) ??
      dateRanges.set(key, dateRangeFormat(settings, resolveDate(settings, 'date', style, undefined, named)));
    return (start: DateLike) => (end === null ? null : format([start, end], named.timeZone, settings));
  },
  { takes: ['date', 'date', 'text?'], named: DATE_OPTIONS, returns: 'text' },
  { instantOf, yieldsBody: true },
);

function numberRangeFormat(settings: Settings, plan: NumberPlan): Formatter<Numeric[]> {
  const intl = build(settings, 'NumberFormat', plan.locale ?? settings.locale, {
    currency: settings.currency,
    ...plan,
  });
  const exponent = exponentOf(settings, plan);
  const format = exactly(intl);
  return (ends, current) => {
    current.charge(RANGE_STEPS);
    const amounts = ends.map((end) => shiftPoint(toExact(end), exponent));
    // What rounds to zero has no sign.
    const [start, end] = amounts.map((amount) => (format(amount) === format(0) ? 0 : `${amount}`)) as [number, number];
    return intl.formatRange?.(start, end) ?? lacks('NumberFormat.formatRange');
  };
}

/* @__NO_SIDE_EFFECTS__ */
function rangeFunction(kind: NumberKind) {
  return prepared(
    (
      settings: Settings,
      end: Numeric | null,
      code?: string | number,
      min?: number,
      max?: number,
      named: Options = {},
    ) => {
      const format = setUpNumbers(settings, kind, [code, min, max], named);
      return (start: Numeric) => (end === null ? null : format([start, end]));
    },
    {
      takes: ['number', 'number', 'text|number?', 'number?', 'number?'],
      named: numberOptionsOf(kind),
      returns: 'text',
    },
    { exact: true, yieldsBody: true },
  );
}

/**
 * `numberRange:end` formats two numbers as a range. Further arguments are those of `number`.
 *
 * @example {{ 3 | numberRange:5 }} → 3–5
 * @example {{ 1.5 | numberRange(2, style="unit", unit="kilogram") }} → 1.5–2 kg
 */
export const numberRange = /* @__PURE__ */ rangeFunction('decimal');

/**
 * `currencyRange:end` formats two amounts of money as a range. Further arguments are those of `currency`.
 *
 * @example {{ 3 | currencyRange:5:"USD" }} → $3.00 – $5.00
 * @example {{ 1000 | currencyRange(2500, "EUR", 0, minor=true) }} → €10 – €25
 */
export const currencyRange = /* @__PURE__ */ rangeFunction('currency');
