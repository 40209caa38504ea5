import { lstatSync, readlinkSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { TemplateError } from '../diagnostics/error';
import { fileError, systemError, throwAll } from './errors';

/** A file to write. */
export interface Output {
  path: string;
  /** Text, which is written as UTF-8, or a file to copy. */
  content: string | { copyOf: string };
  /** The input it is made from, for messages. */
  source?: string | undefined;
  /** The mode of a new file. One that exists keeps its own. */
  mode?: number | undefined;
}

/** An output with the place that it really goes to. */
export interface Target extends Output {
  /** Absolute, with links followed. */
  real: string;
  existing: Stats | undefined;
}

/** Follows the links in a path that need not exist yet. `folders` remembers the parents. */
function realPath(path: string, folders: Map<string, string>): string {
  const parent = dirname(path);
  if (parent === path) return path;
  const folder = folders.get(parent) ?? realPath(parent, folders);
  folders.set(parent, folder);
  const entry = join(folder, basename(path));
  const stats = lstatSync(entry, { throwIfNoEntry: false });
  if (!stats) return entry;
  const isDangling = stats.isSymbolicLink() && !statSync(entry, { throwIfNoEntry: false });
  return isDangling ? realPath(resolve(folder, readlinkSync(entry)), folders) : realpathSync.native(entry);
}

/** The same for every name of a file. Inode numbers can be too large for a double. */
function identityOf(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.dev} ${stats.ino}`;
}

/** The usual file systems of Windows and macOS take "A" and "a" for one name. */
function nameKey(real: string): string {
  return process.platform === 'win32' || process.platform === 'darwin' ? real.normalize().toLowerCase() : real;
}

/** Finds where outputs go, and refuses any that would cost an input or another output. */
export function targetsOf(outputs: readonly Output[], inputs: Iterable<string>): Target[] {
  const folders = new Map<string, string>();
  const targets = new Map<string, Target>();
  const errors: TemplateError[] = [];
  let protectedFiles: Set<string | undefined> | undefined;
  const place = (output: Output): Target => {
    const refuse = (reason: string) => fileError(output.path, 'bad-option', reason);
    const existing = statSync(output.path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw refuse('This output is a folder. Move it, or write elsewhere.');
    if (existing?.isFile()) {
      protectedFiles ??= new Set([...inputs].map(identityOf));
      if (protectedFiles.has(identityOf(output.path))) {
        throw refuse('This output is also an input, and would be overwritten. Write elsewhere.');
      }
    }
    const real = existing && !existing.isFile() ? output.path : realPath(resolve(output.path), folders);
    const rival = targets.get(nameKey(real));
    if (rival) {
      const both = `${rival.source ?? rival.path} and ${output.source ?? output.path}`;
      throw refuse(`Both ${both} would be written here. Rename one, or use one glob that holds both.`);
    }
    return { ...output, real, existing };
  };
  for (const output of outputs) {
    try {
      const target = place(output);
      targets.set(nameKey(target.real), target);
    } catch (cause) {
      errors.push(systemError(cause, output.path, 'write'));
    }
  }
  for (const folder of new Set(folders.values())) {
    const clash = targets.get(nameKey(folder));
    if (clash) errors.push(fileError(clash.path, 'bad-option', 'This output is also the folder of another one.'));
  }
  throwAll(errors);
  return [...targets.values()];
}
