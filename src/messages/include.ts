// `{{> other.key}}`: another message in the place of a partial.
import type { Include } from '../ast/nodes';
import { fail, quote } from '../diagnostics/error';
import { programOf } from '../engine/template';
import { compileBudget, type Program } from '../eval/compile/program';
import { enter, type Scope } from '../eval/compile/scope';
import { Site } from '../eval/compile/site';
import { partialFinders } from '../eval/nodes/include';
import { openPartial, renderPartial } from '../eval/nodes/partial';
import { compileVariable } from '../eval/nodes/variable';
import { charge } from '../eval/run/limits';
import { suggest } from '../eval/run/missing';
import { aside, take, write, writePart, writeValue } from '../eval/run/output';
import { Run } from '../eval/run/run';
import type { Entry, Finder, Message, OnFailure } from '../translator/contract';
import type { Dialect } from '../translator/dialect';
import { refer } from '../translator/references';
import { plain } from '../values/missing';
import { namesIn } from '../values/read';
import { refuseCount, suggestKey } from './absent';

/** What one message needs to include the others of its `t`. */
export interface Surroundings {
  from: Entry;
  finder: Finder;
  onFailure: OnFailure | undefined;
  dialect: Dialect | undefined;
  has(key: string): boolean;
  /** The message that the data offers for an unknown key. */
  defaultFor(key: string, data: unknown): Entry | undefined;
}

/** A tag that includes a message, in the middle of a render. */
interface Occasion {
  run: Run;
  scope: Scope;
  site: Site;
  node: Include;
}

const LOOK_UP_STEPS = 30;
/** A failure takes a stack trace, and perhaps a search for a like key. */
const FAILURE_STEPS = 5000;

/** Moves what one run has written to another. */
function pour(from: Run, to: Run): void {
  from.parts?.forEach((part, index) => {
    if (index % 2) writePart(to, part);
    else write(to, part as string);
  });
  write(to, take(from));
}

/** The scope, with the body of the nearest layout, which writes to `outer`, led on to `inner`. */
function withBodyIn(inner: Run, outer: Run, scope: Scope): Scope {
  let frame = scope;
  for (; frame && !frame.binder.isLayout; frame = frame.parent) charge(inner, 1);
  if (!frame) return scope;
  const body = frame.value as { render(): unknown };
  const render = () => {
    const steps = outer.steps;
    aside(outer, () => {
      body.render();
      pour(outer, inner);
    });
    charge(inner, steps - outer.steps || 0);
  };
  return enter(scope, frame.binder, { ...body, render });
}

/**
 * A message has a run of its own, since its locale may be another, and since nothing of it must be left if it fails.
 * It sees the caller's variables, and pays from the caller's steps.
 */
function renderInside({ run, scope, site, node }: Occasion, message: Message, { stored }: Entry): true {
  const program = programOf(message);
  const { ast } = program;
  const inner = new Run(program, run.data);
  inner.steps = run.steps;
  inner.parts = run.parts && [];
  run.extras.rethrown ??= new Set();
  inner.extras.rethrown = run.extras.rethrown;
  try {
    const top = new Site(ast, site.driver, site.mode, compileBudget(program), true);
    const partial = openPartial(inner, typeof stored === 'object' ? stored : ast.source, ast.name, node, top);
    renderPartial(inner, withBodyIn(inner, run, scope), partial, top);
    if (node.lineEnd && !partial.endsLine) write(inner, node.lineEnd);
  } finally {
    run.steps = inner.steps;
  }
  pour(inner, run);
  return true;
}

/** The variables at the tag, as data that a key rule can choose by. */
function variablesAt({ run, scope, site, node }: Occasion): (name: string) => unknown {
  const inside = new Site(site.origin, site.driver, site.mode, site.budget, true);
  const { start, end } = node;
  return (name) => plain(compileVariable({ type: 'variable', name, start, end }, inside, undefined)(run, scope));
}

function refuseName(key: string, run: Run, { sources }: Finder): never {
  const advice =
    suggest(run, key, namesIn(run, run.program.options.partials)) ||
    suggestKey(key, sources) ||
    ' Add it to a catalog, or to the "partials" option.';
  return fail('unknown-partial', `Unknown partial ${quote(key)}, and no message has that key.${advice}`);
}

function include(key: string, occasion: Occasion, surroundings: Surroundings): void {
  const { run, node } = occasion;
  const { from, finder, onFailure, dialect } = surroundings;
  charge(run, LOOK_UP_STEPS);
  const variables = variablesAt(occasion);
  const use = (message: Message, _: unknown, entry: Entry) => renderInside(occasion, message, entry);
  const report: OnFailure = (error, where) => {
    charge(run, FAILURE_STEPS);
    onFailure?.(error, where);
  };
  const look = (name: string) => refer(finder, from, name, variables, use, onFailure && report);
  let outcome = look(key);
  if (outcome === undefined && dialect) outcome = look(dialect.besides(key, from));
  if (outcome) return;
  if (outcome === undefined) {
    // The default of the message around it is not this one's.
    const isInherited = (name: string) =>
      name.startsWith('defaultValue') && !node.args?.some((each) => each.name === name);
    const given = surroundings.defaultFor(key, (name: string) => (isInherited(name) ? undefined : variables(name)));
    if (given) return void use(given.message as Message, undefined, given);
    if (node.optional) return;
    // i18next prints a key that it lacks, as it keeps a placeholder.
    if (!dialect || onFailure || run.program.missing !== 'keep') {
      charge(run, FAILURE_STEPS);
      if (surroundings.has(key)) refuseCount(key, variables);
      refuseName(key, run, finder);
    }
  }
  // The key may come from the data.
  const { site } = occasion;
  writeValue(run, key, site.escapeFor(node));
  write(run, node.lineEnd ?? '');
}

/** Lets a message include the others, by any name that no partial has. */
export function allowIncludes(program: Program, surroundings: Surroundings): void {
  partialFinders.set(program, (key, _, site, node) => ({
    stored: key,
    deepest: 0,
    // Which message it is, and so how it ends, is known only with the arguments.
    endsLine: true,
    emit: (run, scope) => include(key, { run, scope, site, node }, surroundings),
  }));
}
