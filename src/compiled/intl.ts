// The Intl functions, with their constant arguments resolved to a plan, and plurals without the fast paths.
import { prepared } from '../stdlib/define';
import { toExact } from '../stdlib/intl/decimal';
import { type FormArguments, formsFormat } from '../stdlib/intl/forms-format';
import { CATEGORIES, type Counter, type CountPlan, plainCounter } from '../stdlib/intl/plain-plural';
import { formsFunction } from '../stdlib/intl/plural-forms';
import { resolveCount } from '../stdlib/intl/plural-rules';
import { BoundedCache } from '../values/cache';
import type { DefinedFunction, Settings } from '../values/contract';

type Format<Plan, Tools> = (settings: Settings, plan: Plan, tools: Tools) => (value: never) => string;

export type MakeCounter = (settings: Settings, plan: CountPlan) => Counter;

/** A function that formats numbers by a plan, whatever its arguments. `tools` has the fast paths, or not. */
export function numbersBy<Plan, Tools>(format: Format<Plan, Tools>, plan: Plan, tools: Tools): DefinedFunction {
  return prepared((settings) => format(settings, plan, tools), { takes: ['number'], returns: 'text' }, { exact: true });
}

/** The same for dates. */
export function datesBy<Plan, Tools>(format: Format<Plan, Tools>, plan: Plan, tools: Tools): DefinedFunction {
  return prepared((settings) => format(settings, plan, tools), { takes: ['date'], returns: 'text' });
}

/** `pluralForm`, as a format for `numbersBy`. */
export function formatCategories(settings: Settings, plan: CountPlan, counter: MakeCounter) {
  const { category } = counter(settings, plan);
  return (count: unknown) => CATEGORIES[category(toExact(count), settings)] as string;
}

/** `plural` or `ordinal`, for forms that were checked when building. */
export function formsBy(plan: CountPlan, counter: MakeCounter): DefinedFunction {
  return prepared(
    (settings, ...forms: FormArguments) =>
      formsFormat(settings, counter(settings, plan), plan.type === 'ordinal', forms),
    { takes: ['number', 'text?', 'text?'], named: true, returns: 'text' },
    { exact: true },
  );
}

const counters = /* @__PURE__ */ new BoundedCache<string, Counter>(500);

function plainCounterFor(settings: Settings, type: Intl.PluralRuleType, tag: unknown, digits: unknown): Counter {
  const plan = resolveCount(settings, type, tag, digits);
  const key = `${plan.locale ?? settings.locale} ${type} ${plan.digits}`;
  return counters.get(key) ?? counters.set(key, plainCounter(settings, plan));
}

/** `plural`, for forms that are worked out when rendering. */
export const plainPlural = /* @__PURE__ */ formsFunction('cardinal', plainCounterFor);

/** `ordinal`, for forms that are worked out when rendering. */
export const plainOrdinal = /* @__PURE__ */ formsFunction('ordinal', plainCounterFor);
