// Paths as the system reads them. `join` and `resolve` take "link/.." for nothing, and so name another file.

import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { systemCode, systemError } from './errors';

const ABSENT = ['ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];
/** As many as Linux follows. */
const MOST_LINKS = 40;
/** The open files of a process: on Linux, and on macOS and the BSDs. */
const DESCRIPTOR = /^\/(?:proc\/(\d+)(?:\/task\/\d+)?|dev)\/fd\/(\d+)$/;

/** The usual file systems of Windows and macOS take "A" and "a" for one name. */
export const ignoresCase = (): boolean => process.platform === 'win32' || process.platform === 'darwin';

function look(stat: typeof statSync, path: string): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch (cause) {
    if (ABSENT.includes(systemCode(cause) ?? '')) return undefined;
    throw systemError(cause, path, 'read');
  }
}

/** What is at a path, following links, or `undefined` if nothing is. */
export function statOf(path: string): Stats | undefined {
  return look(statSync, path);
}

/** Whether a path is a folder or lies below it. Links are not followed. */
export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The names in a folder, sorted. What is no folder has none. */
export function filesIn(folder: string): string[] {
  return statOf(folder)?.isDirectory() ? readdirSync(folder).sort() : [];
}

/** Whether a path can only be a folder, by the way that it ends. */
export function endsLikeFolder(path: string): boolean {
  return path.endsWith('/') || path.endsWith(sep) || ['.', '..'].includes(basename(path));
}

/** Like `join`, but ".." stays where it does not simply undo the name before it: after a link or a file. */
export function joinPath(folder: string, path: string): string {
  const whole = `${folder || '.'}/${path}`;
  // Windows takes ".." away before it looks at the disk, as `join` does.
  if (sep !== '/' || !whole.includes('..')) return join(folder, path);
  const root = whole.startsWith('/') ? '/' : '';
  const kept: string[] = [];
  const canUndo = () =>
    kept.length && kept.at(-1) !== '..' && look(lstatSync, root + kept.join('/'))?.isDirectory() !== false;
  for (const segment of whole.split('/')) {
    if (segment === '..' && canUndo()) kept.pop();
    else if (segment && segment !== '.') kept.push(segment);
  }
  return root + kept.join('/') || '.';
}

/** Like `resolve(folder, path)`, but not made absolute, and with ".." as in `joinPath`. */
export function pathFrom(folder: string, path: string): string {
  return isAbsolute(path) ? path : joinPath(folder, path);
}

/** Like `resolve(path)`, with ".." as in `joinPath`. */
export function absolutePath(path: string): string {
  return sep === '/' ? joinPath(isAbsolute(path) ? sep : process.cwd(), path) : resolve(path);
}

/** Whether a path is a link that cannot be followed. */
export function leadsNowhere(path: string): boolean {
  return !existsSync(path) && look(lstatSync, path)?.isSymbolicLink() === true;
}

/** The open file that a real path stands for, if it is one such as /dev/stderr leads to. */
export function descriptorAt(real: string): { number: number; isOwn: boolean } | undefined {
  const [, owner, number] = DESCRIPTOR.exec(real) ?? [];
  if (number === undefined) return undefined;
  // In a container, /proc may count processes otherwise than `process.pid` does.
  return { number: Number(number), isOwn: owner === undefined || owner === readlinkSync('/proc/self') };
}

/**
 * The absolute path that the system would open, with every link followed but that of a descriptor. What does not exist
 * yet is taken for new folders and a new file. `folders` remembers the parents.
 */
export function realPath(path: string, folders = new Map<string, string>(), links = 0): string {
  if (sep !== '/' && resolve(path) !== path) return realPath(resolve(path), folders, links);
  const parent = dirname(path);
  if (parent === path) return realpathSync.native(path);
  const folder = folders.get(parent) ?? realPath(parent, folders, links);
  folders.set(parent, folder);
  const entry = join(folder, basename(path));
  if (descriptorAt(entry)) return entry;
  // Not `entry`, so that the system refuses "file/..".
  const stats = lstatSync(sep === '/' ? `${folder}/${basename(path)}` : entry, { throwIfNoEntry: false });
  if (!stats) return entry;
  if (!stats.isSymbolicLink()) return realpathSync.native(entry);
  if (links === MOST_LINKS) throw Object.assign(new Error(`Too many links in ${path}`), { code: 'ELOOP' });
  return realPath(pathFrom(folder, readlinkSync(entry)), folders, links + 1);
}
