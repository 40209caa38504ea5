import { type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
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
