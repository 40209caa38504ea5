// Makes the callable template of a generated body.
import { TemplateError } from '../diagnostics/error';
import { isStackOverflow } from '../diagnostics/position';
import type { DataArgument, LooseData } from '../types';
import { takeParts } from './output';
import type { Body, RenderOptions, Run, RunOptions } from './run';

interface PartsOptions extends RenderOptions {
  /** With `false`, each value is a part of its own, and a number stays a number. */
  merge?: boolean | undefined;
}

/**
 * The default export of a template's module. `Data` is what it needs.
 *
 * @example
 * import greet from './build/greet.txt.js';
 * greet({ name: 'Ida' }, { locale: 'nb' }); // 'Hi Ida'
 */
export interface GeneratedTemplate<Data = LooseData> {
  <const Given>(data: DataArgument<Data, Given>, options?: RenderOptions): string;
  /** Text and objects in order: text merged, empty text dropped, objects untouched, nothing escaped. */
  parts<const Given>(data: DataArgument<Data, Given>, options?: PartsOptions): unknown[];
}

/** Gives the options of a render from those that it was called with. */
type Settle = (given: RunOptions | undefined) => RunOptions;

const NO_OPTIONS: RunOptions = {};

/** A module has no source to point at, so an error's place is the name of its template. */
export function render(body: Body, run: Run, name: string): string {
  try {
    return body(run);
  } catch (thrown) {
    const { code, reason, frame } = thrown instanceof TemplateError ? thrown : ({} as Partial<TemplateError>);
    if (frame) throw thrown;
    const error = new TemplateError(
      code ?? (isStackOverflow(thrown) ? 'limit' : 'function-failed'),
      reason ?? 'Reading a value failed.',
      code ? (thrown as TemplateError) : { cause: thrown },
    );
    throw Object.assign(error, { message: `${name}: ${error.reason}`, file: name, frame: `  in ${name}` });
  }
}

/** A template of a body. Errors call it `name`. */
export function template(body: Body, name: string, settle?: Settle): GeneratedTemplate {
  const optionsOf = (given?: RunOptions) => (settle ? settle(given) : (given ?? NO_OPTIONS));
  const made = (data?: unknown, given?: RunOptions) =>
    render(body, { data, options: optionsOf(given), parts: undefined }, name);
  made.parts = (data?: unknown, given?: PartsOptions) => {
    const run = { data, options: optionsOf(given), parts: [], isUnmerged: given?.merge === false };
    return takeParts(run, render(body, run, name));
  };
  return made;
}

/** The options of `base`, overridden by those of `added` that are set. */
export function overlaid<Options extends object>(base: Options | undefined, added: Options | undefined): Options {
  const options = { ...base } as Options;
  for (const name in added) options[name] = added[name] ?? options[name];
  return options;
}

/** The options that a template was built with, for those that a render leaves out. */
export function defaults(built: RenderOptions): Settle {
  return (given) => (given ? overlaid(built, given) : built);
}
