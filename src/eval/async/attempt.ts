import { abandon, isObject, isThenable } from '../../values/kinds';
import type { Defer } from '../../values/read';
import { charge } from '../run/limits';
import type { Run } from '../run/run';
import { watchPromises } from './watch';

/** A wait holds the first in memory, which comes back when it ends, and takes the second in time. */
const HELD_STEPS = 100;
const WAIT_STEPS = 15;

/** The steps of a render that has ended. */
export const HALTED = Number.NEGATIVE_INFINITY;

/** Looks for promises in what the host's code gave. */
export function watch(run: Run, value: unknown): unknown {
  if (!isObject(value)) return value;
  run.extras.watched ??= new WeakSet();
  watchPromises(value, run.extras.watched);
  return value;
}

/** Every wait goes through here, so that the limit on steps also bounds how many are pending. */
export function waitFor(run: Run, promise: Promise<unknown>, resume: (value: unknown) => unknown): Promise<unknown> {
  const resumed = promise.then((value) => {
    // Nobody waits for the rest, so it is dropped rather than failed.
    if (run.steps === HALTED) return new Promise(() => {});
    run.steps += HELD_STEPS - WAIT_STEPS;
    return resume(value);
  });
  // The render may fail before anything listens to this.
  abandon(resumed);
  charge(run, HELD_STEPS);
  return resumed;
}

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

  const defer: Defer = (holder, key, host) => {
    const isPlainRead = !host;
    const produce = host ?? (() => (holder as Record<string, unknown>)[key as string]);
    // A getter may give a new promise each time, so its answer is kept too. Lists are often copies.
    if (isPlainRead && (Array.isArray(holder) || '$$typeof' in (holder as object))) return produce();
    const earlier = answers?.get(holder);
    if (earlier?.has(key)) return earlier.get(key);
    const value = produce();
    // Most reads give text or a number, which can safely be read again.
    if (isPlainRead && !isObject(value)) return value;
    charge(run, 2);
    answers ??= new Map();
    const known = answers.get(holder) ?? new Map<unknown, unknown>();
    answers.set(holder, known);
    const isPending = isThenable(value);
    known.set(key, isPending ? null : value);
    if (!isPending) return isPlainRead ? value : watch(run, value);
    pending.push(waitFor(run, Promise.resolve(value), (answer) => known.set(key, watch(run, answer))));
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
      // Any other failure may be due to a stand-in.
      if (!pending.length || !(run.steps >= 0)) throw thrown;
    } finally {
      run.defer = outerDefer;
      program.active = outerRun;
    }
    if (!pending.length) return result;
    abandon(result);
    return inOrder(pending).then(pass);
  };
  return pass();
}
