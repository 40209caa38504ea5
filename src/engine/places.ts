// Renders parts, and tells where in the template each object among them was written. React keys its elements by that.
import type { Statement } from '../ast/nodes';
import type { Program } from '../eval/compile/program';
import { compileProgram } from '../eval/compile/root';
import type { Driver, Emit } from '../eval/compile/site';
import { takeParts } from '../eval/run/output';
import { Run, within } from '../eval/run/run';
import { plainDriver } from '../eval/sync/driver';

/**
 * Gives what is to stand for a part. It is called for each place around the part, from the inside out: with the offset
 * of a tag or block, or with the index of a loop's turn.
 */
export type Mark = (part: unknown, place: number, isTurn: boolean) => unknown;

/** That of the render in progress. An included message has a run of its own, so the run cannot hold it. */
let mark: Mark;

function markWritten(run: Run, place: number, isTurn: boolean, write: () => unknown): void {
  const parts = run.parts as unknown[];
  const before = parts.length;
  write();
  // Text and objects alternate.
  for (let index = before + 1; index < parts.length; index += 2) parts[index] = mark(parts[index], place, isTurn);
}

/**
 * Whether it may write other objects, or none, from one render to the next. The rest need no place, and without one
 * they stay the same when a translation or another plural form moves them.
 */
function isChangeable(node: Statement): boolean {
  if (node.type === 'print') return node.value.type !== 'variable' && node.value.type !== 'member';
  return node.type !== 'text' && node.type !== 'let' && node.type !== 'wrap';
}

const placingDriver: Driver = {
  ...plainDriver,
  name: 'placing',
  body(nodes, site) {
    if (!nodes.some(isChangeable)) return plainDriver.body(nodes, site);
    const emits = nodes.map((node): Emit => {
      const emit = plainDriver.body([node], site);
      return isChangeable(node) ? (run, scope) => markWritten(run, node.start, false, () => emit(run, scope)) : emit;
    });
    return (run, scope) => {
      for (const emit of emits) emit(run, scope);
    };
  },
  repeat: (run, count, visit, node, site) =>
    plainDriver.repeat(run, count, (index) => markWritten(run, index, true, () => visit(index)), node, site),
};

const compiled = /* @__PURE__ */ new WeakMap<Program, Emit>();

/** As `template.parts`, with each object passed through `given`. */
export function placedParts(program: Program, data: unknown, given: Mark): unknown[] {
  const emit = compiled.get(program) ?? compileProgram(program, placingDriver, 'parts');
  compiled.set(program, emit);
  const run = new Run(program, data);
  run.parts = [];
  const outer = mark;
  mark = given;
  try {
    within(run, emit);
  } finally {
    mark = outer;
  }
  return takeParts(run);
}
