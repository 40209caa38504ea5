// Fast paths for the commonest reads. `get` reads the property in the tag's own code, where JavaScript learns the
// holder's shape; it is called only for an own property.
import { isObject } from '../values/kinds';
import { Missing } from '../values/missing';
import { admitOwn, hasOwn, read } from '../values/read';
import { refuseMissing, write } from './output';
import type { Run } from './run';
import { property, variable } from './variables';

type Get = (holder: never) => unknown;

/** It must equal `print(run, variable(run, name))` at the top of a template. */
export function printField(run: Run, name: string, get: Get): string {
  const { data } = run;
  const isOwn = isObject(data) && hasOwn.call(data, name);
  const held = isOwn && get(data as never);
  return typeof held === 'string' && !run.parts
    ? held
    : printOther(run, name, isOwn ? admitOwn(run, data, name, held) : read(run, data, name));
}

/** It stands apart so that `printField` is small enough to be inlined. */
function printOther(run: Run, name: string, found: unknown): string {
  const value = found === undefined ? read(run, run.options.globals, name) : found;
  return value === undefined ? refuseMissing(name) : write(run, value);
}

/** It must equal `variable(run, name)` at the top of a template. */
export function dataField(run: Run, name: string, get: Get): unknown {
  const { data } = run;
  if (!isObject(data) || !hasOwn.call(data, name)) return variable(run, name);
  const value = admitOwn(run, data, name, get(data as never));
  return value === undefined ? property(run, run.options.globals, name) : value;
}

/** It must equal `property(run, holder, key)`. */
export function field(run: Run, holder: unknown, key: string, get: Get): unknown {
  if (!isObject(holder) || holder instanceof Missing || !hasOwn.call(holder, key)) return property(run, holder, key);
  const value = admitOwn(run, holder, key, get(holder as never));
  return value === undefined ? new Missing(key) : value;
}
