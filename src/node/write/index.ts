// Writing several outputs, all or none.

import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, rmdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { systemError } from '../errors';
import { pacer, withCleanUp } from '../interrupt';
import { Replacement, succeeds } from './replacement';
import { writeStream } from './stream';
import { type Output, type Target, targetsOf } from './targets';

export type { Output };

export interface WriteOptions {
  /** Files that must not be overwritten. The outputs' sources never are. */
  inputs?: Iterable<string> | undefined;
  signal?: AbortSignal | undefined;
}

/** Files that replace the old ones all together, or not at all. */
class Batch {
  private readonly prefix = `.pipelet-${randomBytes(6).toString('hex')}-`;
  private readonly knownFolders = new Set<string>();
  private madeFolders: string[] = [];
  private files: Replacement[] = [];

  private ensureFolder(folder: string): void {
    if (this.knownFolders.has(folder)) return;
    if (!existsSync(folder) && dirname(folder) !== folder) {
      this.ensureFolder(dirname(folder));
      // Being recursive, it does not fail if another process was quicker.
      if (mkdirSync(folder, { recursive: true })) this.madeFolders.push(folder);
    }
    this.knownFolders.add(folder);
  }

  stage(target: Target): void {
    const folder = dirname(target.real);
    this.ensureFolder(folder);
    const file = new Replacement(target, join(folder, `${this.prefix}${this.files.length}`));
    this.files.push(file);
    file.stage();
  }

  /** Synchronous, so that no signal is handled half-way. */
  commit(): void {
    for (const file of this.files) {
      try {
        file.place(file === this.files.at(-1));
      } catch (cause) {
        // From the last, in case two names are of one file.
        for (const each of [...this.files].reverse()) each.undo();
        throw systemError(cause, file.target.path, 'write');
      }
    }
    this.madeFolders = [];
  }

  cleanUp(): void {
    for (const file of this.files) file.cleanUp();
    for (const folder of this.madeFolders.reverse()) succeeds(() => rmdirSync(folder));
    this.files = [];
    this.madeFolders = [];
  }
}

/**
 * Writes all of the files, with their folders, or none. After a failure or an interrupt the old files are whole
 * and nothing new remains. Refuses to overwrite an input, or to write twice to one place.
 */
export async function writeFiles(
  outputs: readonly Output[],
  { inputs = [], signal }: WriteOptions = {},
): Promise<void> {
  const targets = targetsOf(outputs, [...inputs, ...outputs.flatMap(({ source }) => source ?? [])]);
  const batch = new Batch();
  const pause = pacer(signal);
  const writeAll = async () => {
    // Streams cannot be undone, so they come once every file is staged.
    for (const target of targets) {
      try {
        if (target.isStream) await writeStream(target, signal);
        else batch.stage(target);
      } catch (cause) {
        throw signal?.aborted ? signal.reason : systemError(cause, target.path, 'write');
      }
      await pause();
    }
    batch.commit();
  };
  await withCleanUp(writeAll, () => batch.cleanUp());
}
