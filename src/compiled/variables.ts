// Names and paths. Generated code keeps what its own blocks bind in parameters, and asks here for the rest.
import { rounded } from '../values/fraction';
import { isGiven, Missing } from '../values/missing';
import { read, toKey, type Use } from '../values/read';
import type { Run } from './run';

/** The value of a name that no block of this template binds. `get` may be `ignoringCase`. */
export function variable(run: Run, name: string, use?: Use, get = read): unknown {
  if (run.find) return run.find(name, use, get);
  const value = get(run, run.data, name, use);
  return value === undefined ? property(run, run.options.globals, name, use, get) : value;
}

/** `holder.key`. */
export function property(run: Run, holder: unknown, key: string | number, use?: Use, get = read): unknown {
  if (holder instanceof Missing) return holder;
  const value = get(run, holder, key, use);
  return value === undefined ? new Missing(key) : value;
}

/** `holder[key]`, for a key that is worked out. */
export function member(run: Run, holder: unknown, key: unknown, use?: Use, get = read): unknown {
  if (holder instanceof Missing) return holder;
  if (key instanceof Missing) return key;
  return isGiven(key) ? property(run, holder, toKey(rounded(key)), use, get) : new Missing(`${key}`);
}

/** A run in which these names are bound, for a partial or a section. */
export function bind(run: Run, names: Readonly<Record<string, unknown>>): Run {
  return {
    ...run,
    find: (name, use, get) => (Object.hasOwn(names, name) ? names[name] : variable(run, name, use, get)),
  };
}

/** The value of `this`. */
export function current(run: Run): unknown {
  return run.section ? run.section.value : run.data;
}
