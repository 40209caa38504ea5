// What a tag prints: its value, what stands in for a missing one, or the answer of `onError`.

import { locate } from '../../diagnostics/position';
import type { Escape } from '../../values/escape';
import { rounded } from '../../values/fraction';
import { Missing } from '../../values/missing';
import { isSpliced } from '../../values/parts';
import { safe, unwrap } from '../../values/safe';
import { textSize } from '../../values/size';
import type { Site, Tag } from '../compile/site';
import { charge } from '../run/limits';
import { missingError, pathOf, type Where } from '../run/missing';
import { write, writePart, writeValue } from '../run/output';
import type { Run } from '../run/run';
import { contextFor } from './callee';

/** What the `missing` option puts in the place of a tag. */
export function substitute(run: Run, missing: Missing<Where>, written: string): unknown {
  const policy = run.program.missing;
  if (policy === 'error') throw missingError(run, missing);
  return policy === 'empty' ? '' : policy === 'keep' ? safe(written) : policy(pathOf(missing));
}

/** Prints the value of a tag. */
export function print(run: Run, found: unknown, tag: Tag, site: Site, escapeText: Escape | undefined): void {
  const value =
    found instanceof Missing ? substitute(run, found, site.origin.source.slice(tag.start, tag.end)) : rounded(found);
  if (site.mode === 'tagged') writePart(run, unwrap(value));
  else if (site.mode === 'unmerged') writeApart(run, value);
  else if (escapeText?.value) {
    charge(run, textSize(value));
    write(run, escapeText.value(value, contextFor(run)));
  } else writeValue(run, value, escapeText);
}

function writeApart(run: Run, value: unknown): void {
  if (isSpliced(value)) for (const item of value) writeApart(run, item);
  else writePart(run, unwrap(value) ?? '');
}

/** An error takes a stack trace, and finding its line takes a scan of the source. */
const ERROR_STEPS = 400;

/** Hands a tag's failure to `onError` and prints the answer, or throws. */
export function recover(run: Run, thrown: unknown, tag: Tag, site: Site): void {
  const { extras } = run;
  if (extras.rethrown?.has(thrown)) throw thrown;
  const error = locate(thrown, site.origin, tag);
  const { onError } = run.program.options;
  if (!onError || error.code === 'limit') throw error;
  let answer: unknown;
  try {
    answer = onError(error);
  } catch (own) {
    extras.rethrown = (extras.rethrown ?? new Set()).add(own);
    throw own;
  }
  try {
    charge(run, ERROR_STEPS + (error.start >> 3));
    print(run, answer, tag, site, site.escapeFor(tag));
  } catch (failure) {
    throw locate(failure, site.origin, tag);
  }
}
