// Makes the callable template of a program, with its outputs.
import { fail } from '../diagnostics/error';
import type { Program } from '../eval/compile/program';
import { compileProgram, compileRoot, statementsAt } from '../eval/compile/root';
import type { Emit, Mode } from '../eval/compile/site';
import { take, takeParts, takeRich } from '../eval/run/output';
import { failureOf, Run, within } from '../eval/run/run';
import { canFill, fill } from '../eval/sync/fill';
import { Body, fusedDriver } from '../eval/sync/fused';
import type { Tagged, Template } from '../types/template';
import { BoundedCache } from '../values/cache';
import { isObject } from '../values/kinds';

// A registered symbol, so that a template made through one entry or module format works with any other.
const PROGRAM: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.program');

/** The characters of `strings` arrays that one template keeps. */
const SHAPE_CHARACTERS = 1_000_000;

/** The outputs that keep objects. Most templates only ever give strings, so these compile on first use. */
class ObjectOutputs {
  readonly #emits: Partial<Record<Mode, Emit>> = {};
  readonly #shapes = new BoundedCache<string, TemplateStringsArray>(SHAPE_CHARACTERS);
  readonly #program: Program;

  constructor(program: Program) {
    this.#program = program;
  }

  collect(mode: Mode, data: unknown): Run {
    this.#emits[mode] ??= compileProgram(this.#program, fusedDriver, mode);
    const run = new Run(this.#program, data);
    run.parts = [];
    if (mode === 'tagged') run.keepsFunctions = true;
    within(run, this.#emits[mode]);
    return run;
  }

  tagged(data: unknown): Tagged {
    const run = this.collect('tagged', data);
    const parts = [...(run.parts as unknown[]), take(run)];
    const strings = parts.filter((_, index) => index % 2 === 0) as string[];
    const shape = JSON.stringify(strings);
    // Tag libraries cache by the identity of this array.
    const known = this.#shapes.get(shape) ?? this.#shapes.set(shape, freezeStrings(strings), shape.length + 100);
    return [known, parts.filter((_, index) => index % 2)];
  }
}

export function createTemplate(program: Program): Template {
  const body = compileRoot(program, fusedDriver, 'text', (site) => new Body(statementsAt(site), site));
  const emit = (run: Run) => body.render(run, undefined);
  const fills = canFill(body);
  let outputs: ObjectOutputs | undefined;
  const objectOutputs = () => {
    outputs ??= new ObjectOutputs(program);
    return outputs;
  };
  // Named first: V8 puts a function that is written straight into a property among its long-lived objects, and
  // every short-lived template would then wait for a full garbage collection.
  const parts = (data?: unknown, options?: { merge?: boolean | undefined } | number) =>
    takeParts(objectOutputs().collect(isObject(options) && options.merge === false ? 'unmerged' : 'parts', data));
  const rich = (data?: unknown) => takeRich(objectOutputs().collect('parts', data));
  const tagged = (data?: unknown) => objectOutputs().tagged(data);
  const template = (data?: unknown): string => {
    if (fills && isObject(data)) return fill(body, data);
    const run = new Run(program, data);
    try {
      // Only the settings of a prepared function ask which render is in progress.
      if (program.settings) within(run, emit);
      else emit(run);
    } catch (thrown) {
      throw failureOf(run, thrown);
    }
    return run.flushed ? run.flushed + run.text : run.text;
  };
  template.parts = parts;
  template.rich = rich;
  template.tagged = tagged;
  template[PROGRAM] = program;
  return template;
}

function freezeStrings(strings: string[]): TemplateStringsArray {
  return Object.freeze(Object.defineProperty(strings, 'raw', { value: strings })) as unknown as TemplateStringsArray;
}

export function programOf(template: unknown): Program {
  const program = typeof template === 'function' && (template as { [PROGRAM]?: Program })[PROGRAM];
  return program || fail('bad-option', 'Expected a template. Pass what compile() or load() returned.');
}
