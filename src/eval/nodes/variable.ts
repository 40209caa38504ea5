// The meaning of a name, and of `this`.
import type { Variable } from '../../ast/nodes';
import { isObject } from '../../values/kinds';
import { read, readIgnoringCase, type Use } from '../../values/read';
import { loopOf } from '../../values/sequence';
import { type Binder, binds, type Frame, type Scope } from '../compile/scope';
import type { Evaluate, Site } from '../compile/site';
import { charge } from '../run/limits';
import { missingAt } from '../run/missing';
import type { Run } from '../run/run';

function boundValue({ binder, value, key, index, length }: Frame, node: Variable, site: Site): unknown {
  const { name } = node;
  if (name === binder.value) return value === undefined ? missingAt(site.origin, node, undefined, name) : value;
  return name === binder.key ? key : loopOf(index, length);
}

export function compileThis(): Evaluate {
  return (run, scope) => {
    for (let frame = scope; frame; frame = frame.parent) {
      if (frame.binder.isSection) return frame.value;
      charge(run, 1);
    }
    return run.data;
  };
}

/** How many frames out a name is bound, if that is known now; -1 if it is surely the data's. */
export function slotOf(name: string, { binders, isPartial }: Site): number | undefined {
  for (let hops = 0; hops < binders.length; hops++) {
    const binder = binders[hops] as Binder;
    if (binder.isSection) return undefined;
    if (binds(binder, name)) return hops;
  }
  return isPartial ? undefined : -1;
}

/** What a name is when the data lacks it. */
export function outsideData(run: Run, node: Variable, site: Site, use?: Use): unknown {
  const value = (node.ignoreCase ? readIgnoringCase : read)(run, run.program.options.globals, node.name, use);
  return value === undefined ? missingAt(site.origin, node, run.data, node.name) : value;
}

/** Finds a name that no block binds. */
function lookUpData(run: Run, node: Variable, site: Site, use?: Use): unknown {
  const value = (node.ignoreCase ? readIgnoringCase : read)(run, run.data, node.name, use);
  return value === undefined ? outsideData(run, node, site, use) : value;
}

/** Finds a name whose place is known only now: in a partial, or in a section. */
function lookUp(run: Run, scope: Scope, node: Variable, site: Site, use: Use): unknown {
  const { name } = node;
  for (let frame = scope; frame; frame = frame.parent) {
    charge(run, 1);
    const { binder, value: holder } = frame;
    if (binds(binder, name) && (frame.length || !binder.isSection)) return boundValue(frame, node, site);
    if (!binder.isSection || !isObject(holder)) continue;
    const value = (node.ignoreCase ? readIgnoringCase : read)(run, holder, name, use);
    if (value !== undefined) return value;
  }
  return lookUpData(run, node, site, use);
}

export function compileVariable(node: Variable, site: Site, use: Use): Evaluate {
  const hops = slotOf(node.name, site);
  if (hops === undefined) return (run, scope) => lookUp(run, scope, node, site, use);
  if (hops < 0) return (run) => lookUpData(run, node, site, use);
  site.tally.cost += hops >> 4;
  const isValue = site.binders[hops]?.value === node.name;
  return (_, scope) => {
    let frame = scope as Frame;
    for (let hop = 0; hop < hops; hop++) frame = frame.parent as Frame;
    return isValue && frame.value !== undefined ? frame.value : boundValue(frame, node, site);
  };
}

/** What a name may be read from, innermost first. */
export function holdersOf(run: Run, scope: Scope): unknown[] {
  const holders: unknown[] = [];
  for (let frame = scope; frame; frame = frame.parent) if (frame.binder.isSection) holders.push(frame.value);
  return [...holders, run.data, run.program.options.globals];
}
