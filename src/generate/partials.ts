// Partials become functions of the module. One is written for each way in which it is read or escaped.

import { endsLine } from '../ast/layout';
import type { Ast } from '../ast/nodes';
import { fail, quote } from '../diagnostics/error';
import { compileBudget } from '../eval/compile/program';
import { statementsAt } from '../eval/compile/root';
import { Site } from '../eval/compile/site';
import { within } from '../eval/run/run';
import { abandon, isThenable } from '../values/kinds';
import { arrow, type Code } from './code';
import { findPlacedBlocks } from './places';
import type { Partial, Scope, WriteBody } from './scope';

/** The tag that asks for a partial. */
interface Opener {
  hint?: string | undefined;
  place?: string | undefined;
}

/** A partial that includes itself further indented is another one at each level. */
const MOST_FORMS = 100;

/** The source of a partial, if there is one. A loader is asked once. */
export function storedPartial(name: string, { build, sources }: Scope): unknown {
  const { partials } = build.given;
  if (!sources.has(name)) {
    const isListed = typeof partials === 'object' && Object.hasOwn(partials, name);
    const stored = typeof partials === 'function' ? partials(name) : isListed ? partials[name] : undefined;
    abandon(stored);
    if (isThenable(stored)) fail('async-value', `The partial ${quote(name)} is a promise. Load it before building.`);
    sources.set(name, stored ?? undefined);
  }
  return sources.get(name);
}

/** The code of a whole source. Compiling it for the engine first gives the engine's own errors. */
export function writeSource(scope: Scope, from: string | undefined, writeBody: WriteBody): Code {
  const { site } = scope;
  const write = () => {
    const statements = statementsAt(site, from);
    site.driver.body(statements, site);
    findPlacedBlocks(statements, site.origin.source, scope.placed);
    return writeBody(statements, scope);
  };
  return within(site.budget, write, site.origin);
}

/** A partial, or a source that has no name. */
export function partialOf(
  stored: unknown,
  name: string | undefined,
  { hint, place }: Opener,
  scope: Scope,
  writeBody: WriteBody,
): Partial {
  const { module, partials } = scope;
  const { program, driver, mode } = scope.site;
  const label = name === undefined ? `=${stored}` : `>${name}`;
  const forms = partials.get(label) ?? new Map<string, Partial>();
  partials.set(label, forms);
  const form = JSON.stringify([mode, hint, place]);
  const known = forms.get(form);
  if (known) return known;
  if (forms.size >= MOST_FORMS)
    fail('limit', 'This partial includes itself with ever more indentation. Put the tag at the start of its line.');
  const ast: Ast = program.open(stored, name, hint);
  const partial = { name: module.reserve('partial', name), endsLine: endsLine(ast.source) };
  forms.set(form, partial);
  const site = new Site(ast, driver, mode, compileBudget(program), true);
  module.define(
    partial.name,
    arrow(['run'], writeSource({ ...scope, site, locals: [], isTop: false }, place, writeBody)),
  );
  return partial;
}
