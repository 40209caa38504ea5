import type { Variable } from '../parser/ast';
import { isObject } from './kinds';
import { charge } from './limits';
import { Missing } from './missing';
import { read, readIgnoringCase, type Use } from './read';
import type { Run } from './run';
import type { Evaluate, Site } from './site';

/** The names that a block binds. */
export interface Binder {
  value?: string | undefined;
  key?: string | undefined;
  loop?: string | undefined;
  /** The value is `this`, and its properties are variables. */
  isSection?: boolean;
}

/** One entry into a block that binds names, or into a partial. */
export interface Frame {
  parent: Scope;
  binder: Binder;
  value: unknown;
  key: unknown;
  index: number;
  /** How many items the loop has; 0 if this is no loop. */
  length: number;
  /** The nesting at which the current partial begins. */
  depth: number;
}

export type Scope = Frame | undefined;

export function enter(parent: Scope, binder: Binder, value: unknown, key?: unknown, index = 0, length = 0): Frame {
  return { parent, binder, value, key, index, length, depth: parent ? parent.depth : 0 };
}

function binds({ value, key, loop }: Binder, name: string): boolean {
  return name === value || name === key || name === loop;
}

function boundValue({ binder, value, key, index, length }: Frame, node: Variable, site: Site): unknown {
  const { name } = node;
  if (name === binder.value) return value === undefined ? new Missing(site.unit.origin, node, undefined, name) : value;
  return name === binder.key ? key : { index, first: index === 0, last: index === length - 1, length };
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
export function slotOf(name: string, { binders, unit }: Site): number | undefined {
  for (let hops = 0; hops < binders.length; hops++) {
    const binder = binders[hops] as Binder;
    if (binder.isSection) return undefined;
    if (binds(binder, name)) return hops;
  }
  return unit.isPartial ? undefined : -1;
}

/** What a name is when the data lacks it. */
export function outsideData(run: Run, node: Variable, site: Site, use?: Use): unknown {
  const value = (node.ignoreCase ? readIgnoringCase : read)(run, run.program.config.globals, node.name, use);
  return value === undefined ? new Missing(site.unit.origin, node, run.data, node.name) : value;
}

/** Finds a name that no block binds. */
function lookUpData(run: Run, node: Variable, site: Site, use?: Use): unknown {
  const value = node.ignoreCase ? readIgnoringCase(run, run.data, node.name, use) : read(run, run.data, node.name, use);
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
  site.unit.cost += hops >> 4;
  const isValue = site.binders[hops]?.value === node.name;
  return (_, scope) => {
    let frame = scope as Frame;
    for (let hop = 0; hop < hops; hop++) frame = frame.parent as Frame;
    return isValue && frame.value !== undefined ? frame.value : boundValue(frame, node, site);
  };
}
