// A template with its options: what all its outputs and renders share.
import type { Ast } from '../../ast/nodes';
import type { Settings } from '../../values/contract';
import { DEFAULT_LIMITS, type Limits } from '../run/limits';
import type { MissingPolicy, RenderOptions } from '../run/options';
import { Run, type RunnableProgram } from '../run/run';

/** Turns what the `partials` option gave into an AST: by parsing it, or in `pipelet/runtime` by validating it. */
export type OpenPartial = (stored: unknown, name: string | undefined, hint: string | undefined) => Ast;

export class Program implements RunnableProgram {
  readonly limits: Limits;
  readonly missing: MissingPolicy;
  active: Run | undefined = undefined;
  settings: Settings | undefined = undefined;
  /** The set-ups of calls with constant arguments, done once for all outputs. */
  setUps: Map<object, unknown> | undefined = undefined;
  /** The steps that compiling the string output took: a measure of the memory that it holds. */
  weight = 0;

  constructor(
    readonly ast: Ast,
    readonly options: RenderOptions,
    readonly open: OpenPartial,
  ) {
    this.limits = options.limits;
    this.missing = options.missing ?? ast.defaults?.missing ?? 'error';
  }
}

/** A run that pays for compiling or checking a program. */
export type Budget = Run<Program>;

/** It holds what the string output left. A low `steps` limit is meant for rendering, and does not apply to it. */
export function compileBudget(program: Program): Budget {
  const budget = new Run(program, undefined);
  budget.steps = Math.max(budget.steps, DEFAULT_LIMITS.steps) - program.weight;
  return budget;
}
