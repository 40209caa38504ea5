// What a generated module calls for a formatter with constant arguments. Each is `(settings, plan, tools)`, and
// `plan-call.ts` says which to call, and with what. They check nothing, and only what a module names is bundled.
import type { Settings } from '../../values/contract';
import { patternFormat } from './date-pattern';
import { exponentOf } from './number-options';
import { type DatePlan, type DateTools, inZone, styledFormat } from './plain-date';
import { inMinorUnits, type NumberPlan, type NumberTools, numberFormat } from './plain-number';
import { type RelativePlan, relativeFormat } from './relative-time';
import { zoneNamedFormat } from './zone-names';

export { fastDates } from './date-tools';
export { numberFormatter as fastNumbers } from './number-format';
export { plainDates } from './plain-date';
export { plainNumbers } from './plain-number';
export { plainCounter } from './plain-plural';
export { fastCounter } from './plural-rules';

export function formatNumbers(settings: Settings, plan: NumberPlan, tools: NumberTools) {
  const format = numberFormat(settings, plan, tools);
  return (value: unknown) => format(value, settings);
}

/** For a plan whose `minor` is a number. */
export function formatMinorUnits(settings: Settings, plan: NumberPlan, tools: NumberTools) {
  const format = inMinorUnits(numberFormat(settings, plan, tools), plan.minor as number);
  return (value: unknown) => format(value, settings);
}

/** For minor units of the settings' currency, which takes the table of ISO 4217. */
export function formatIsoMinorUnits(settings: Settings, plan: NumberPlan, tools: NumberTools) {
  return formatMinorUnits(settings, { ...plan, minor: exponentOf(settings, plan) }, tools);
}

export function formatDates(settings: Settings, plan: DatePlan, tools: DateTools) {
  return inZone(settings, styledFormat(settings, plan, tools), plan.timeZone, tools);
}

export function formatZoneNamedDates(settings: Settings, plan: DatePlan, tools: DateTools) {
  return inZone(settings, zoneNamedFormat(settings, plan, tools), plan.timeZone, tools);
}

export function formatPatternDates(settings: Settings, plan: DatePlan, tools: DateTools) {
  return inZone(settings, patternFormat(settings, plan), plan.timeZone, tools);
}

export function formatRelativeDates(settings: Settings, plan: RelativePlan, tools: DateTools) {
  const format = relativeFormat(settings, plan, tools);
  return (value: unknown) => format(value, settings);
}
