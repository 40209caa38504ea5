// The Intl functions of a module: resolved to a plan where the arguments are constants, and with fast paths if asked.
import type * as v1 from '../compiled/v1';
import { stdlib } from '../stdlib';
import type { Options } from '../stdlib/intl/options';
import { planCall } from '../stdlib/intl/plan-call';
import { resolveCount } from '../stdlib/intl/plural-rules';
import type { Settings, TemplateFunction } from '../values/contract';
import { type Code, call, literal } from './code';
import type { Module } from './module';

/** The whole functions without their fast paths, for arguments that come from the data. */
export const PLAIN_FUNCTIONS = new Map<TemplateFunction, keyof typeof v1>([
  [stdlib.compact, 'plainCompact'],
  [stdlib.currency, 'plainCurrency'],
  [stdlib.date, 'plainDate'],
  [stdlib.datetime, 'plainDatetime'],
  [stdlib.number, 'plainNumber'],
  [stdlib.ordinal, 'plainOrdinal'],
  [stdlib.percent, 'plainPercent'],
  [stdlib.plural, 'plainPlural'],
  [stdlib.relative, 'plainRelative'],
  [stdlib.time, 'plainTime'],
  [stdlib.unit, 'plainUnit'],
]);

/** Resolving only checks what the arguments name, and pays for that. */
const UNLIMITED = { charge() {} } as unknown as Settings;

export function writeCounter(module: Module, fastPaths: boolean | undefined): Code {
  return module.rule(fastPaths ? 'fastCounter' : 'plainCounter');
}

/** The standard function of this name for these arguments, if it has a plan. They have been checked. */
export function writePlanned(
  name: string,
  args: unknown[],
  named: Options,
  module: Module,
  fastPaths = false,
): Code | undefined {
  if (name === 'plural' || name === 'ordinal' || name === 'pluralForm') {
    const isOrdinal = (name === 'pluralForm' ? named.type : name) === 'ordinal';
    const plan = literal(resolveCount(UNLIMITED, isOrdinal ? 'ordinal' : 'cardinal', named.locale, named.digits));
    const counter = writeCounter(module, fastPaths);
    return name === 'pluralForm'
      ? call(module.rule('numbersBy'), module.rule('formatCategories'), plan, counter)
      : call(module.rule('formsBy'), plan, counter);
  }
  const planned = planCall(name, args, named, fastPaths);
  if (!planned) return undefined;
  const { format, plan, tools } = planned;
  const rule = tools.endsWith('Numbers') ? 'numbersBy' : 'datesBy';
  return call(module.rule(rule), module.rule(format), literal(plan), module.rule(tools));
}
