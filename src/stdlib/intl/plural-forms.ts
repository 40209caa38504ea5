// The arguments of `plural` and `ordinal`.
import { fail, quote } from '../../diagnostics/error';
import { didYouMean } from '../../diagnostics/suggest';
import type { Settings } from '../../values/contract';
import { decimalText } from '../../values/numeric';
import { unwrap } from '../../values/safe';
import { prepared } from '../define';
import { type Exact, toExact } from './decimal';
import { formsFormat } from './forms-format';
import type { Options } from './options';
import { CATEGORIES, type counterFor } from './plural-rules';

const EXACT_STEPS = 10;

function exactCount(name: string, settings: Settings): Exact {
  if (name.length === 1 && name >= '0' && name <= '9') return Number(name);
  settings.charge(EXACT_STEPS + name.length);
  if (decimalText(name)) return toExact(name);
  const advice = didYouMean(name, [...CATEGORIES, 'digits', 'locale']);
  return fail('bad-argument', `Unknown form ${quote(name)}.${advice || ` Use a number or ${CATEGORIES.join(', ')}.`}`);
}

/** `plural` or `ordinal`, with the counters that `counterOf` gives. */
/* @__NO_SIDE_EFFECTS__ */
export function formsFunction(type: Intl.PluralRuleType, counterOf: typeof counterFor) {
  const isOrdinal = type === 'ordinal';
  const advice = isOrdinal
    ? ', as in ordinal(other="#."). Only English has its endings built in.'
    : ', as in plural(one="# item", other="# items").';
  return prepared(
    (settings: Settings, one?: string, other?: string, named: Options = {}) => {
      const own = (name: string) => (Object.hasOwn(named, name) ? unwrap(named[name]) : undefined);
      const twice =
        one !== undefined && own('one') !== undefined
          ? 'one'
          : other !== undefined && own('other') !== undefined && 'other';
      if (twice) fail('bad-argument', `The form "${twice}" is given twice, by position and by name.`);
      const counter = counterOf(settings, type, own('locale'), own('digits'));
      return formsFormat(settings, counter, isOrdinal, [one, other, named], exactCount, advice);
    },
    { takes: ['number', 'text?', 'text?'], named: true, returns: 'text' },
    { exact: true, forms: true },
  );
}
