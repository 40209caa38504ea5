import { isPlain } from '../values/kinds';
import { snapshot } from './cached';
import { type Options, verifyOptions } from './options';

/** Getters are copied as getters, so that a global stays live. */
function mergeRecords(base: object, added: object): object {
  return Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(base), ...Object.getOwnPropertyDescriptors(added) },
  );
}

/** The options of `base`, overridden by those of `added` that are set. */
export function mergeOptions(base: Options, added: Options): Options {
  verifyOptions(added);
  const merged: Record<string, unknown> = { ...base };
  for (const [name, value] of Object.entries(snapshot(added))) {
    const before = merged[name] ?? {};
    const isMerged =
      (name === 'globals' || name === 'partials' || name === 'limits') && isPlain(before) && isPlain(value);
    if (value !== undefined) merged[name] = isMerged ? mergeRecords(before, value) : value;
  }
  // One table, so that a later `functions` overrides an earlier `formatters`.
  const formatters = { ...base.functions, ...base.formatters, ...added.functions, ...added.formatters };
  return { ...merged, formatters, functions: undefined };
}
