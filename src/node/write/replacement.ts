// Replacing one file in a way that can be undone: by a rename where the system allows it, and else in place.

import * as fs from 'node:fs';
import { systemCode } from '../errors';
import { bytesOf, type Target } from './targets';

/**
 * With these, the file itself may still be writable: it is mounted on its own, as in a container, or its folder is
 * read-only or another's, or Windows has it open.
 */
const NAME_IS_FIXED = ['EBUSY', 'EXDEV', 'EROFS', 'EACCES', 'EPERM'];

/** For steps whose failure must not hide the first error, nor stop the rest of a clean-up. */
export function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** Cuts the file only afterwards, so that the old bytes keep their room on a full disk. */
function overwrite(descriptor: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length; ) done += fs.writeSync(descriptor, bytes, done, bytes.length - done, done);
  fs.ftruncateSync(descriptor, bytes.length);
}

export class Replacement {
  private readonly backup: string;
  /** What the clean-up removes. */
  private readonly leftovers = new Set<string>();
  private inPlace: { descriptor: number; old: Buffer } | undefined;
  private isPlaced = false;

  /** `temporary` lies beside the target, since a rename is atomic only within one file system. */
  constructor(
    readonly target: Target,
    private readonly temporary: string,
  ) {
    this.backup = `${temporary}-old`;
  }

  /** Takes a step towards a rename, or else opens the old file to write over it. */
  private orInPlace(step: () => void): void {
    try {
      step();
    } catch (thrown) {
      if (!this.target.existing || !NAME_IS_FIXED.includes(systemCode(thrown) ?? '')) throw thrown;
      const old = fs.readFileSync(this.target.real);
      this.inPlace = { old, descriptor: fs.openSync(this.target.real, 'r+') };
    }
  }

  /** Does all that can be done without a change to the old file. */
  stage(): void {
    const { temporary } = this;
    const { content, existing, mode: given } = this.target;
    const mode = existing?.mode ?? given;
    this.leftovers.add(temporary);
    this.orInPlace(() => {
      // With its mode from the start, so that a secret is never readable by others.
      const options = { flag: 'wx', mode: (mode ?? 0o666) & 0o777 };
      if (typeof content === 'string') fs.writeFileSync(temporary, content, options);
      else fs.copyFileSync(content.copyOf, temporary, fs.constants.COPYFILE_EXCL);
      // Only root may give a file away, and some file systems have neither owners nor modes.
      if (existing && !succeeds(() => fs.chownSync(temporary, existing.uid, existing.gid))) {
        succeeds(() => fs.chownSync(temporary, -1, existing.gid));
      }
      if (mode !== undefined) succeeds(() => fs.chmodSync(temporary, mode & 0o777));
    });
  }

  private rename(needsBackup: boolean): void {
    const { real, existing } = this.target;
    if (existing && needsBackup) {
      this.leftovers.add(this.backup);
      // In a folder such as /tmp, a link to another's file could not be removed again.
      const isOurs = [undefined, 0, existing.uid].includes(process.geteuid?.());
      if (!isOurs || !succeeds(() => fs.linkSync(real, this.backup))) fs.copyFileSync(real, this.backup);
    }
    fs.renameSync(this.temporary, real);
    this.leftovers.delete(this.temporary);
  }

  /** The last of several files needs no backup: nothing can fail after it. */
  place(isLast: boolean): void {
    if (!this.inPlace) this.orInPlace(() => this.rename(!isLast));
    this.isPlaced = true;
    if (this.inPlace) overwrite(this.inPlace.descriptor, bytesOf(this.target));
  }

  undo(): void {
    if (!this.isPlaced) return;
    const { inPlace, backup } = this;
    const { real, existing } = this.target;
    const restore = () =>
      inPlace
        ? overwrite(inPlace.descriptor, inPlace.old)
        : existing
          ? fs.renameSync(backup, real)
          : fs.unlinkSync(real);
    // A backup that cannot be moved back is the only copy left, so it is spared by the clean-up.
    if (!succeeds(restore)) this.leftovers.delete(backup);
  }

  cleanUp(): void {
    const { inPlace } = this;
    if (inPlace) succeeds(() => fs.closeSync(inPlace.descriptor));
    for (const file of this.leftovers) succeeds(() => fs.unlinkSync(file));
  }
}
