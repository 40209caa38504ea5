import { isThenable } from '../../values/kinds';
import type { Program } from '../compile/program';
import { compileProgram } from '../compile/root';
import type { Emit } from '../compile/site';
import { charge } from '../run/limits';
import { take } from '../run/output';
import { failureOf, Run } from '../run/run';
import { HALTED, watch } from './attempt';
import { asyncDriver, Cursor, collect, type Next } from './driver';
import { watchPromises } from './watch';

/** Options of one async render. */
export interface AsyncOptions {
  /** Stops the render, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** Handing a chunk to the reader takes several turns of the microtask queue. */
const CHUNK_STEPS = 2;

const emits = /* @__PURE__ */ new WeakMap<Program, Emit>();

/** Waits for a promise, or for the signal if that comes first. */
function unlessAborted<Value>(promise: PromiseLike<Value>, signal: AbortSignal | undefined): PromiseLike<Value> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    Promise.resolve(promise)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}

function begin(program: Program, data: unknown): [Run, () => Next] {
  const emit = emits.get(program) ?? compileProgram(program, asyncDriver, 'text');
  emits.set(program, emit);
  const run = new Run(program, data);
  return [run, () => emit(run, undefined) as Next];
}

/** Whatever is still under way stops at its next step. */
function halt(run: Run | undefined): void {
  if (run) run.steps = HALTED;
}

function failure(thrown: unknown, program: Program, run: Run | undefined, signal: AbortSignal | undefined): unknown {
  if (signal?.aborted) return signal.reason;
  return failureOf(run ?? new Run(program, undefined), thrown);
}

export async function renderProgram(program: Program, data: unknown, { signal }: AsyncOptions): Promise<string> {
  let run: Run | undefined;
  let start: () => Next;
  const stop = () => halt(run);
  signal?.addEventListener('abort', stop);
  try {
    watchPromises(data, new WeakSet());
    signal?.throwIfAborted();
    [run, start] = begin(program, isThenable(data) ? await unlessAborted(data, signal) : data);
    if (run.data !== data) watch(run, run.data);
    return await unlessAborted(Promise.resolve(collect(run, start)), signal);
  } catch (thrown) {
    throw failure(thrown, program, run, signal);
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

export function streamProgram(
  program: Program,
  data: unknown,
  options: AsyncOptions,
): AsyncGenerator<string, void, undefined> {
  // Now, since the reader may not pull for a while.
  watchPromises(data, new WeakSet());
  return chunksOf(program, data, options);
}

async function* chunksOf(
  program: Program,
  data: unknown,
  { signal }: AsyncOptions,
): AsyncGenerator<string, void, undefined> {
  let run: Run | undefined;
  let start: () => Next;
  let isReaderTurn = false;
  try {
    signal?.throwIfAborted();
    [run, start] = begin(program, isThenable(data) ? await unlessAborted(data, signal) : data);
    if (run.data !== data) watch(run, run.data);
    const cursor = new Cursor(start());
    for (let stop: ReturnType<Cursor['advance']> = true; stop; ) {
      stop = cursor.advance();
      const chunk = run.text || run.flushed ? take(run) : '';
      if (chunk) charge(run, CHUNK_STEPS);
      isReaderTurn = true;
      if (chunk) yield chunk;
      isReaderTurn = false;
      if (stop instanceof Promise) cursor.insert((await unlessAborted(stop, signal))());
      if (stop) signal?.throwIfAborted();
    }
  } catch (thrown) {
    // What the reader throws into the stream is not the template's failure.
    throw isReaderTurn ? thrown : failure(thrown, program, run, signal);
  } finally {
    halt(run);
  }
}
