import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fileError } from '../node/errors';
import { statOf } from '../node/paths';

function locate(name: string): string {
  if (statOf(name)?.isFile()) return resolve(name);
  try {
    // From the working folder, where the user's packages are.
    return createRequire(resolve('index.js')).resolve(name);
  } catch (cause) {
    throw fileError(name, 'bad-option', 'There is no such file or package. Check the path.', { cause });
  }
}

/** Describes what a user's module threw, with the line if the stack has one in that module. */
export function moduleError(name: string, cause: unknown): Error {
  const path = locate(name);
  const stack = (cause instanceof Error && cause.stack) || '';
  const after = stack.split(`${pathToFileURL(path).href}:`)[1] ?? stack.split(`${path}:`)[1] ?? '';
  const line = /^\d+/.exec(after)?.[0];
  const advice = cause instanceof SyntaxError && !line ? ` Run "node --check ${name}" to see where.` : '';
  const detail = (cause instanceof Error ? cause.message : String(cause)).split('\n')[0]?.replace(/\.?$/, '.');
  const reason = `The module failed${line ? ` on line ${line}` : ''}: ${detail}${advice}`;
  return fileError(name, 'function-failed', reason, { cause });
}

/** Imports a user's module, ESM or CommonJS, by its path or its package's name. */
export async function importModule(name: string): Promise<Record<string, unknown>> {
  const path = locate(name);
  try {
    return await import(pathToFileURL(path).href);
  } catch (cause) {
    throw moduleError(name, cause);
  }
}
