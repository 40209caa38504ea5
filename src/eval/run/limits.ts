// The limits of a render, and paying against them.
import { fail } from '../../diagnostics/error';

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

/** The part of a run that pays. */
interface Account {
  steps: number;
  readonly room: number;
  readonly program: { readonly limits: Limits };
}

export function exceed(run: Account, limit: keyof Limits): never {
  const most = run.program.limits[limit];
  return fail('limit', `The template exceeds its ${limit} limit of ${most}. Do less in it, or raise limits.${limit}.`);
}

export function charge(run: Account, steps: number): void {
  run.steps -= steps;
  // Written so that NaN fails too.
  if (!(run.steps >= 0)) exceed(run, 'steps');
}

export function reserve(run: Account, characters: number): void {
  // The room left is at hand, and never above the limit.
  if (characters > run.room && characters > run.program.limits.output) exceed(run, 'output');
}
