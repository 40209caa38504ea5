// Printing under `escape`.
import { type Escape, isEscaped } from '../values/escape';
import { present, print, textOf } from './output';
import type { Run } from './run';
import { contextOf } from './settings';

/** Parts are never escaped, nor a body whose function's result is. */
export function isEscaping(run: Run): boolean {
  return run.parts === undefined && run.options.escape !== false;
}

/** Prints the value of a tag, escaped. */
export function printEscaped(run: Run, found: unknown, escapeText: Escape): string {
  if (!isEscaping(run)) return print(run, found);
  if (typeof found === 'string') return escapeText(found);
  const value = present(found);
  return isEscaped(value, escapeText) ? textOf(value) : escapeText(textOf(value));
}

/** Prints the value of a tag in a place that `strictHtml` has a rule of its own for. */
export function printPlaced(run: Run, found: unknown, place: Escape): string {
  return isEscaping(run) ? (place as Required<Escape>).value(present(found), contextOf(run)) : print(run, found);
}
