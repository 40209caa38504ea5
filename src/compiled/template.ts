// Where the render of a generated template starts.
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

const NO_OPTIONS: RunOptions = {};

/** A module has no source to point at, so an error's place is the name of its template. */
export function render(body: Body, run: Run, name: string): string {
  try {
    return body(run);
  } catch (thrown) {
    const error = thrown instanceof TemplateError ? thrown : undefined;
    if (error?.frame) throw error;
    const code = error?.code ?? (isStackOverflow(thrown) ? 'limit' : 'function-failed');
    const reason = error?.reason ?? 'This value failed.';
    // A copy, since a function may throw the same error again.
    const placed = new TemplateError(code, `${name}: ${reason}`, error ?? { cause: thrown });
    throw Object.assign(placed, { reason, file: name, frame: `  in ${name}` });
  }
}

/** Renders a template, which errors call `name`. Each module has its own caller, so that JavaScript can inline `body`. */
export function renderText(body: Body, name: string, data: unknown, options = NO_OPTIONS): string {
  return render(body, { data, options }, name);
}

/** The same as parts. */
export function renderParts(body: Body, name: string, data: unknown, options: PartsOptions = NO_OPTIONS): unknown[] {
  const run = { data, options, parts: [], isUnmerged: options.merge === false };
  return takeParts(run.parts, render(body, run, name));
}

/** The options of `base`, overridden by those of `added` that are set. */
export function overlaid<Options extends object>(base: Options | undefined, added: Options | undefined): Options {
  const options = { ...base } as Options;
  for (const name in added) options[name] = added[name] ?? options[name];
  return options;
}

/** The options of a render, with those that the template was built with for any that it leaves out. */
export function withDefaults(built: RenderOptions, given: RenderOptions | undefined): RenderOptions {
  return given ? overlaid(built, given) : built;
}
