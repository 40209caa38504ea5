import { TemplateError } from '../diagnostics/error';
import { throwAll } from './errors';
import { pacer } from './interrupt';
import type { FileSetup } from './options';
import { readIfText } from './read';
import { FileTemplate, type Source } from './template';
import { type Output, writeFiles } from './write';

export interface Job extends Source {
  output: string;
}

export interface BatchOptions {
  /** Files besides the templates and their partials that must not be overwritten. */
  inputs?: readonly string[];
  onProgress?: (done: number, total: number) => void;
}

/** Files in progress at once, so that slow async functions overlap but do not flood what they call. */
const LANES = 8;

async function outputOf(job: Job, data: unknown, setup: FileSetup): Promise<Output> {
  const { text, stats } = readIfText(job.path, setup.warn, setup.encoding);
  const content =
    text === undefined ? { copyOf: job.path } : await new FileTemplate(text, job, setup).render(data, setup.signal);
  return { path: job.output, content, source: job.path, mode: stats.isFile() ? stats.mode : undefined };
}

/** Renders every file, and then writes them all, or throws the errors of all that failed. */
export async function renderBatch(
  jobs: readonly Job[],
  data: unknown,
  setup: FileSetup,
  { inputs = [], onProgress }: BatchOptions = {},
): Promise<void> {
  const read = new Set(inputs);
  const watching = { ...setup, onRead: (file: string) => read.add(file) };
  const results: (Output | TemplateError)[] = [];
  const queue = jobs.entries();
  const pause = pacer(setup.signal);
  let done = 0;
  const work = async () => {
    for (const [index, job] of queue) {
      await pause();
      try {
        results[index] = await outputOf(job, data, watching);
      } catch (thrown) {
        if (!(thrown instanceof TemplateError)) throw thrown;
        results[index] = thrown;
      }
      onProgress?.(++done, jobs.length);
    }
  };
  await Promise.all(Array.from({ length: LANES }, work));
  throwAll(results.filter((result) => result instanceof TemplateError));
  await writeFiles(results as Output[], { inputs: read, signal: setup.signal });
}
