// Finding, compiling and rendering partials.

import type { Include } from '../../ast/nodes';
import { fail, quote } from '../../diagnostics/error';
import { BoundedCache } from '../../values/cache';
import { textSize } from '../../values/size';
import { toText } from '../../values/text';
import type { Budget, Program } from '../compile/program';
import { compileBudget } from '../compile/program';
import { enter, type Scope } from '../compile/scope';
import { type Emit, Site } from '../compile/site';
import { charge, exceed } from '../run/limits';
import { Missing, missingError, suggest } from '../run/missing';
import { write } from '../run/output';
import { fromHost, namesIn, read } from '../run/read';
import { type Run, within } from '../run/run';

interface CompiledPartial {
  /** What it was compiled from, to notice a change. */
  stored: unknown;
  emit: Emit;
  deepest: number;
  endsLine: boolean;
}

/** The compile steps that one template's cached partials may stand for. */
const CACHE_STEPS = 1_000_000;
const INCLUDE_STEPS = 4;
const OPEN_STEPS = 200;

const caches = /* @__PURE__ */ new WeakMap<Program, BoundedCache<string, CompiledPartial>>();

function compilePartial(
  run: Run,
  stored: unknown,
  name: string | undefined,
  hint: string | undefined,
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
  const emit = within(budget, () => driver.body(ast.body, root), ast);
  const compiled = { stored, emit, deepest: root.tally.deepest, endsLine: /(^|\n)$/.test(ast.source.slice(-1)) };
  return cache.set(key, compiled, size + (steps - budget.steps || 0));
}

/** Compiles a partial, or a source that has no name, unless this render or an earlier one did. */
export function openPartial(
  run: Run,
  stored: unknown,
  name: string | undefined,
  hint: string | undefined,
  site: Site,
): CompiledPartial {
  const { extras } = run;
  const label = name === undefined ? `=${stored}` : `>${name}`;
  const key = `${site.driver.name} ${site.mode} ${label.length} ${label}${hint ?? ''}`;
  charge(run, INCLUDE_STEPS + textSize(key));
  extras.partials ??= new Map();
  const compiled = extras.partials.get(key) ?? compilePartial(run, stored, name, hint, site, key);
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

/** What the `partials` option has under a name. A loader is asked once a render. */
function fetchPartial(run: Run, name: string): unknown {
  const { partials } = run.program.options;
  if (typeof partials !== 'function') return read(run, partials, name);
  const { extras } = run;
  extras.stored ??= new Map();
  if (!extras.stored.has(name)) {
    charge(run, OPEN_STEPS);
    extras.stored.set(name, partials(name));
  }
  return fromHost(run, partials, name, () => extras.stored?.get(name));
}

export function compileInclude(node: Include, site: Site): Emit {
  const { driver, program } = site;
  const { hint, lineEnd, optional } = node;
  const evaluateName = driver.expression(node.name, site);
  const include = (value: unknown, run: Run, scope: Scope): unknown => {
    if (value instanceof Missing) {
      if (optional) return undefined;
      throw missingError(run, value);
    }
    const name = toText(value);
    charge(run, textSize(name));
    const render = (stored: unknown): unknown => {
      if (stored === undefined || stored === null) {
        if (optional) return undefined;
        const advice =
          suggest(run, name, namesIn(run, program.options.partials)) || ' Add it to the "partials" option.';
        fail('unknown-partial', `Unknown partial ${quote(name)}.${advice}`);
      }
      const partial = openPartial(run, stored, name, hint, site);
      if (!lineEnd || partial.endsLine) return renderPartial(run, scope, partial, site);
      return driver.repeat(
        run,
        2,
        (turn) => (turn ? write(run, lineEnd) : renderPartial(run, scope, partial, site)),
        node,
        site,
      );
    };
    return driver.after(
      driver.attempt(run, () => fetchPartial(run, name)),
      render,
      run,
      scope,
    );
  };
  return (run, scope) => driver.after(evaluateName(run, scope), include, run, scope);
}
