import type { Context } from './contract';
import { DEFAULT_LIMITS } from './limits';
import type { CompiledPartial } from './partial';
import type { Program } from './program';

/** How much text gathers before it is made flat: see `flush`. */
export const CHUNK = 16_384;

/**
 * Set by an async render. It gives what `produce` gives, or what that settled to; while a promise is pending it
 * gives `null`, and the work that asked is done again afterwards.
 */
export type Defer = (holder: unknown, key: unknown, produce: () => unknown, isPlainRead?: boolean) => unknown;

/** The state of one render. It is all that a simple template allocates. */
export class Run {
  steps: number;
  /** The output since the last flush. */
  text = '';
  /** The output before that. */
  flushed = '';
  /** Characters that may follow `flushed`. */
  room: number;
  /** The length of `text` past which it must be flushed. */
  mark: number;
  /** In outputs that keep objects: text and objects by turns. */
  parts: unknown[] | undefined = undefined;
  defer: Defer | undefined = undefined;
  /** What only some renders need. */
  private rare: Extras | undefined = undefined;

  constructor(
    readonly program: Program,
    readonly data: unknown,
  ) {
    const { steps, output } = program.limits;
    this.steps = steps;
    this.room = output;
    this.mark = Math.min(output, CHUNK);
  }

  get extras(): Extras {
    this.rare ??= {};
    return this.rare;
  }
}

interface Extras {
  context?: Context;
  /** A function in the data is a value, not a lazy one. */
  keepsFunctions?: boolean;
  /** What an async render has searched for promises. */
  watched?: WeakSet<object>;
  /** What `onError` threw, so that it is not offered the same again further out. */
  rethrown?: Set<unknown>;
  /** What `partials` gave for each name: it is asked once a render. */
  stored?: Map<string, unknown>;
  partials?: Map<string, CompiledPartial>;
  /** Pays for compiling partials. */
  budget?: Run;
}

/**
 * A run that pays for compiling, out of what the string output left. A low `steps` limit is meant for rendering,
 * and does not apply to it.
 */
export function compileBudget(program: Program): Run {
  const budget = new Run(program, undefined);
  budget.steps = Math.max(budget.steps, DEFAULT_LIMITS.steps) - program.weight;
  return budget;
}
