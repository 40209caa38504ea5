import type { Variable } from '../parser/ast';
import { isObject } from './kinds';
import { charge } from './limits';
import { Missing } from './missing';
import { type Lazy, read, readIgnoringCase } from './read';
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

function boundValue({ binder, value, key, index, length }: Frame, name: string): unknown {
  if (name === binder.value) return value;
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

/** Finds a name whose place is known only now. */
export function lookUp(run: Run, scope: Scope, node: Variable, site: Site, lazy: Lazy): unknown {
  const { name } = node;
  const readName = node.ignoreCase ? readIgnoringCase : read;
  let value: unknown;
  for (let frame = scope; frame && value === undefined; frame = frame.parent) {
    charge(run, 1);
    const { binder } = frame;
    if (binds(binder, name) && (frame.length || !binder.isSection)) {
      value = boundValue(frame, name);
      return value === undefined ? new Missing(site.unit.origin, node, undefined, name) : value;
    }
    if (binder.isSection && isObject(frame.value)) value = readName(run, frame.value, name, lazy);
  }
  if (value === undefined) value = readName(run, run.data, name, lazy);
  if (value === undefined) value = readName(run, run.program.config.globals, name, lazy);
  return value === undefined ? new Missing(site.unit.origin, node, run.data, name) : value;
}

export function compileVariable(node: Variable, site: Site, lazy: Lazy): Evaluate {
  const { name } = node;
  const hops = slotOf(name, site);
  if (hops === undefined) return (run, scope) => lookUp(run, scope, node, site, lazy);
  if (hops < 0) return (run) => lookUp(run, undefined, node, site, lazy);
  site.unit.cost += hops >> 4;
  return (_, scope) => {
    let frame = scope as Frame;
    for (let hop = 0; hop < hops; hop++) frame = frame.parent as Frame;
    const value = boundValue(frame, name);
    return value === undefined ? new Missing(site.unit.origin, node, undefined, name) : value;
  };
}
