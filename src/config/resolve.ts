// Node's own rules for finding and loading a module, as seen from the user's folder and not from ours.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { realPath } from '../node/paths';

export type Exports = Record<string, unknown>;

/** As `import()` in that folder would; or else as `require` would, which also guesses extensions. */
export async function resolveModule(name: string, folder: string): Promise<string> {
  const parent = pathToFileURL(join(realPath(folder), 'index.js'));
  const { moduleResolve } = await import('import-meta-resolve');
  try {
    return fileURLToPath(moduleResolve(name, parent, new Set(['node', 'import', 'module-sync'])));
  } catch {
    return createRequire(parent).resolve(name);
  }
}

/** By its URL, since "#", "?" and a Windows drive would be misread in a path. */
export function importFile(file: string): Promise<Exports> {
  return import(pathToFileURL(file).href);
}
