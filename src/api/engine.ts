import { type CheckOptions, checkSource } from '../check/check';
import { cachedEvaluate, cachedRender } from '../engine/cached';
import { compileSource } from '../engine/compile';
import { mergeOptions } from '../engine/merge';
import { type Options, resolveOptions } from '../engine/options';
import { readStorable } from '../parser/read';
import type { FunctionTable } from '../values/contract';

/** An engine with untyped templates. The entries give it its public type. */
export function buildEngine(standard: FunctionTable | undefined, base: Options, added: Options = {}) {
  const own = mergeOptions(base, added);
  const resolved = resolveOptions(standard, own);
  const prepare = (options?: Options) =>
    options === undefined ? resolved : resolveOptions(standard, mergeOptions(own, options));
  return Object.freeze({
    render: cachedRender(prepare),
    evaluate: cachedEvaluate(prepare),
    compile: (source: string, options?: Options) => compileSource(source, prepare(options)),
    parse: (source: string, options?: Options) => readStorable(source, prepare(options)),
    check: (source: string, options?: CheckOptions) => checkSource(prepare, source, options),
    with: (options: Options): object => buildEngine(standard, own, options),
  });
}
