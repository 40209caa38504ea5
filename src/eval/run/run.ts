// The state of one render: its data, the steps it has left, and its output so far.

import type { Span } from '../../diagnostics/error';
import { locate, type Origin } from '../../diagnostics/position';
import type { ReadInstant } from '../../values/compare';
import type { Context, Settings } from '../../values/contract';
import type { Defer } from '../../values/read';
import { sizeOf } from '../../values/size';
import { charge, type Limits, reserve } from './limits';
import type { MissingPolicy, RenderOptions } from './options';

/** What a run needs of the program that it renders. */
export interface RunnableProgram {
  readonly ast: Origin;
  readonly options: RenderOptions;
  readonly limits: Limits;
  readonly missing: MissingPolicy;
  /** The render or compilation in progress, which the methods of `settings` act on. */
  active: Run | undefined;
  settings: Settings | undefined;
}

/** How much text gathers before it is made flat: see `flush`. */
export const CHUNK = 16_384;

/** It is all that a simple template allocates. */
export class Run<Of extends RunnableProgram = RunnableProgram> {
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
  /** A function in the data is a value, not a lazy one. */
  declare keepsFunctions?: boolean;
  /** What only some renders need. */
  private rare: Extras | undefined = undefined;

  constructor(
    readonly program: Of,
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

  get options(): RenderOptions {
    return this.program.options;
  }

  pay(steps: number): void {
    charge(this, steps);
  }

  payFor(value: unknown): void {
    charge(this, sizeOf(value));
  }

  reserve(characters: number): void {
    reserve(this, characters);
  }
}

interface Extras {
  context?: Context;
  /** How the comparisons of this render read a date. */
  readInstant?: ReadInstant;
  /** What an async render has searched for promises. */
  watched?: WeakSet<object>;
  /** What `onError` threw, so that it is not offered the same again further out. */
  rethrown?: Set<unknown>;
  /** What `partials` gave for each name: it is asked once a render. */
  stored?: Map<string, unknown>;
  /** The partials that this render has compiled or found compiled. */
  partials?: Map<string, object>;
  /** Pays for compiling partials. */
  budget?: Run;
}

const WHOLE: Span = { start: 0, end: 0 };

/** What a render throws: an error with a place, or what `onError` threw. */
export function failureOf(run: Run, thrown: unknown, origin = run.program.ast): unknown {
  return run.extras.rethrown?.has(thrown) ? thrown : locate(thrown, origin, WHOLE);
}

/** Runs `work` with `run` as the render in progress. A function may start another render meanwhile. */
export function within<Result>(run: Run, work: (run: Run, scope: undefined) => Result, origin?: Origin): Result {
  const { program } = run;
  const outer = program.active;
  program.active = run;
  try {
    return work(run, undefined);
  } catch (thrown) {
    throw failureOf(run, thrown, origin);
  } finally {
    program.active = outer;
  }
}
