// Printing. Generated code only ever joins strings, so an output that keeps objects writes a mark in the place of each.
import { fail, quote } from '../diagnostics/error';
import { rounded } from '../values/fraction';
import { isThenable, refusePromise } from '../values/kinds';
import { Missing } from '../values/missing';
import { isKept, isSpliced } from '../values/parts';
import { safe, unwrap } from '../values/safe';
import { asText } from '../values/text';
import type { Run } from './run';

/** Twice, it marks an object. Where text holds it, it is followed by another character, so no text can pose as a mark. */
export const MARK = '\0';
const OBJECT = '\0\0';
const ITSELF = '\0-';

/** Writes text as it is. Generated code calls it only for a text that holds a NUL. */
export function verbatim(run: Run, text: string): string {
  return run.parts ? text.replaceAll(MARK, ITSELF) : text;
}

export function refuseMissing(key: string | number): never {
  return fail('missing-value', `${quote(String(key))} is missing.`);
}

/** The value of a tag, which must not be missing. */
export function present(found: unknown): unknown {
  return found instanceof Missing ? refuseMissing(found.key) : rounded(found);
}

/** As `toText`, whose advice would take an eighth of a small module. */
export function textOf(value: unknown): string {
  return asText(value) ?? (isThenable(value) ? refusePromise(value) : fail('bad-value', 'This value is not text.'));
}

/** Writes a value without escaping. A list is written item by item if it is a run of output, or if `isOutput` says so. */
export function write(run: Run, value: unknown, isOutput?: boolean): string {
  const { parts, isUnmerged } = run;
  if (isOutput ? Array.isArray(value) : parts && isSpliced(value))
    return (value as unknown[]).map((item) => write(run, item, !isUnmerged)).join('');
  if (!parts || !(isUnmerged || isKept(value))) return verbatim(run, textOf(value));
  parts.push(unwrap(value));
  return OBJECT;
}

/** Prints the value of a tag, unescaped. */
export function print(run: Run, found: unknown): string {
  return typeof found === 'string' && !run.parts ? found : write(run, present(found));
}

/** The parts that a text stands for. Its objects are the last that were written, and are taken off `objects`. */
export function takeParts(objects: unknown[], text: string): unknown[] {
  const texts = text.split(OBJECT);
  const marked = objects.splice(objects.length + 1 - texts.length);
  return texts
    .flatMap((each, index) => [each.replaceAll(ITSELF, MARK), marked[index] ?? ''])
    .filter((part) => part !== '');
}

/** What `missing: 'empty'` makes of a value. */
export function orEmpty(found: unknown): unknown {
  return found instanceof Missing ? '' : found;
}

/** What `missing: 'keep'` makes of a value. `written` is its tag. */
export function orKept(found: unknown, written: string): unknown {
  return found instanceof Missing ? safe(written) : found;
}
