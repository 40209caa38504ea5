// Compiling a partial when it is first reached, and rendering it.
import { endsLine } from '../../ast/layout';
import { BoundedCache } from '../../values/cache';
import { textSize } from '../../values/size';
import { type Budget, compileBudget, type Program } from '../compile/program';
import { statementsAt } from '../compile/root';
import { enter, type Scope } from '../compile/scope';
import { type Emit, Site, type Tag } from '../compile/site';
import { charge, exceed } from '../run/limits';
import { type Run, within } from '../run/run';

/** The tag that asks for a partial. */
type Opener = Tag & { hint?: string | undefined };

export interface CompiledPartial {
  /** What it was compiled from, to notice a change. */
  stored: unknown;
  emit: Emit;
  deepest: number;
  endsLine: boolean;
}

/** The compile steps that one template's cached partials may stand for. */
const CACHE_STEPS = 1_000_000;
const INCLUDE_STEPS = 4;
export const OPEN_STEPS = 200;

const caches = /* @__PURE__ */ new WeakMap<Program, BoundedCache<string, CompiledPartial>>();

function compilePartial(
  run: Run,
  stored: unknown,
  name: string | undefined,
  { hint, place }: Opener,
  site: Site,
  key: string,
): CompiledPartial {
  const { extras } = run;
  const { driver, program } = site;
  const cache = caches.get(program) ?? new BoundedCache<string, CompiledPartial>(CACHE_STEPS);
  caches.set(program, cache);
  const cached = cache.get(key);
  if (cached && cached.stored === stored) return cached;
  extras.budget ??= compileBudget(program);
  const budget = extras.budget as Budget;
  // Paid before parsing, which takes the memory.
  const size = OPEN_STEPS + 16 * (textSize(stored) + textSize(key));
  charge(budget, size);
  const { steps } = budget;
  const ast = program.open(stored, name, hint);
  const root = new Site(ast, driver, site.mode, budget, true);
  const emit = within(budget, () => driver.body(statementsAt(root, place), root), ast);
  const compiled = { stored, emit, deepest: root.tally.deepest, endsLine: endsLine(ast.source) };
  return cache.set(key, compiled, size + (steps - budget.steps || 0));
}

/** Compiles a partial, or a source that has no name, unless this render or an earlier one did. */
export function openPartial(
  run: Run,
  stored: unknown,
  name: string | undefined,
  opener: Opener,
  site: Site,
): CompiledPartial {
  const { extras } = run;
  const label = name === undefined ? `=${stored}` : `>${name}`;
  const key = `${site.driver.name} ${site.mode} ${opener.place} ${label.length} ${label}${opener.hint ?? ''}`;
  charge(run, INCLUDE_STEPS + textSize(key));
  extras.partials ??= new Map();
  const compiled = extras.partials.get(key) ?? compilePartial(run, stored, name, opener, site, key);
  extras.partials.set(key, compiled);
  return compiled as CompiledPartial;
}

export function renderPartial(run: Run, scope: Scope, { emit, deepest }: CompiledPartial, site: Site): unknown {
  const frame = enter(scope, {}, undefined);
  frame.depth += site.depth + 1;
  if (frame.depth + deepest > run.program.limits.depth) exceed(run, 'depth');
  // The partial may have prepared functions where the template has none.
  return run.program.active === run ? emit(run, frame) : within(run, () => emit(run, frame));
}
