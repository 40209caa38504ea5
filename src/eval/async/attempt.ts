import { abandon, isThenable } from '../kinds';
import { charge } from '../limits';
import type { Defer, Run } from '../run';

/** A pending promise and its continuations take about as much memory as this many steps may. */
const WAIT_STEPS = 50;

/** Resolves to the values in order. The first failure in that order wins, as it would in a sync render. */
export async function inOrder(outcomes: readonly unknown[]): Promise<unknown[]> {
  outcomes.forEach(abandon);
  const values: unknown[] = [];
  for (const outcome of outcomes) values.push(outcome instanceof Promise ? await outcome : outcome);
  return values;
}

/**
 * Runs sync work that may read promises. Each one found is noted and reads as `null` for now, so that one pass
 * finds them all; when they have settled the work runs again. The host's code runs once: its answers are kept.
 */
export function attempt(run: Run, work: () => unknown): unknown {
  let answers: Map<unknown, Map<unknown, unknown>> | undefined;
  let pending: Promise<unknown>[] = [];

  const defer: Defer = (holder, key, produce) => {
    answers ??= new Map();
    const known = answers.get(holder) ?? new Map<unknown, unknown>();
    answers.set(holder, known);
    if (known.has(key)) return known.get(key);
    charge(run, 2);
    const value = produce();
    const isPending = isThenable(value);
    known.set(key, isPending ? null : value);
    if (!isPending) return value;
    const settled = Promise.resolve(value).then((answer) => known.set(key, answer));
    abandon(settled);
    pending.push(settled);
    charge(run, WAIT_STEPS);
    return null;
  };

  const pass = (): unknown => {
    const { program, defer: outerDefer } = run;
    const outerRun = program.active;
    let result: unknown;
    pending = [];
    run.defer = defer;
    program.active = run;
    try {
      result = work();
    } catch (thrown) {
      if (!pending.length || run.steps < 0) throw thrown;
    } finally {
      run.defer = outerDefer;
      program.active = outerRun;
    }
    if (result instanceof Promise) {
      abandon(result);
      charge(run, WAIT_STEPS);
    }
    return pending.length ? inOrder(pending).then(pass) : result;
  };
  return pass();
}
