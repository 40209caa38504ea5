// The plural category of a `count`, by the rule that `plural` uses.
import { fail, quote } from '../diagnostics/error';
import { toExact } from '../stdlib/intl/decimal';
import { counterFor } from '../stdlib/intl/plural-rules';
import type { Categorize } from '../translator/plural-keys';
import type { Settings } from '../values/contract';
import { describe } from '../values/kinds';
import { asNumeric } from '../values/numeric';

export const categorize: Categorize = (locale, type, key) => {
  // One count is picked for, outside any render, so there is nothing to charge.
  const settings = { locale, charge() {} } as unknown as Settings;
  const { category } = counterFor(settings, type, undefined, undefined);
  return (count) => {
    if (asNumeric(count) === undefined)
      fail('bad-value', `The message ${quote(key)} needs a number as "count", but got ${describe(count)}.`);
    return category(toExact(count), settings);
  };
};
