// The async way from one step to the next: a statement gives back what is left to do.

import type { Statement } from '../../ast/nodes';
import { type Span, TemplateError } from '../../diagnostics/error';
import { abandon } from '../../values/kinds';
import type { Scope } from '../compile/scope';
import type { Driver, Emit, Evaluate, Site } from '../compile/site';
import { recover } from '../nodes/print';
import { compileStatements } from '../nodes/statement';
import { charge } from '../run/limits';
import { aside, take } from '../run/output';
import type { Run } from '../run/run';
import { attempt, inOrder, waitFor } from './attempt';
import { compileAsync, evaluateAll, withSettledItems } from './expression';

/**
 * What is left to do after a statement has written what it could: nothing, more statements, or a wait.
 * A wait ends with a function and not with text, so that its writing never mixes with another's.
 */
export type Next = undefined | Iterator<Next | typeof TAG> | Promise<Resume>;
export type Resume = () => Next;

/** Announces that a tag is about to start: a stream sends what it has first. */
const TAG = 'tag';

/** Does one statement's work, and takes any failure of it, now or after a wait, to `onError`. */
function guarded(run: Run, work: () => unknown, node: Span, site: Site): Next {
  const failed = (thrown: unknown): undefined => void recover(run, thrown, node, site);
  try {
    const next = work() as Next;
    if (!(next instanceof Promise)) return next;
    return next.then(
      (resume) => () => guarded(run, resume, node, site),
      (thrown) => () => failed(thrown),
    );
  } catch (thrown) {
    return failed(thrown);
  }
}

function* visitBody(
  run: Run,
  scope: Scope,
  nodes: readonly Statement[],
  emits: Emit[],
  site: Site,
): Iterator<Next | typeof TAG> {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Statement;
    if (node.type !== 'text') yield TAG;
    const next = guarded(run, () => (emits[index] as Emit)(run, scope), node, site);
    if (next) yield next;
  }
}

/** Goes through a tree of statements with a stack of its own. It stops before each tag, and at each wait. */
export class Cursor {
  private readonly stack: Iterator<Next | typeof TAG>[] = [];

  constructor(private upcoming: Next) {}

  /** Does this before all else that is left. */
  insert(next: Next): void {
    this.upcoming = next;
  }

  /** A wait, `true` before a tag, or `false` at the end. */
  advance(): Promise<Resume> | boolean {
    const { stack } = this;
    let next: Next | typeof TAG = this.upcoming;
    this.upcoming = undefined;
    for (;;) {
      if (next === TAG) return true;
      if (next instanceof Promise) return next;
      if (next) stack.push(next);
      const step = stack.at(-1)?.next();
      if (!step) return false;
      if (step.done) stack.pop();
      next = step.value;
    }
  }
}

/** Renders all that `start` leads to, going on past each wait so that they run side by side. */
export function collect(run: Run, start: () => unknown): string | Promise<string> {
  const pieces: (string | Promise<string>)[] = [];
  try {
    const cursor = new Cursor(start() as Next);
    for (let stop = cursor.advance(); stop; stop = cursor.advance()) {
      if (stop === true) continue;
      const later = stop.then((resume) => collect(run, resume));
      abandon(later);
      pieces.push(take(run), later);
    }
    pieces.push(take(run));
  } catch (thrown) {
    run.text = run.flushed = '';
    if (!pieces.length || (thrown instanceof TemplateError && thrown.code === 'limit')) throw thrown;
    // An earlier tag may yet fail, and would then be the error.
    pieces.push(Promise.reject(thrown));
  }
  return pieces.length > 1 ? inOrder(pieces).then((texts) => texts.join('')) : (pieces[0] as string);
}

function search(
  candidates: readonly Evaluate[],
  accept: (value: unknown) => boolean,
  run: Run,
  scope: Scope,
  from = 0,
): unknown {
  for (let index = from; index < candidates.length; index++) {
    const outcome = (candidates[index] as Evaluate)(run, scope);
    if (outcome instanceof Promise) {
      return waitFor(run, outcome, (value) =>
        accept(value) ? index : search(candidates, accept, run, scope, index + 1),
      );
    }
    if (accept(outcome)) return index;
  }
  return -1;
}

/** Runs statements lazily, so that `collect` and a stream can each choose when to wait. */
export const asyncDriver: Driver = {
  name: 'async',
  closuresEach: 2,
  expression: compileAsync,
  body(nodes, site) {
    const [emits, cost] = compileStatements(nodes, site);
    return (run, scope) => {
      charge(run, cost);
      return visitBody(run, scope, nodes, emits, site);
    };
  },
  attempt,
  all: (operands, run, scope) => evaluateAll(operands.map(withSettledItems), run, scope),
  search,
  after: (outcome, resume, run, scope) =>
    outcome instanceof Promise
      ? waitFor(run, outcome, (value) => () => resume(value as never, run, scope))
      : resume(outcome as never, run, scope),
  *repeat(run, count, visit, node, site) {
    for (let index = 0; index < count; index++) {
      // A turn takes about twice as long as in a sync render.
      charge(run, 1);
      // Reading the item may call the host.
      yield TAG;
      yield guarded(run, () => visit(index), node, site);
    }
  },
  capture: (run, scope, body) => aside(run, () => collect(run, () => body(run, scope))),
};
