import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { systemError } from './errors';
import { pacer, withCleanUp } from './interrupt';
import { type Output, type Target, targetsOf } from './targets';

export type { Output };

export interface WriteOptions {
  /** Files that must not be overwritten. The outputs' sources never are. */
  inputs?: Iterable<string> | undefined;
  signal?: AbortSignal | undefined;
}

interface Staged extends Target {
  temporary: string;
  /** A second name for the old file, while the new ones are moved in. */
  backup?: string;
  isPlaced?: boolean;
}

/** For steps whose failure must not hide the first error, nor stop the rest of a clean-up. */
function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** Files that replace the old ones all together, or not at all. */
class Batch {
  private readonly prefix = `.pipelet-${randomBytes(6).toString('hex')}-`;
  private readonly knownFolders = new Set<string>();
  private madeFolders: string[] = [];
  private files: Staged[] = [];

  private ensureFolder(folder: string): void {
    if (this.knownFolders.has(folder)) return;
    if (!fs.existsSync(folder) && dirname(folder) !== folder) {
      this.ensureFolder(dirname(folder));
      // Being recursive, it does not fail if another process was quicker.
      if (fs.mkdirSync(folder, { recursive: true })) this.madeFolders.push(folder);
    }
    this.knownFolders.add(folder);
  }

  /** Writes beside the target, since a rename is atomic only within one file system. */
  stage(target: Target): void {
    const { content, existing } = target;
    const folder = dirname(target.real);
    this.ensureFolder(folder);
    const temporary = join(folder, `${this.prefix}${this.files.length}`);
    this.files.push({ ...target, temporary });
    const mode = existing?.mode ?? target.mode;
    // With its mode from the start, so that a secret is never readable by others.
    if (typeof content === 'string')
      fs.writeFileSync(temporary, content, { flag: 'wx', mode: (mode ?? 0o666) & 0o777 });
    else fs.copyFileSync(content.copyOf, temporary, fs.constants.COPYFILE_EXCL);
    // Only root may give a file away, and some file systems have neither owners nor modes.
    if (existing) succeeds(() => fs.chownSync(temporary, existing.uid, existing.gid));
    if (mode !== undefined) succeeds(() => fs.chmodSync(temporary, mode & 0o777));
  }

  /** Synchronous, so that no signal is handled half-way. */
  commit(): void {
    for (const file of this.files) {
      try {
        if (file.existing && file !== this.files.at(-1)) {
          const backup = `${file.temporary}-old`;
          file.backup = backup;
          if (!succeeds(() => fs.linkSync(file.real, backup))) fs.copyFileSync(file.real, backup);
        }
        fs.renameSync(file.temporary, file.real);
        file.isPlaced = true;
      } catch (cause) {
        this.rollBack();
        throw systemError(cause, file.path, 'write');
      }
    }
    this.madeFolders = [];
  }

  private rollBack(): void {
    for (const file of this.files.filter(({ isPlaced }) => isPlaced)) {
      const { backup, real } = file;
      // A backup that cannot be moved back is the only copy left, so it is spared by the clean-up.
      delete file.backup;
      succeeds(() => (backup ? fs.renameSync(backup, real) : fs.unlinkSync(real)));
    }
  }

  cleanUp(): void {
    for (const { temporary, backup, isPlaced } of this.files) {
      if (!isPlaced) succeeds(() => fs.unlinkSync(temporary));
      if (backup) succeeds(() => fs.unlinkSync(backup));
    }
    for (const folder of this.madeFolders.reverse()) succeeds(() => fs.rmdirSync(folder));
    this.files = [];
    this.madeFolders = [];
  }
}

/** A device or a pipe, such as /dev/null, must not be replaced by a file. */
function writeThrough({ real, content }: Target): void {
  fs.writeFileSync(real, typeof content === 'string' ? content : fs.readFileSync(content.copyOf));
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
    for (const target of targets) {
      try {
        if (target.existing && !target.existing.isFile()) writeThrough(target);
        else batch.stage(target);
      } catch (cause) {
        throw systemError(cause, target.path, 'write');
      }
      await pause();
    }
    batch.commit();
  };
  await withCleanUp(writeAll, () => batch.cleanUp());
}
