import { fail, quote } from '../../diagnostics/error';
import type { Syntax } from '../../parser/syntax';
import { type Context, contextual, type TemplateFunction } from '../../values/contract';
import { characterOf, printable } from '../javascript';
import { isTrue, standardFunctions } from './functions';
import { RuntyReader } from './read';

/**
 * A function for `{$name(a,b)}`. Its arguments come from a template, so only it knows their types.
 *
 * @example
 * const isPlural: RuntyFunction = ([count]: number[]) => count !== 1;
 */
export type RuntyFunction = {
  // A method's parameters are compared both ways, so a function may declare the types that it expects.
  call(args: unknown[], data: Record<string, unknown>): unknown;
}['call'];

/**
 * The settings of `runty`.
 *
 * @example
 * const settings: RuntySettings = { fns: { twice: ([text]) => `${text}${text}` } };
 */
export interface RuntySettings {
  /** Functions called as `(args, data)`. They override the 34 standard ones. */
  fns?: Readonly<Record<string, RuntyFunction>> | undefined;
}

function define(run: (args: unknown[], context: Context) => unknown): TemplateFunction {
  return contextual((context, ...args: unknown[]) => run(args, context), { takes: ['...any'], missing: true });
}

/**
 * Reads the templates of the npm package `runty`, with its 34 standard functions.
 *
 * @example
 * render('{%n} pear{$eq(%n,1)?:s}', { n: 2 }, { syntax: runty() }); // '2 pears'
 */
/* @__NO_SIDE_EFFECTS__ */
export function runty({ fns = {} }: RuntySettings = {}): Syntax {
  // Stored ASTs hold these names. Those with a slash cannot clash with a name in `fns`.
  const functions: Record<string, TemplateFunction> = {
    'runty/test': contextual((_context, value) => isTrue(value), { takes: ['any'], returns: 'boolean', missing: true }),
    'runty/print': contextual(printable, { takes: ['any', 'text?'], returns: 'parts' }),
    'runty/character': characterOf,
  };
  for (const [name, run] of Object.entries(standardFunctions)) functions[`runty:${name}`] = define(run);
  for (const [name, run] of Object.entries(fns)) {
    if (typeof run !== 'function') fail('bad-option', `${quote(name)} in "fns" must be a function.`);
    functions[`runty:${name}`] = define((args, { data }) => run(args, (data ?? {}) as Record<string, unknown>));
  }
  return {
    read: (source, context) => new RuntyReader(source, context, functions).body(0),
    defaults: { missing: 'empty' },
    functions,
  };
}
