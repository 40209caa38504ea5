import { setImmediate as nextTurn } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const TURN_MILLISECONDS = 20;

/** Gives a function to await in a long synchronous loop: now and then it lets timers and signals through. */
export function pacer(signal: AbortSignal | undefined): () => Promise<void> {
  let due = performance.now() + TURN_MILLISECONDS;
  return async () => {
    if (performance.now() >= due) {
      await nextTurn();
      due = performance.now() + TURN_MILLISECONDS;
    }
    signal?.throwIfAborted();
  };
}

const cleanUps = /* @__PURE__ */ new Set<() => void>();

function cleanAll(): void {
  for (const cleanUp of cleanUps) cleanUp();
}

function stopListening(): void {
  process.off('exit', cleanAll);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

function onSignal(signal: NodeJS.Signals): void {
  // An application with a handler of its own decides whether to end, and `exit` tells us if it does.
  if (process.listenerCount(signal) > 1) return;
  cleanAll();
  stopListening();
  process.kill(process.pid, signal);
}

/** Runs `cleanUp` when `work` ends, or before the process does. A signal still ends the process, between two turns. */
export async function withCleanUp(work: () => Promise<void>, cleanUp: () => void): Promise<void> {
  if (!cleanUps.size) {
    process.on('exit', cleanAll);
    // First in line, to count a handler that was added with `once`.
    for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  }
  cleanUps.add(cleanUp);
  try {
    await work();
  } finally {
    cleanUp();
    // A signal that came during the last synchronous stretch is lost unless the loop polls once more.
    await nextTurn();
    await nextTurn();
    cleanUps.delete(cleanUp);
    if (!cleanUps.size) stopListening();
  }
}
