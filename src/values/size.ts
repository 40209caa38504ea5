// What a value costs in steps, for the evaluator and for functions that pay for their own work.
import { EXACT, isFraction } from './fraction';
import { countOf, isDate } from './kinds';
import { isSafe } from './safe';

/** Four characters to a step keep all the text of a render within 160 MB under the default limit. */
export function textSize(value: unknown): number {
  if (typeof value !== 'object') return typeof value === 'string' ? value.length >> 2 : 0;
  return isSafe(value) ? value.length >> 2 : isFraction(value) ? value[EXACT].steps : 0;
}

/** The steps it takes to go through a value once: its characters, or its items and theirs. */
export function sizeOf(value: unknown): number {
  if (typeof value !== 'object') return textSize(value);
  if (isDate(value)) return 0;
  let size = countOf(value);
  if (size === undefined) return textSize(value);
  for (const item of (value as Set<unknown>).values()) size += textSize(item);
  return size;
}

/** Engines search for a short pattern in linear time, but may compare a long one at every position. */
export function searchSize(text: string, pattern: string): number {
  return 2 * text.length * (pattern.length >> 8);
}
