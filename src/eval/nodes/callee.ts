// The one door from a template to a function. Limits are enforced here, so that no function can forget them.
import { hasItems } from '../../ast/arguments';
import type { Call, Expression, Wrap } from '../../ast/nodes';
import { fail, TemplateError } from '../../diagnostics/error';
import { errorAt, locate, type Origin } from '../../diagnostics/position';
import {
  accept,
  arrange,
  blame,
  CALL_STEPS,
  type Callable,
  type Definition,
  definitionOf,
  invoke,
  passesNull,
  receive,
  SET_UP_STEPS,
  splitArguments,
} from '../../values/call';
import { KIND, type Settings, type TemplateFunction } from '../../values/contract';
import { rounded } from '../../values/fraction';
import { withItems } from '../../values/item-expression';
import { isThenable } from '../../values/kinds';
import { isAbsent } from '../../values/missing';
import { textSize } from '../../values/size';
import { findFunction, functionNames } from '../../values/tables';
import type { Site } from '../compile/site';
import { charge, reserve } from '../run/limits';
import { type Run, type RunnableProgram, within } from '../run/run';
import { innerFaults } from './arrow';
import { type CallByName, createContext, FunctionSettings } from './settings';
import { verifyCall } from './signature';
import { unknownFunction } from './unknown-function';

/** Arguments go on the stack. */
const MOST_ARGUMENTS = 10_000;

/** One call in a template, with its function. */
export class Callee {
  readonly definition: Definition;
  readonly #names: string[];
  readonly #hasItems: boolean;
  /** Set if the function overrides another, which its own name then means to it. */
  readonly #callAround: CallByName | undefined = undefined;
  /** Those of a prepared function. */
  readonly #settings: Settings | undefined = undefined;
  #ready: Callable | undefined = undefined;
  readonly #node: Call | Wrap;
  readonly #origin: Origin;

  constructor(
    given: TemplateFunction,
    node: Call | Wrap,
    { origin, program }: { origin: Origin; program: RunnableProgram },
  ) {
    this.#node = node;
    this.#origin = origin;
    const definition = definitionOf(given);
    const { tables } = program.options;
    this.definition = definition;
    this.#names = node.named?.map(({ name }) => name) ?? [];
    this.#hasItems = hasItems(node);
    const below =
      definition[KIND] &&
      !definition.traits &&
      tables.slice(tables.findIndex((table) => table[node.name] === given) + 1);
    const overridden = below && findFunction({ tables: below }, node.name);
    if (overridden)
      this.#callAround = (run, name, args) => callByName(run, name, args, name === node.name ? overridden : undefined);
    if (definition[KIND] === 'prepared') {
      // Now, since a render looks for them before it starts.
      program.settings ??= new FunctionSettings(program, callByName);
      this.#settings = this.#callAround ? new FunctionSettings(program, this.#callAround) : program.settings;
    }
    if (node.args.length > MOST_ARGUMENTS) throw errorAt(origin, node, 'limit', 'Too many arguments. Pass a list.');
    if (definition.signature) verifyCall(node, definition.signature, origin);
  }

  /** Calls the function with the values of `argumentsOf`, after a piped body if there is one. */
  invoke(run: Run, values: unknown[]): unknown {
    const { definition } = this;
    const names = this.#names;
    const callAround = this.#callAround;
    const settings =
      this.#settings ?? (definition[KIND] && (callAround ? createContext(run, callAround) : contextFor(run)));
    try {
      const result = this.#hasItems
        ? withItems(values, definition.traits?.exact, (given) => invoke(run, definition, given, names, settings))
        : invoke(run, definition, values, names, settings);
      return this.#settle(run, result);
    } catch (thrown) {
      throw this.#blame(thrown);
    }
  }

  /** Does the set-up now, for `apply`. */
  prepare(constants: unknown[], { program, budget, isPartial }: Site): this {
    const { definition } = this;
    const node = this.#node;
    const setUp = definition.implementation as Callable;
    program.setUps ??= new Map();
    try {
      charge(budget, SET_UP_STEPS);
      this.#ready = (program.setUps.get(node) ??
        setUp(this.#settings, ...arrange(definition, [undefined, ...constants], this.#names).slice(1))) as Callable;
    } catch (thrown) {
      throw this.#blame(thrown, 'bad-argument');
    }
    // Partials come and go, so theirs are not kept.
    if (!isPartial) program.setUps.set(node, this.#ready);
    return this;
  }

  /** The one argument that `prepare` left. */
  get input(): Expression {
    return this.#node.args[0] as Expression;
  }

  /** Calls a function that is prepared. */
  apply(run: Run, value: unknown): unknown {
    const { definition } = this;
    // These have no size to pay for.
    const isScalar = typeof value === 'number' || value instanceof Date;
    if (!isScalar && (isAbsent(value) || (value === null && passesNull(definition)))) return value;
    const ready = this.#ready as Callable;
    try {
      charge(run, CALL_STEPS);
      const result = ready(isScalar ? value : receive(run, definition, value, 0));
      if (typeof result !== 'string') return this.#settle(run, accept(run, definition, result));
      reserve(run, result.length);
      charge(run, textSize(result));
      return result;
    } catch (thrown) {
      throw this.#blame(thrown);
    }
  }

  #settle(run: Run, result: unknown): unknown {
    return run.defer && isThenable(result) ? this.#acceptLater(run, result) : result;
  }

  async #acceptLater(run: Run, promise: PromiseLike<unknown>): Promise<unknown> {
    try {
      return accept(run, this.definition, await promise);
    } catch (thrown) {
      throw this.#blame(thrown);
    }
  }

  #blame(thrown: unknown, code?: 'bad-argument'): TemplateError {
    const node = this.#node;
    return locate(innerFaults.has(thrown as object) ? thrown : blame(thrown, node.name, code), this.#origin, node);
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
  const [args, named] = splitArguments(definitionOf(definition), given);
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

export function contextFor(run: Run): Settings {
  run.extras.context ??= createContext(run, callByName);
  return run.extras.context;
}
