// The meaning of `{{> name}}`: a partial with its arguments, a layout around a body, or that body in the layout.

import { bodyEndsLine, NO_BODY_ADVICE } from '../../ast/layout';
import type { Include } from '../../ast/nodes';
import { fail, quote } from '../../diagnostics/error';
import { Missing } from '../../values/missing';
import { fromHost, namesIn, read } from '../../values/read';
import { textSize } from '../../values/size';
import { toText } from '../../values/text';
import type { Program } from '../compile/program';
import { type Binder, enter, type Scope } from '../compile/scope';
import type { Emit, Site } from '../compile/site';
import { charge } from '../run/limits';
import { missingError, suggest } from '../run/missing';
import { write } from '../run/output';
import type { Run } from '../run/run';
import { type CompiledPartial, OPEN_STEPS, openPartial, renderPartial } from './partial';

/** What a layout is given. */
interface LayoutBody {
  render: () => unknown;
  endsLine: boolean;
  place: string | undefined;
}

/** Gives what to render for a name that no partial has, or throws. */
type FindPartial = (name: string, run: Run, site: Site, node: Include) => CompiledPartial;

/** Catalogs include their own messages through this. */
export const partialFinders = /* @__PURE__ */ new WeakMap<Program, FindPartial>();

const LAYOUT: Binder = { isLayout: true };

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

function nearestBody(run: Run, scope: Scope): LayoutBody | undefined {
  for (let frame = scope; frame; frame = frame.parent) {
    if (frame.binder.isLayout) return frame.value as LayoutBody;
    charge(run, 1);
  }
  return undefined;
}

export function compileInclude(node: Include, site: Site): Emit {
  const { driver, program, origin } = site;
  const { lineEnd, optional, place, args = [] } = node;
  const operands = [node.name, ...args.map(({ value }) => value)].map((each) => driver.expression(each, site));
  const binders = args.map(({ name }): Binder => ({ value: name }));
  const body = node.body && driver.body(node.body, site.inside());
  const endsLine = !!body && bodyEndsLine(node, origin.source);

  const onItsLine = (run: Run, render: () => unknown, hasLineEnd: boolean): unknown =>
    !lineEnd || hasLineEnd
      ? render()
      : driver.repeat(run, 2, (turn) => (turn ? write(run, lineEnd) : render()), node, site);

  const include = ([value, ...values]: unknown[], run: Run, scope: Scope): unknown => {
    if (value instanceof Missing) {
      if (optional) return undefined;
      throw missingError(run, value);
    }
    const name = toText(value);
    charge(run, textSize(name));
    // Outside a layout it is the name of a partial, like any other.
    const given = name === '@body' && nearestBody(run, scope);
    if (given) {
      site.placer?.verifyBody(given.place, place);
      return onItsLine(run, given.render, given.endsLine);
    }
    const render = (stored: unknown): unknown => {
      const isStored = stored !== undefined && stored !== null;
      const partial = isStored
        ? openPartial(run, stored, name, node, site)
        : partialFinders.get(program)?.(name, run, site, node);
      if (!partial) {
        if (optional) return undefined;
        const advice =
          name === '@body'
            ? NO_BODY_ADVICE
            : suggest(run, name, namesIn(run, program.options.partials)) || ' Add it to the "partials" option.';
        fail('unknown-partial', `Unknown partial ${quote(name)}.${advice}`);
      }
      let inner = body ? enter(scope, LAYOUT, { render: () => body(run, scope), endsLine, place }) : scope;
      for (const [index, binder] of binders.entries()) inner = enter(inner, binder, values[index] ?? null);
      return onItsLine(run, () => renderPartial(run, inner, partial, site), partial.endsLine);
    };
    return driver.after(
      driver.attempt(run, () => fetchPartial(run, name)),
      render,
      run,
      scope,
    );
  };
  return (run, scope) => driver.after(driver.all(operands, run, scope), include, run, scope);
}
