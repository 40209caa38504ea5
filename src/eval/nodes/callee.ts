// The one door from a template to a function. Limits are enforced here, so that no function can forget them.

import type { Call, Expression, Wrap } from '../../ast/nodes';
import { fail, quote, TemplateError } from '../../diagnostics/error';
import type { Origin } from '../../diagnostics/position';
import { errorAt, hostFailure, locate } from '../../diagnostics/position';
import type { Settings, Traits } from '../../values/contract';
import { type DefinedFunction, KIND, type Signature, type TemplateFunction } from '../../values/contract';
import { noteFractions, rounded } from '../../values/fraction';
import { isPlain, isThenable, refusePromise } from '../../values/kinds';
import { sizeOf, textSize } from '../../values/size';
import { findFunction, functionNames } from '../../values/tables';
import type { Site } from '../compile/site';
import { joinText } from '../run/join';
import { charge, reserve } from '../run/limits';
import { isAbsent, plain } from '../run/missing';
import { asSpliced, isSpliced } from '../run/output';
import { type Run, type RunnableProgram, within } from '../run/run';
import { ItemExpression, innerFaults } from './arrow';
import { type CallByName, createContext, FunctionSettings } from './settings';
import { isVariadic, verifyCall } from './signature';
import { unknownFunction } from './unknown-function';

type Callable = (...args: unknown[]) => unknown;

/** A call costs more than a read, and a set-up more again. */
const CALL_STEPS = 2;
const SET_UP_STEPS = 10;
/** Arguments go on the stack. */
const MOST_ARGUMENTS = 10_000;

/** One call in a template, with its function. */
export class Callee {
  readonly kind: DefinedFunction[typeof KIND] | undefined;
  readonly signature: Signature | undefined;
  readonly traits: Traits | undefined;
  /** Set if the function overrides another, which its own name then means to it. */
  private readonly callAround: CallByName | undefined = undefined;
  private readonly implementation: Callable;
  private readonly passesNull: boolean;
  private readonly isFlat: boolean;
  private ready: Callable | undefined = undefined;

  constructor(
    definition: TemplateFunction,
    private readonly node: Call | Wrap,
    private readonly site: { origin: Origin; program: RunnableProgram },
  ) {
    const defined = typeof definition === 'function' ? undefined : definition;
    this.kind = defined?.[KIND];
    this.signature = defined?.signature;
    this.traits = defined?.traits;
    this.implementation = (defined?.implementation ?? definition) as Callable;
    this.passesNull = this.signature?.takes[0]?.includes('any') === false;
    this.isFlat = !!this.signature?.flatCost;
    const { origin, program } = site;
    const { tables } = program.options;
    const below =
      defined && !this.traits && tables.slice(tables.findIndex((table) => table[node.name] === definition) + 1);
    const overridden = below && findFunction({ tables: below }, node.name);
    if (overridden)
      this.callAround = (run, name, args) => callByName(run, name, args, name === node.name ? overridden : undefined);
    // Now, since a render looks for them before it starts.
    if (this.kind === 'prepared') settingsFor(program);
    if (node.args.length > MOST_ARGUMENTS) throw errorAt(origin, node, 'limit', 'Too many arguments. Pass a list.');
    if (this.signature) verifyCall(node, this.signature, origin);
  }

  /** Calls the function with the values of `argumentsOf`, after a piped body if there is one. */
  invoke(run: Run, values: unknown[]): unknown {
    const { implementation, signature, kind } = this;
    const absent = values.findIndex(isAbsent);
    if (absent >= 0 && !signature?.missing) return values[absent];
    if (values[0] === null && this.passesNull) return null;
    const arrows = values.filter((value) => value instanceof ItemExpression);
    const end = () => {
      for (const arrow of arrows) arrow.isOver = true;
    };
    let result: unknown;
    try {
      charge(run, kind === 'prepared' ? CALL_STEPS + SET_UP_STEPS : CALL_STEPS);
      const args = this.arrange(values.map((value, index) => this.receive(run, plain(value), index)));
      if (kind === 'prepared') result = this.setUp(args)(args[0]);
      else if (!kind) result = implementation(...args);
      else result = implementation(this.callAround ? createContext(run, this.callAround) : contextFor(run), ...args);
      if (arrows.length && typeof result === 'function')
        fail('bad-value', 'An item expression cannot be stored or printed.');
      // A function that was told of a missing value and has nothing to put in its place leaves it missing.
      if (result === undefined) return values.findLast(isAbsent) ?? arrows.find(({ missing }) => missing)?.missing;
      return this.accept(run, result);
    } catch (thrown) {
      throw this.blame(thrown);
    } finally {
      if (arrows.length && result instanceof Promise) result.then(end, end);
      else end();
    }
  }

  /** Does the set-up now, for `apply`. */
  prepare(constants: unknown[], { program, budget, isPartial }: Site): this {
    program.setUps ??= new Map();
    try {
      charge(budget, SET_UP_STEPS);
      this.ready = (program.setUps.get(this.node) as Callable) ?? this.setUp(this.arrange([undefined, ...constants]));
    } catch (thrown) {
      throw this.blame(thrown, 'bad-argument');
    }
    // Partials come and go, so theirs are not kept.
    if (!isPartial) program.setUps.set(this.node, this.ready);
    return this;
  }

  /** The one argument that `prepare` left. */
  get input(): Expression {
    return this.node.args[0] as Expression;
  }

  /** Calls a function that is prepared. */
  apply(run: Run, value: unknown): unknown {
    // These have no size to pay for.
    const isScalar = typeof value === 'number' || value instanceof Date;
    if (!isScalar && (isAbsent(value) || (value === null && this.passesNull))) return value;
    const ready = this.ready as Callable;
    try {
      charge(run, CALL_STEPS);
      const result = ready(isScalar ? value : this.receive(run, value, 0));
      if (typeof result !== 'string') return this.accept(run, result);
      reserve(run, result.length);
      charge(run, textSize(result));
      return result;
    } catch (thrown) {
      throw this.blame(thrown);
    }
  }

  /** Pays for an argument, and gives it as the function is to get it. */
  private receive(run: Run, given: unknown, index: number): unknown {
    const isExact = !!this.traits?.exact;
    if (given instanceof ItemExpression) return given.toFunction(isExact);
    const value = isExact ? given : rounded(given);
    if (this.isFlat) return value;
    charge(run, sizeOf(value));
    if (!Array.isArray(value)) return value;
    if (!run.defer) for (const item of value) if (isThenable(item)) refusePromise(item);
    // Parts are text to a function that takes text, as they would be in a string.
    return isSpliced(value) && this.signature?.takes[index] === 'text' ? joinText(run, value) : value;
  }

  private setUp(args: unknown[]): Callable {
    const {
      implementation,
      callAround,
      site: { program },
    } = this;
    const settings = callAround ? new FunctionSettings(program, callAround) : settingsFor(program);
    return implementation(settings, ...args.slice(1)) as Callable;
  }

  /** Gathers the named arguments into one last object. */
  private arrange(values: unknown[]): unknown[] {
    const {
      signature,
      node: { named = [] },
    } = this;
    if (!named.length && !signature?.named) return values;
    const count = values.length - named.length;
    const args = values.slice(0, count);
    const declared = signature
      ? signature.takes.length - Number(isVariadic(signature))
      : Number(this.kind === 'prepared');
    while (args.length < declared) args.push(undefined);
    const options: Record<string, unknown> = {};
    named.forEach(({ name }, index) => {
      const value = values[count + index];
      // Assigning to an inherited name, such as `__proto__`, could run a setter.
      if (name in options)
        Object.defineProperty(options, name, { value, enumerable: true, configurable: true, writable: true });
      else options[name] = value;
    });
    args.push(options);
    return args;
  }

  private accept(run: Run, result: unknown): unknown {
    const { signature } = this;
    if (typeof result === 'string') reserve(run, result.length);
    else if (isThenable(result)) return run.defer ? this.acceptLater(run, result) : refusePromise(result);
    else if (signature?.returns === 'parts' && Array.isArray(result)) {
      charge(run, result.length);
      return run.parts && result.some((part) => typeof part !== 'string') ? asSpliced(result) : joinText(run, result);
    }
    if (this.isFlat) return result;
    charge(run, sizeOf(result));
    return this.traits?.exact ? noteFractions(result) : result;
  }

  private async acceptLater(run: Run, promise: PromiseLike<unknown>): Promise<unknown> {
    try {
      return this.accept(run, await promise);
    } catch (thrown) {
      throw this.blame(thrown);
    }
  }

  private blame(thrown: unknown, code?: 'bad-argument'): TemplateError {
    // An error that has a position comes from another template, which the function rendered.
    const isOwn =
      thrown instanceof TemplateError && (!thrown.frame || thrown.code === 'limit' || innerFaults.has(thrown));
    return locate(isOwn ? thrown : hostFailure(thrown, quote(this.node.name), code), this.site.origin, this.node);
  }
}

/** A call that a function makes stands in no source. */
const NOWHERE = { start: 0, end: 0 };

function callByName(
  run: Run,
  name: string,
  given: unknown[],
  definition = findFunction(run.program.options, name),
): unknown {
  const { program } = run;
  if (!definition) fail('unknown-function', unknownFunction(name, functionNames(program.options)));
  const args = [...given];
  const hasNamed =
    typeof definition === 'object' && definition.signature?.named && args.length > 1 && isPlain(args.at(-1));
  // A wrapper passes on the optional arguments that it did not get.
  const named = Object.entries(hasNamed ? (args.pop() as object) : {}).filter(([, value]) => value !== undefined);
  while (args.length > 1 && args.at(-1) === undefined) args.pop();
  const value: Expression = { type: 'this', ...NOWHERE };
  const node: Call = {
    type: 'call',
    name,
    args: args.map(() => value),
    named: named.map(([key]) => ({ name: key, value, ...NOWHERE })),
    ...NOWHERE,
  };
  const values = [...args, ...named.map(([, each]) => each)];
  try {
    return rounded(
      within(run, () => new Callee(definition, node, { origin: { source: '' }, program }).invoke(run, values)),
    );
  } catch (thrown) {
    // Without its place, it gets that of the call in the template.
    if (thrown instanceof TemplateError && !thrown.end) thrown.frame = '';
    throw thrown;
  }
}

function settingsFor(program: RunnableProgram): Settings {
  program.settings ??= new FunctionSettings(program, callByName);
  return program.settings;
}

export function contextFor(run: Run): Settings {
  run.extras.context ??= createContext(run, callByName);
  return run.extras.context;
}
