import { type CheckOptions, checkSource } from '../check/check';
import type { FunctionTable } from '../eval/contract';
import { isPlain } from '../eval/kinds';
import { cachedEvaluate, cachedRender, snapshot } from './cached';
import { Setup } from './compile';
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

/** An engine with untyped templates. The entries give it its public type. */
export function buildEngine(standard: FunctionTable | undefined, base: Options, added: Options = {}) {
  const own = mergeOptions(base, added);
  const setup = new Setup(standard, own);
  const prepare = (options?: Options) =>
    options === undefined ? setup : new Setup(standard, mergeOptions(own, options));
  return Object.freeze({
    render: cachedRender(prepare),
    evaluate: cachedEvaluate(prepare),
    compile: (source: string, options?: Options) => prepare(options).compile(source),
    parse: (source: string, options?: Options) => prepare(options).parse(source),
    check: (source: string, options?: CheckOptions) => checkSource(prepare, source, options),
    with: (options: Options): object => buildEngine(standard, own, options),
  });
}
