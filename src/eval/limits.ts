import { fail } from '../diagnostics/error';
import { countOf } from './kinds';
import type { Run } from './run';
import { unwrap } from './safe';

/** What a template may use. */
export interface Limits {
  /** Characters of a template. */
  source: number;
  /** Nesting of blocks, brackets and partials. */
  depth: number;
  /** Nodes run and items visited. */
  steps: number;
  /** Characters of the result, or of any text made on the way. */
  output: number;
}

export const DEFAULT_LIMITS: Limits = { source: 4_000_000, depth: 128, steps: 20_000_000, output: 32_000_000 };

export function exceed(run: Run, limit: keyof Limits): never {
  const most = run.program.limits[limit];
  return fail('limit', `The template exceeds its ${limit} limit of ${most}. Do less in it, or raise limits.${limit}.`);
}

export function charge(run: Run, steps: number): void {
  run.steps -= steps;
  // Written so that NaN fails too.
  if (!(run.steps >= 0)) exceed(run, 'steps');
}

export function reserve(run: Run, characters: number): void {
  // The room left is at hand, and never above the limit.
  if (characters > run.room && characters > run.program.limits.output) exceed(run, 'output');
}

/** Four characters to a step keep all the text of a render within 160 MB under the default limit. */
export function textSize(value: unknown): number {
  const text = typeof value === 'object' ? unwrap(value) : value;
  return typeof text === 'string' ? text.length >> 2 : 0;
}

/** The steps it takes to go through a value once: its characters, or its items and theirs. */
export function sizeOf(value: unknown): number {
  if (typeof value !== 'object') return textSize(value);
  if (value instanceof Date) return 0;
  let size = countOf(value);
  if (size === undefined) return textSize(value);
  for (const item of (value as Set<unknown>).values()) size += textSize(item);
  return size;
}

/** Engines search for a short pattern in linear time, but may compare a long one at every position. */
export function searchSize(text: string, pattern: string): number {
  return 2 * text.length * (pattern.length >> 8);
}
