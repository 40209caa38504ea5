// The calling convention: what a function is given, and what is made of its result.
import { quote, TemplateError } from '../diagnostics/error';
import { hostFailure } from '../diagnostics/position';
import { type DefinedFunction, KIND, type Settings, type Signature, type TemplateFunction } from './contract';
import { noteFractions, rounded } from './fraction';
import { isPlain, isThenable, refusePromise } from './kinds';
import type { Meter } from './meter';
import { isAbsent, plain } from './missing';
import { asSpliced, isSpliced, joinText } from './parts';

export type Callable = (...args: unknown[]) => unknown;

/** Any function, as `prepared` and `contextual` describe theirs. */
export type Definition = Partial<DefinedFunction>;

/** What a call needs of its render. */
export interface Caller extends Meter {
  /** Set if the output keeps objects. */
  readonly parts?: unknown;
  /** Set if promises are waited for. */
  readonly defer?: unknown;
}

/** A call costs more than a read, and a set-up more again. */
export const CALL_STEPS = 2;
export const SET_UP_STEPS = 10;

export function definitionOf(given: TemplateFunction): Definition {
  return typeof given === 'function' ? { implementation: given } : given;
}

/** Whether a call with constant arguments may be set up once, and then be given only its value. */
export function isPreparable(definition: Definition): boolean {
  return definition[KIND] === 'prepared' && !definition.signature?.missing;
}

export function isVariadic({ takes }: Signature): boolean {
  return !!takes.at(-1)?.startsWith('...');
}

/** Whether this many positional arguments are too few or too many. */
export function miscount(signature: Signature, count: number): 'few' | 'many' | false {
  const { takes } = signature;
  return /^\w.*\w$/.test(takes[count] ?? '') ? 'few' : count > takes.length && !isVariadic(signature) && 'many';
}

export function passesNull({ signature }: Definition): boolean {
  return signature?.takes[0]?.includes('any') === false;
}

/** Pays for an argument, and gives it as the function is to get it. */
export function receive(run: Caller, { signature, traits }: Definition, given: unknown, index: number): unknown {
  const value = traits?.exact ? given : rounded(given);
  if (signature?.flatCost) return value;
  run.payFor?.(value);
  if (!Array.isArray(value)) return value;
  if (!run.defer) for (const item of value) if (isThenable(item)) refusePromise(item);
  // Parts are text to a function that takes text, as they would be in a string.
  return isSpliced(value) && signature?.takes[index] === 'text' ? joinText(run, value) : value;
}

/** Gathers the last values, which have these names, into one object after all the positional parameters. */
export function arrange(definition: Definition, values: unknown[], names: readonly string[]): unknown[] {
  const { signature } = definition;
  if (!names.length && !signature?.named) return values;
  const count = values.length - names.length;
  const args = values.slice(0, count);
  const declared = signature
    ? signature.takes.length - Number(isVariadic(signature))
    : Number(definition[KIND] === 'prepared');
  while (args.length < declared) args.push(undefined);
  const options: Record<string, unknown> = {};
  names.forEach((name, index) => {
    const value = values[count + index];
    // Assigning to an inherited name, such as `__proto__`, could run a setter.
    if (name in options)
      Object.defineProperty(options, name, { value, enumerable: true, configurable: true, writable: true });
    else options[name] = value;
  });
  args.push(options);
  return args;
}

/** Pays for a result, and gives it as the template is to get it. A promise that is waited for comes back as it is. */
export function accept(run: Caller, { signature, traits }: Definition, result: unknown): unknown {
  if (typeof result === 'string') run.reserve?.(result.length);
  else if (isThenable(result)) return run.defer ? result : refusePromise(result);
  else if (signature?.returns === 'parts' && Array.isArray(result)) {
    run.pay?.(result.length);
    return run.parts && result.some((part) => typeof part !== 'string') ? asSpliced(result) : joinText(run, result);
  }
  if (signature?.flatCost) return result;
  run.payFor?.(result);
  return traits?.exact ? noteFractions(result) : result;
}

/** Calls a function, unless a value that is missing or `null` is the result. The named values come last. */
export function invoke(
  run: Caller,
  definition: Definition,
  values: unknown[],
  names: readonly string[],
  settings: Settings | undefined,
): unknown {
  const kind = definition[KIND];
  const implementation = definition.implementation as Callable;
  const absent = values.findIndex(isAbsent);
  if (absent >= 0 && !definition.signature?.missing) return values[absent];
  if (values[0] === null && passesNull(definition)) return null;
  run.pay?.(kind === 'prepared' ? CALL_STEPS + SET_UP_STEPS : CALL_STEPS);
  const received = values.map((value, index) => receive(run, definition, plain(value), index));
  const args = arrange(definition, received, names);
  const result =
    kind === 'prepared'
      ? (implementation(settings, ...args.slice(1)) as Callable)(args[0])
      : kind
        ? implementation(settings, ...args)
        : implementation(...args);
  // A function that was told of a missing value and has nothing to put in its place leaves it missing.
  return result === undefined ? values.findLast(isAbsent) : accept(run, definition, result);
}

/** What a function passes to `call`, as positional arguments and named ones. */
export function splitArguments({ signature }: Definition, given: unknown[]): [unknown[], [string, unknown][]] {
  const args = [...given];
  const hasNamed = signature?.named && args.length > 1 && isPlain(args.at(-1));
  // A wrapper passes on the optional arguments that it did not get.
  const named = Object.entries(hasNamed ? (args.pop() as object) : {}).filter(([, value]) => value !== undefined);
  while (args.length > 1 && args.at(-1) === undefined) args.pop();
  return [args, named];
}

/** The error for what the function of this name threw. */
export function blame(thrown: unknown, name: string, code?: 'bad-argument'): TemplateError {
  // An error that has a position comes from another template, which the function rendered.
  const isOwn = thrown instanceof TemplateError && (!thrown.frame || thrown.code === 'limit');
  return isOwn ? thrown : hostFailure(thrown, quote(name), code);
}
