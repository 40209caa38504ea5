import type { Span } from '../diagnostics/error';
import { locate } from '../diagnostics/position';
import type { Ast } from '../parser/ast';
import type { BoundedCache } from './cache';
import type { Config, MissingPolicy, OpenPartial } from './config';
import type { Settings } from './contract';
import { charge, type Limits } from './limits';
import type { CompiledPartial } from './partial';
import { compileBudget, type Run } from './run';
import { type Driver, type Emit, type Mode, Site, Unit } from './site';

/** A template with its options: what every output of it shares. */
export class Program {
  readonly limits: Limits;
  readonly missing: MissingPolicy;
  /** The render or compilation in progress, which the methods of `settings` act on. */
  active: Run | undefined = undefined;
  settings: Settings | undefined = undefined;
  /** The set-ups of calls with constant arguments, done once for all outputs. */
  setUps: Map<object, unknown> | undefined = undefined;
  partials: BoundedCache<string, CompiledPartial> | undefined = undefined;
  /** The steps that compiling the string output took: a measure of the memory that it holds. */
  weight = 0;

  constructor(
    readonly ast: Ast,
    readonly config: Config,
    readonly open: OpenPartial,
  ) {
    this.limits = config.limits;
    this.missing = config.missing ?? ast.defaults?.missing ?? 'error';
  }
}

const WHOLE: Span = { start: 0, end: 0 };

/** What a render throws: an error with a place, or what `onError` threw. */
export function failureOf(run: Run, thrown: unknown, origin = run.program.ast): unknown {
  return run.extras.rethrown?.has(thrown) ? thrown : locate(thrown, origin, WHOLE);
}

/** Runs `work` with `run` as the render in progress. A function may start another render meanwhile. */
export function within<Result>(run: Run, work: (run: Run, scope: undefined) => Result, origin?: Ast): Result {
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

export function rootSite(ast: Ast, driver: Driver, mode: Mode, budget: Run, isPartial: boolean): Site {
  return new Site(new Unit(ast, driver, budget, isPartial), mode);
}

/** Compiles something of the template's own, within the budget. */
export function compileRoot<Compiled>(
  program: Program,
  driver: Driver,
  mode: Mode,
  compile: (site: Site) => Compiled,
): Compiled {
  const budget = compileBudget(program);
  const { steps } = budget;
  const compiled = within(budget, () => compile(rootSite(program.ast, driver, mode, budget, false)));
  // An unlimited budget cannot tell what was spent.
  program.weight ||= steps - budget.steps || 0;
  return compiled;
}

export function compileProgram(program: Program, driver: Driver, mode: Mode): Emit {
  return compileRoot(program, driver, mode, (site) => driver.body(program.ast.body, site));
}

/** Closures take memory: at this price the default budget holds what fits beside the largest AST. */
const STEPS_PER_CLOSURE = 12;

/** Accounts for one node: for the closures that it compiles to, and a step for each time that it runs. */
export function countNode({ unit }: Site, closures = 1): void {
  unit.cost += 1;
  charge(unit.budget, closures * unit.driver.closuresEach * STEPS_PER_CLOSURE);
}

/** Compiles something that pays for itself, and returns what it must pay. */
export function withCost<Compiled>({ unit }: Site, compile: () => Compiled): [Compiled, number] {
  const outer = unit.cost;
  unit.cost = 0;
  const compiled = compile();
  const { cost } = unit;
  unit.cost = outer;
  return [compiled, cost];
}
