// Finds and imports users' modules.

import { dirname, isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fileError, systemCode } from '../node/errors';
import { pathFrom, realPath, statOf } from '../node/paths';
import { type Exports, importFile, resolveModule } from './resolve';
import { importWithLoader, needsLoader } from './typescript';

const NO_LOADER = `Node ${process.versions.node} cannot import this TypeScript. Install a loader ("npm install --save-dev tsx", or jiti), or compile it to JavaScript. From 22.18, Node reads plain types itself.`;

/** The file of a module that is named by its path or its package, as seen from a folder. */
export async function locate(name: string, folder = '.'): Promise<string> {
  const path = pathFrom(folder, name);
  if (statOf(path)?.isFile()) return realPath(path);
  // Left to Node, "link/.." would be folded.
  const isPath = isAbsolute(name) || /^\.\.?[\\/]/.test(name);
  const specifier = isPath && statOf(dirname(path)) ? realPath(path) : name;
  return resolveModule(specifier, folder).catch((cause) => {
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
  const places = [pathToFileURL(path).href, path].flatMap((file) => stack.split(file).slice(1));
  // A loader may add a query to the URL.
  const line = places.map((after) => /^(?:\?[^:\s]*)?:(\d+)/.exec(after)?.[1]).find(Boolean);
  const advice = cause instanceof SyntaxError && !line ? ` Run "node --check ${name}" to see where.` : '';
  const message = cause instanceof Error ? cause.message : String(cause);
  const detail = message.replace(/:\n/, ': ').split('\n')[0]?.replace(/\.?$/, '.');
  const reason = `The module failed${line ? ` on line ${line}` : ''}: ${detail}${advice}`;
  return fileError(name, 'function-failed', reason, { cause });
}

/** Imports a user's module, ESM, CommonJS or TypeScript, by its path or its package's name. */
export async function importModule(name: string): Promise<Exports> {
  const file = await locate(name);
  const failed = async (cause: unknown) => Promise.reject(await moduleError(name, cause));
  return importFile(file).catch(async (cause) => {
    if (!needsLoader(file, cause)) return failed(cause);
    const exported = await importWithLoader(file).catch(failed);
    if (exported) return exported;
    if (systemCode(cause) === 'ERR_MODULE_NOT_FOUND') return failed(cause);
    throw fileError(name, 'bad-option', NO_LOADER, { cause });
  });
}
