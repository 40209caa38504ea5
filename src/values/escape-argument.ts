import { type Escape, isEscaped } from './escape';
import { rounded } from './fraction';
import { ItemExpression } from './item-expression';
import { isDate } from './kinds';
import type { Meter } from './meter';
import { classText } from './text';

const ARGUMENT_STEPS = 4;

/**
 * An argument of a function that takes an escaped body. Its result is not escaped, so whatever it might print of its
 * arguments must be already. `apply` escapes one text.
 */
export function escapeArgument(
  run: Meter,
  given: unknown,
  escapeText: Escape,
  apply: (text: string) => string,
): unknown {
  const inner = (each: unknown) => escapeArgument(run, each, escapeText, apply);
  const value = rounded(given);
  run.pay?.(ARGUMENT_STEPS);
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof ItemExpression) return new ItemExpression((item, index) => inner(value.evaluate(item, index)));
  const text = typeof value === 'string' ? value : isDate(value) ? undefined : classText(value);
  return text === undefined ? value : isEscaped(value, escapeText) ? text : apply(text);
}
