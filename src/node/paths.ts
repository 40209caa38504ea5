import { lstatSync, readlinkSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { systemCode, systemError } from './errors';

const ABSENT = ['ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];

/** What is at a path, following links, or `undefined` if nothing is. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (cause) {
    if (ABSENT.includes(systemCode(cause) ?? '')) return undefined;
    throw systemError(cause, path, 'read');
  }
}

/** Whether a path is a folder or lies below it. Links are not followed. */
export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Like `join`, but leaves `..` to the system: after a link, it does not lead back to where the link is. */
export function joinPath(folder: string, path: string): string {
  // Windows takes ".." away before it looks at the disk, as `join` does.
  if (sep !== '/') return join(folder, path);
  const segments = `${folder}/${path}`.split('/').filter((segment) => segment && segment !== '.');
  return (folder.startsWith('/') ? '/' : '') + segments.join('/') || '.';
}

/**
 * The absolute path that the system would open, with no link in it. What does not exist yet is taken for new folders
 * and a new file. `folders` remembers the parents.
 */
export function realPath(path: string, folders = new Map<string, string>()): string {
  const parent = dirname(path);
  if (parent === path) return realpathSync.native(path);
  if (sep !== '/' && resolve(path) !== path) return realPath(resolve(path), folders);
  const folder = folders.get(parent) ?? realPath(parent, folders);
  folders.set(parent, folder);
  const entry = join(folder, basename(path));
  const stats = lstatSync(entry, { throwIfNoEntry: false });
  if (!stats) return entry;
  if (!stats.isSymbolicLink() || statSync(entry, { throwIfNoEntry: false })) return realpathSync.native(entry);
  const target = readlinkSync(entry);
  return realPath(isAbsolute(target) ? target : joinPath(folder, target), folders);
}
