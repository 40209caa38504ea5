// Where each output really goes, and whether it may.

import { fstatSync, readFileSync, type Stats, statSync } from 'node:fs';
import { sep } from 'node:path';
import type { TemplateError } from '../../diagnostics/error';
import { fileError, systemError, throwAll } from '../errors';
import { descriptorAt, endsLikeFolder, ignoresCase, realPath, statOf } from '../paths';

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

/** An output with the place that it really goes to. The guards and the write use this one path. */
export interface Target extends Output {
  /** Absolute, with links followed. */
  real: string;
  existing: Stats | undefined;
  /** A descriptor, a device or a pipe, which is written to and never replaced. */
  isStream: boolean;
}

/** As an input, it stands for any file behind stdin, also on a system that has no such path. */
export const STDIN_PATH = '/dev/stdin';

/** The same for every name of a file. Inode numbers can be too large for a double, and some network drives have none. */
function identityOf(path: string): string | undefined {
  if (path !== STDIN_PATH && !statOf(path)) return undefined;
  const { dev, ino } = path === STDIN_PATH ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  return ino ? `${dev} ${ino}` : nameKey(path === STDIN_PATH ? path : realPath(path));
}

function nameKey(real: string): string {
  return ignoresCase() ? real.normalize().toLowerCase() : real;
}

/** Windows has its devices and pipes below \\.\, and the old names for them in every folder. */
function windowsDevice(path: string): string | undefined {
  if (sep === '/') return undefined;
  if (/^(nul|con|prn|aux|(com|lpt)\d)$/i.test(path)) return `\\\\.\\${path}`;
  return /^[\\/]{2}\.[\\/](?![a-z]:)/i.test(path) ? path : undefined;
}

function targetOf(output: Output, folders: Map<string, string>): Target {
  const device = windowsDevice(output.path);
  if (device) return { ...output, real: device, existing: undefined, isStream: true };
  const real = realPath(output.path, folders);
  const existing = statSync(real, { throwIfNoEntry: false });
  return { ...output, real, existing, isStream: descriptorAt(real) !== undefined || existing?.isFile() === false };
}

/** Finds where outputs go, and refuses any that would cost an input or another output. Streams come last. */
export function targetsOf(outputs: readonly Output[], inputs: Iterable<string>): Target[] {
  const folders = new Map<string, string>();
  const files = new Map<string, Target>();
  const streams: Target[] = [];
  const errors: TemplateError[] = [];
  let protectedFiles: Set<string | undefined> | undefined;
  const add = (target: Target): void => {
    const { path, real, existing } = target;
    const refuse = (reason: string) => fileError(path, 'bad-option', reason);
    if (existing?.isDirectory() || endsLikeFolder(path)) {
      throw refuse('This output is a folder. Move it, or write elsewhere.');
    }
    if (existing?.isFile()) {
      protectedFiles ??= new Set([...inputs].map(identityOf));
      if (protectedFiles.has(identityOf(real))) {
        throw refuse('This output is also an input, and would be overwritten. Write elsewhere.');
      }
    }
    const rival = files.get(nameKey(real));
    if (rival) {
      const both = `${rival.source ?? rival.path} and ${target.source ?? path}`;
      throw refuse(`Both ${both} would be written here. Rename one, or use one glob that holds both.`);
    }
    if (target.isStream) streams.push(target);
    else files.set(nameKey(real), target);
  };
  for (const output of outputs) {
    try {
      add(targetOf(output, folders));
    } catch (cause) {
      errors.push(systemError(cause, output.path, 'write'));
    }
  }
  for (const folder of new Set(folders.values())) {
    const clash = files.get(nameKey(folder));
    if (clash) errors.push(fileError(clash.path, 'bad-option', 'This output is also the folder of another one.'));
  }
  throwAll(errors);
  return [...files.values(), ...streams];
}

/** An output's bytes, for where no copy of a file will do. */
export function bytesOf({ content }: Output): Buffer {
  return typeof content === 'string' ? Buffer.from(content) : readFileSync(content.copyOf);
}
