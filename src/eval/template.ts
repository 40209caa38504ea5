import { fail } from '../diagnostics/error';
import { BoundedCache } from './cache';
import { take, takeParts, takeRich } from './output';
import { compileProgram, type Program, within } from './program';
import { Run } from './run';
import type { Emit, Mode } from './site';
import { syncDriver } from './sync';
import type { Tagged, Template } from './template-type';

// A registered symbol, so that a template made through one entry or module format works with any other.
const PROGRAM: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.program');

/** The characters of `strings` arrays that one template keeps. */
const SHAPE_CHARACTERS = 1_000_000;

export function createTemplate(program: Program): Template {
  const emitText = compileProgram(program, syncDriver, 'text');
  // Most templates only ever give strings, so the other outputs compile on first use.
  const emits: Partial<Record<Mode, Emit>> = {};
  let shapes: BoundedCache<string, TemplateStringsArray> | undefined;

  const collect = (mode: Mode, data: unknown): Run => {
    emits[mode] ??= compileProgram(program, syncDriver, mode);
    const run = new Run(program, data);
    run.parts = [];
    within(run, emits[mode]);
    return run;
  };

  const template = (data?: unknown): string => {
    const run = new Run(program, data);
    within(run, emitText);
    return run.flushed + run.text;
  };
  template.parts = (data?: unknown) => takeParts(collect('parts', data));
  template.rich = (data?: unknown) => takeRich(collect('parts', data));
  template.tagged = (data?: unknown): Tagged => {
    const run = collect('tagged', data);
    const parts = [...(run.parts as unknown[]), take(run)];
    const strings = parts.filter((_, index) => index % 2 === 0) as string[];
    const shape = JSON.stringify(strings);
    // Tag libraries cache by the identity of this array.
    shapes ??= new BoundedCache(SHAPE_CHARACTERS);
    const known = shapes.get(shape) ?? shapes.set(shape, freezeStrings(strings), shape.length + 100);
    return [known, parts.filter((_, index) => index % 2)];
  };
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
