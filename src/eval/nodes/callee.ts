// The one door from a template to a function. Limits are enforced here, so that no function can forget them.

import type { Call, Expression, Wrap } from '../../ast/nodes';
import { quote, TemplateError } from '../../diagnostics/error';
import { errorAt, hostFailure, locate } from '../../diagnostics/position';
import { type DefinedFunction, KIND, type Signature, type TemplateFunction } from '../../values/contract';
import { isThenable, refusePromise } from '../../values/kinds';
import { sizeOf, textSize } from '../../values/size';
import type { Site } from '../compile/site';
import { charge, reserve } from '../run/limits';
import { isAbsent, plain } from '../run/missing';
import { asSpliced, isSpliced } from '../run/output';
import type { Run } from '../run/run';
import { contextFor, settingsFor } from '../run/settings';
import { joinText } from './operators';
import { isVariadic, verifyCall } from './signature';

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
  private readonly implementation: Callable;
  private readonly passesNull: boolean;
  private readonly isFlat: boolean;
  private ready: Callable | undefined = undefined;

  constructor(
    definition: TemplateFunction,
    private readonly node: Call | Wrap,
    private readonly site: Site,
  ) {
    const defined = typeof definition === 'function' ? undefined : definition;
    this.kind = defined?.[KIND];
    this.signature = defined?.signature;
    this.implementation = (defined?.implementation ?? definition) as Callable;
    this.passesNull = this.signature?.takes[0]?.includes('any') === false;
    this.isFlat = !!this.signature?.flatCost;
    const { origin, program } = site;
    // Now, since a render looks for them before it starts.
    if (this.kind === 'prepared') settingsFor(program);
    if (node.args.length > MOST_ARGUMENTS) throw errorAt(origin, node, 'limit', 'Too many arguments. Pass a list.');
    if (this.signature) verifyCall(node, node.args.length + Number(node.type === 'wrap'), this.signature, origin);
  }

  /** Calls the function with the values of `argumentsOf`, after a piped body if there is one. */
  invoke(run: Run, values: unknown[]): unknown {
    const { implementation, signature, kind } = this;
    const absent = values.findIndex(isAbsent);
    if (absent >= 0 && !signature?.missing) return values[absent];
    if (values[0] === null && this.passesNull) return null;
    try {
      charge(run, kind === 'prepared' ? CALL_STEPS + SET_UP_STEPS : CALL_STEPS);
      const args = this.arrange(values.map((value, index) => this.receive(run, plain(value), index)));
      const result =
        kind === 'prepared'
          ? this.setUp(args)(args[0])
          : kind
            ? implementation(contextFor(run), ...args)
            : implementation(...args);
      // A function that was told of a missing value and has nothing to put in its place leaves it missing.
      return result === undefined && absent >= 0 ? values.findLast(isAbsent) : this.accept(run, result);
    } catch (thrown) {
      throw this.blame(thrown);
    }
  }

  /** Does the set-up now, for `apply`. */
  prepare(constants: unknown[]): this {
    const { program, budget, isPartial } = this.site;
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
  private receive(run: Run, value: unknown, index: number): unknown {
    if (this.isFlat) return value;
    charge(run, sizeOf(value));
    if (!Array.isArray(value)) return value;
    if (!run.defer) for (const item of value) if (isThenable(item)) refusePromise(item);
    // Parts are text to a function that takes text, as they would be in a string.
    return isSpliced(value) && this.signature?.takes[index] === 'text' ? joinText(run, value) : value;
  }

  private setUp(args: unknown[]): Callable {
    const { implementation } = this;
    return implementation(settingsFor(this.site.program), ...args.slice(1)) as Callable;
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
    if (!this.isFlat) charge(run, sizeOf(result));
    return result;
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
    const isOwn = thrown instanceof TemplateError && (!thrown.frame || thrown.code === 'limit');
    return locate(isOwn ? thrown : hostFailure(thrown, quote(this.node.name), code), this.site.origin, this.node);
  }
}
