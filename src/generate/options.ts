// The options of a build, and which of the engine's cannot be written into a module.
import { fail } from '../diagnostics/error';
import { type Options, type ResolvedOptions, resolveOptions, verifyOptions } from '../engine/options';
import { stdlib } from '../stdlib';
import { isObject } from '../values/kinds';
import { xml } from '../values/xml';

/** Where a module finds one of the user's functions. */
export interface FunctionImport {
  /** The specifier, as the module is to write it. */
  from: string;
  /** The keys that lead from that module's exports to the function. */
  route: readonly string[];
}

export interface GenerateOptions extends Options {
  /** By name. A function of `formatters` that is not here must be passed again when rendering. */
  imports?: Readonly<Record<string, FunctionImport>> | undefined;
  fastPaths?: boolean | undefined;
}

export interface Build {
  /** As the user gave them. */
  given: GenerateOptions;
  /** Those of them that are the engine's. */
  engine: Options;
  resolved: ResolvedOptions;
}

/** A currency may be given when rendering, so the lack of one is no fault yet. */
export const ANY_CURRENCY = 'USD';

function refuseValues(options: Options): void {
  if (options.syntax?.escape && options.escape === undefined)
    fail('bad-option', 'This syntax escapes in a way that a module cannot. Choose an "escape" mode, such as html.');
  for (const name of ['now', 'globals', 'expose'] as const) {
    if (options[name]) fail('bad-option', `"${name}" cannot be written into a module. Pass it when rendering.`);
  }
  for (const name of ['onError', 'missing', 'escape'] as const) {
    if (typeof options[name] === 'function' && options[name] !== xml)
      fail('bad-option', `A function as "${name}" cannot be written into a module. Render with the engine instead.`);
  }
}

export function buildOf(given: GenerateOptions): Build {
  if (!isObject(given)) verifyOptions(given);
  const { imports: _imports, fastPaths: _fastPaths, ...options } = given;
  const resolved = resolveOptions(stdlib, options);
  refuseValues(options);
  return { given, engine: options, resolved: { ...resolved, currency: resolved.currency ?? ANY_CURRENCY } };
}
