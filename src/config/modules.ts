// Finds and imports users' modules.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fileError, systemCode } from '../node/errors';
import { pathFrom, realPath, statOf } from '../node/paths';

export type Exports = Record<string, unknown>;

/** As `import()` in that folder would; or else as `require` would, which also guesses extensions. */
async function resolveModule(name: string, folder: string): Promise<string> {
  const parent = pathToFileURL(join(realPath(folder), 'index.js'));
  const { moduleResolve } = await import('import-meta-resolve');
  try {
    return fileURLToPath(moduleResolve(name, parent, new Set(['node', 'import'])));
  } catch {
    return createRequire(parent).resolve(name);
  }
}

/** The file of a module that is named by its path or its package, as seen from a folder. */
export async function locate(name: string, folder = '.'): Promise<string> {
  const path = pathFrom(folder, name);
  if (statOf(path)?.isFile()) return realPath(path);
  return resolveModule(name, folder).catch((cause) => {
    const reason =
      systemCode(cause) === 'ERR_PACKAGE_PATH_NOT_EXPORTED'
        ? 'The package is installed, but does not export this. See "exports" in its package.json.'
        : 'There is no such file or package. Check the path.';
    throw fileError(name, 'bad-option', reason, { cause });
  });
}

/** Describes what a user's module threw, with the line if the stack has one in that module. */
export async function moduleError(name: string, cause: unknown): Promise<Error> {
  const path = await locate(name);
  const stack = (cause instanceof Error && cause.stack) || '';
  const after = stack.split(`${pathToFileURL(path).href}:`)[1] ?? stack.split(`${path}:`)[1] ?? '';
  const line = /^\d+/.exec(after)?.[0];
  const advice = cause instanceof SyntaxError && !line ? ` Run "node --check ${name}" to see where.` : '';
  const detail = (cause instanceof Error ? cause.message : String(cause)).split('\n')[0]?.replace(/\.?$/, '.');
  const reason = `The module failed${line ? ` on line ${line}` : ''}: ${detail}${advice}`;
  return fileError(name, 'function-failed', reason, { cause });
}

/** Imports a user's module, ESM or CommonJS, by its path or its package's name. */
export async function importModule(name: string): Promise<Exports> {
  const path = await locate(name);
  try {
    return await import(pathToFileURL(path).href);
  } catch (cause) {
    throw await moduleError(name, cause);
  }
}
