// A block whose body is piped into a function.
import { fail, quote } from '../diagnostics/error';
import { aroundReferences, type Escape } from '../values/escape';
import { escapeArgument } from '../values/escape-argument';
import { rounded } from '../values/fraction';
import { firstMissing, Missing } from '../values/missing';
import { asSpliced, asWrapper, joinText, pipedBody, withoutFalse } from '../values/parts';
import { type Built, call, definitionFor, type Named, overrideOf } from './calls';
import { isEscaping } from './escaping';
import { print, takeParts, write } from './output';
import type { Body, Run } from './run';

/** How a block pipes its body. */
interface Piping {
  args?: unknown[];
  named?: Named;
  /** The function gets its body escaped, and so must get its arguments escaped too. */
  escape?: (argument: unknown) => unknown;
  /** `callWithItems`, if there is an item expression among the arguments. */
  call?: typeof call;
  /** The function gets its body unescaped, and its result is escaped. */
  isPlain?: boolean;
  /** The function does not get the body's character references. */
  isMarkup?: boolean;
  /** The function is always the data's, and always gets a list of parts. */
  isTag?: boolean;
  /** Prints a result that is missing, or is to be escaped. */
  print?: (value: unknown) => string;
}

/** Escapes the arguments of a function that takes an escaped body. */
export function escapingArguments(escapeText: Escape): (argument: unknown) => unknown {
  return (argument) => escapeArgument({}, argument, escapeText, escapeText);
}

/** The output of a body: a string, or parts if it holds objects. */
function capture(run: Run, body: Body): string | unknown[] {
  if (!run.parts) return body(run);
  const before = run.parts.length;
  const text = body({ ...run, isUnmerged: false });
  return run.parts.length > before ? takeParts(run.parts, text) : takeParts(run.parts, text).join('');
}

/** Pipes the body into a registered function. */
export function pipe(run: Run, name: string, built: Built, piping: Piping, body: Body): string {
  const { args = [], named = {}, escape: escapeOne, isTag, print: show = (value) => print(run, value) } = piping;
  // No other function takes the body of a tag.
  const caller = isTag ? { ...run, options: { ...run.options, formatters: undefined } } : run;
  const definition = definitionFor(caller, name, built);
  const missing = !definition.signature?.missing && firstMissing([...args, ...Object.values(named)]);
  if (missing) return show(missing);
  const isPlain = piping.isPlain && isEscaping(run);
  if (isPlain && !definition.traits) fail('bad-option', `Name the file of ${quote(name)} with --use when building.`);

  const made = capture(isPlain ? { ...run, options: { ...run.options, escape: false } } : run, body);
  const prepare = (value: unknown) => (escapeOne && isEscaping(run) ? escapeOne(value) : value);
  const given = Object.fromEntries(Object.entries(named).map(([key, value]) => [key, prepare(value)]));
  const invoke = (piped: unknown) => (piping.call ?? call)(caller, name, built, [piped, ...args.map(prepare)], given);
  const isMarkup = piping.isMarkup && isEscaping(run) && definition.traits;
  const called = isMarkup ? aroundReferences(made as string, invoke) : invoke(pipedBody(made, isTag));
  const result = run.parts ? withoutFalse({}, called) : called;

  const isList = Array.isArray(result);
  if (isPlain) return show(isList ? joinText({}, result) : result);
  if (run.isUnmerged || result instanceof Missing) return show(isList ? asSpliced(result) : result);
  return write(run, rounded(result), true);
}

/** Whether a value of the data can take a body. */
export function isWrapper(run: Run, found: unknown): boolean {
  return typeof asWrapper(run, found) === 'function';
}

/** Pipes the body into `found`, which the data has under the name, unless `formatters` has a function of that name. */
export function wrap(run: Run, name: string, found: unknown, piping: Piping, body: Body): string {
  const taker = (!piping.isTag && overrideOf(run, name)) || (isWrapper(run, found) && asWrapper(run, found));
  if (taker) return pipe(run, name, taker as Built, piping, body);
  const missing = firstMissing([found, ...(piping.args ?? []), ...Object.values(piping.named ?? {})]);
  if (!missing) fail('bad-value', `${quote(name)} is not a function.`);
  return piping.print ? piping.print(missing) : print(run, missing);
}
