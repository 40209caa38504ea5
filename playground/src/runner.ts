import type { Analysis } from './analyze';
import type { State } from './state';

const MOST_MILLISECONDS = 4000;

/** Analyzes off the main thread, so that no template can freeze the page. Only the newest state is answered. */
export function createRunner(show: (state: State, analysis: Analysis) => void): (state: State) => void {
  let worker: Worker | undefined;
  let running: State | undefined;
  let waiting: State | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function finish(analysis: Analysis): void {
    clearTimeout(timer);
    const [done, next] = [running, waiting];
    running = waiting = undefined;
    if (next) run(next);
    else if (done) show(done, analysis);
  }

  function abort(obstacle: string): void {
    worker?.terminate();
    worker = undefined;
    finish({ problems: [], outputs: {}, obstacle });
  }

  function start(): Worker {
    const started = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    started.onmessage = ({ data }: MessageEvent<Analysis | 'started'>) => {
      if (data !== 'started') finish(data);
      else timer = setTimeout(abort, MOST_MILLISECONDS, 'This template took too long, and was stopped.');
    };
    started.onerror = ({ message }) => abort(`The renderer stopped. ${message ?? 'Reload the page.'}`);
    return started;
  }

  function run(state: State): void {
    if (running) waiting = state;
    else {
      running = state;
      worker ??= start();
      worker.postMessage(state);
    }
  }
  return run;
}
