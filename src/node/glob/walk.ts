// Runs globs over a folder. The listing is ours, because tinyglobby's passes in silence over folders that it cannot
// read, takes some links for circles that are none, and follows others round once.

import type { Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import type { TemplateError } from '../../diagnostics/error';
import { systemError, throwAll } from '../errors';
import { joinPath, leadsNowhere, realPath, statOf } from '../paths';
import { masked, unmasked } from './patterns';

type Entry = Pick<Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

/** A scaffold needs its dot files, but not the history of the repository that it is kept in. */
const HISTORY = '.git';

/** A folder's entries, with each link as what it leads to. One that leads nowhere counts as a file. */
async function entriesOf(folder: string): Promise<Entry[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  return entries
    .filter(({ name }) => name !== HISTORY)
    .map((entry) => {
      const path = join(folder, entry.name);
      const kind = !entry.isSymbolicLink() ? entry : leadsNowhere(path) ? undefined : statOf(path);
      return {
        name: masked(entry.name),
        isFile: () => kind?.isFile() ?? true,
        isDirectory: () => kind?.isDirectory() ?? false,
        isSymbolicLink: () => false,
      };
    });
}

/** The paths from `base`, sorted, of the files that globs match. A folder that `skips` is not even listed. */
export async function walk(base: string, globs: string[], skips: (folder: string) => boolean): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const root = realPath(base);
  const errors: TemplateError[] = [];
  /** For each folder, the real folders that the walk came through, itself included. */
  const trails = new Map<string, string[]>();
  const folders = new Map<string, string>();
  const list = async (route: string): Promise<Entry[]> => {
    const folder = join(root, route);
    try {
      const [real, trail] = [realPath(folder, folders), trails.get(dirname(folder)) ?? []];
      if (trail.includes(real) || (route && skips(route))) return [];
      trails.set(folder, [...trail, real]);
      return await entriesOf(folder);
    } catch (cause) {
      errors.push(systemError(cause, joinPath(base, route), 'read'));
      return [];
    }
  };
  const listing = (path: string, _options: unknown, done: (error: null, entries: Entry[]) => void) =>
    list(relative(root, unmasked(path))).then((entries) => done(null, entries));
  const fs = { readdir: listing as never };
  const found = await glob(globs, { cwd: masked(root), dot: true, expandDirectories: false, fs });
  throwAll(errors);
  return found.map(unmasked).sort();
}
