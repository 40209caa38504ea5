// The Intl formatters without their fast paths, for a generated call whose arguments come from the data.

import type { Settings } from '../../values/contract';
import { dateFunction, datetimeFunction, relativeFunction } from './date-functions';
import { dateSetUp } from './date-options';
import { readMoment, refuseDateShaped } from './date-value';
import { numberFunction, unitFunction } from './number-functions';
import { numberSetUp, numbersBy } from './number-options';
import { plainDates } from './plain-date';
import { plainNumbers } from './plain-number';
import { instantOfMoment } from './plain-zone';

const numbers = /* @__PURE__ */ numberSetUp(/* @__PURE__ */ numbersBy(plainNumbers));
const dates = /* @__PURE__ */ dateSetUp(plainDates);

/** As `instantOf`, for the comparisons of a generated module. */
export function plainInstantOf(value: unknown, settings: Settings): number | undefined {
  return instantOfMoment(
    readMoment(value, settings, plainDates.zone) ?? refuseDateShaped(value),
    settings,
    plainDates.zone,
  );
}

export const plainNumber = /* @__PURE__ */ numberFunction(numbers, 'decimal');
export const plainCurrency = /* @__PURE__ */ numberFunction(numbers, 'currency');
export const plainPercent = /* @__PURE__ */ numberFunction(numbers, 'percent');
export const plainCompact = /* @__PURE__ */ numberFunction(numbers, 'compact');
export const plainUnit = /* @__PURE__ */ unitFunction(numbers);
export const plainDate = /* @__PURE__ */ dateFunction(dates, 'date', {});
export const plainTime = /* @__PURE__ */ dateFunction(dates, 'time', {});
export const plainDatetime = /* @__PURE__ */ datetimeFunction(dates, {});
export const plainRelative = /* @__PURE__ */ relativeFunction(plainDates, {});
