import { fileURLToPath } from 'node:url';
import { fail } from '../diagnostics/error';
import { describe } from '../values/kinds';
import { renderBatch } from './batch';
import { cachedTemplate } from './cache';
import { findFiles } from './glob';
import { type FileOptions, setUp } from './options';
import { joinPath } from './paths';
import { readIfText } from './read';
import { FileTemplate } from './template';

/**
 * A template's path, and its text once rendered.
 *
 * @example
 * const file: RenderedFile = { path: 'mail/welcome.txt', text: 'Hi Ida' };
 */
export interface RenderedFile {
  path: string;
  text: string;
}

function toPath(path: string | URL): string {
  if (path instanceof URL && path.protocol === 'file:') return fileURLToPath(path);
  if (typeof path === 'string' && path) return path;
  return fail('bad-option', `Expected a path or a file URL, but got ${describe(path)}.`);
}

/**
 * Renders a file. It is compiled once, and again when it changes.
 *
 * @example
 * const html = await renderFile('mail/welcome.html', { name: 'Ida' });
 */
export async function renderFile(path: string | URL, data?: unknown, options?: FileOptions): Promise<string> {
  const setup = setUp(options);
  return cachedTemplate(toPath(path), setup).render(data, setup.signal);
}

/**
 * Renders each text file that globs, folders or paths name, as the reader pulls. Binary files are left out.
 *
 * @example
 * for await (const { path, text } of renderGlob('mail/*.txt', user)) console.log(path, text);
 */
export async function* renderGlob(
  patterns: string | readonly string[],
  data?: unknown,
  options?: FileOptions,
): AsyncGenerator<RenderedFile, void, undefined> {
  const setup = setUp(options);
  for (const match of await findFiles(patterns, setup.warn)) {
    const { text } = readIfText(match.path, setup.warn, setup.encoding);
    if (text === undefined) continue;
    yield { path: match.path, text: await new FileTemplate(text, match, setup).render(data, setup.signal) };
  }
}

/**
 * Renders files into a folder, keeping the tree below each glob's base, and gives the paths written. Binary files
 * are copied. Nothing is written unless every file renders; if several fail, the error lists them as `errors`.
 *
 * @example
 * await renderToFolder('scaffold/**', 'my-app', { name: 'my-app' });
 */
export async function renderToFolder(
  patterns: string | readonly string[],
  folder: string | URL,
  data?: unknown,
  options?: FileOptions,
): Promise<string[]> {
  const setup = setUp(options);
  const destination = toPath(folder);
  const matches = await findFiles(patterns, setup.warn);
  const jobs = matches.map((match) => ({ ...match, output: joinPath(destination, match.relative) }));
  await renderBatch(jobs, data, setup);
  return jobs.map(({ output }) => output);
}
