// Holds files against exclusions. Each file's names are matched, so it does not matter where either pattern starts.

import { basename, dirname, join, parse, relative, sep } from 'node:path';
import { quote } from '../../diagnostics/error';
import { fileError, type Warn } from '../errors';
import { absolutePath, isInside, joinPath, leadsNowhere, realPath } from '../paths';
import { type Exclusion, exclusionOf } from './exclusion';

/** Where a pattern finds its files. */
export interface Start {
  base: string;
  /** False for a file that is named outright. */
  isTree: boolean;
}

/** The names on the way down to `to`, from the folder that it shares with `from`. */
function stepsDown(from: string, to: string): string[] {
  const route = relative(from, to);
  const steps = route.slice(parse(route).root.length).split(sep);
  return steps.filter((step) => step && step !== '..');
}

/** Absolute, and by the names that were written as far as those say where it is. */
function absolute(folder: string): string {
  const path = absolutePath(folder);
  return path.split(sep).includes('..') ? realPath(path) : path;
}

function commonFolder(first: string, second: string): string {
  return isInside(first, second) || dirname(first) === first ? first : commonFolder(dirname(first), second);
}

export class Sieve {
  private readonly exclusions: Exclusion[];
  private readonly unused: Set<Exclusion>;
  private readonly folders = new Map<string, string>();
  private readonly names = new Map<string, string[]>();
  /** The steps to the folder outside the working folder that holds all the trees, if there is one. */
  private readonly approach: string[] = [];

  constructor(
    patterns: readonly string[],
    private readonly starts: readonly Start[],
    private readonly warn: Warn,
  ) {
    this.exclusions = patterns.map((pattern) => this.exclusionOf(pattern));
    this.unused = new Set(this.exclusions);
    if (!starts.length || starts.some(({ isTree }) => !isTree)) return;
    const top = starts.map(({ base }) => absolute(base)).reduce(commonFolder);
    if (!isInside(process.cwd(), top)) this.approach = stepsDown(process.cwd(), top).slice(0, -1);
  }

  private exclusionOf(pattern: string): Exclusion {
    const trees = new Set(this.starts.map(({ base }) => realPath(base, this.folders)));
    return exclusionOf(pattern, [...trees]);
  }

  /** The absolute names of a path: as it is written, and with each link on its way followed. */
  private namesOf(path: string): string[] {
    let names = this.names.get(path);
    if (!names) {
      const above = dirname(path) === path || basename(path) === '..' ? [] : this.namesOf(dirname(path));
      const real = leadsNowhere(path) ? [] : [realPath(path, this.folders)];
      names = [...new Set([...above.map((folder) => join(folder, basename(path))), ...real])];
      this.names.set(path, names);
    }
    return names;
  }

  /** A scaffold that is installed below some node_modules is not left out whole for that. */
  private pastApproach({ matches }: Exclusion, steps: readonly string[]): string[] {
    let start = 0;
    while (matches(this.approach.slice(start), true)) start++;
    return steps.slice(start);
  }

  /** The exclusion that takes away what lies at `route` from `base`, by that name. */
  private byName(exclusions: readonly Exclusion[], base: string, route: string, isFolder: boolean) {
    const steps = [...stepsDown(process.cwd(), absolute(base)), ...stepsDown(sep, join(sep, route))];
    const names = this.namesOf(base).map((folder) => join(folder, route));
    return exclusions.filter((exclusion) =>
      exclusion.root === undefined
        ? exclusion.matches(this.pastApproach(exclusion, steps), isFolder)
        : isAmong(exclusion, names, isFolder),
    );
  }

  private byLink(base: string, route: string, isFolder: boolean): Exclusion[] {
    const plain = new Set(this.namesOf(base).map((folder) => join(folder, route)));
    const names = this.namesOf(joinPath(base, route)).filter((name) => !plain.has(name));
    return this.exclusions.filter((exclusion) =>
      exclusion.root === undefined
        ? names.some((name) => exclusion.matches(stepsDown(realPath(base, this.folders), name), isFolder))
        : isAmong(exclusion, names, isFolder),
    );
  }

  /** Whether what lies at `route` from `base` is left out. */
  excludes(base: string, route: string, isFolder: boolean): boolean {
    const named = this.byName(this.exclusions, base, route, isFolder);
    const found = named.length ? named : this.byLink(base, route, isFolder);
    for (const exclusion of found) this.unused.delete(exclusion);
    if (found[0] && !named.length) {
      const reason = `This is left out, because a link makes it what ${quote(`!${found[0].pattern}`)} names.`;
      this.warn(fileError(joinPath(base, route), 'bad-value', reason));
    }
    return found.length > 0;
  }

  /** Tells of exclusions that took nothing away, though they would have if they applied in every folder. */
  warnOfMisses(kept: readonly { base: string; relative: string }[]): void {
    for (const { pattern, root } of this.unused) {
      if (root === undefined || /^(\.\.?)?[\\/]|\.\./.test(pattern)) continue;
      const wider = this.exclusionOf(`**/${pattern}`);
      if (!kept.some((file) => this.byName([wider], file.base, file.relative, false).length)) continue;
      const reason = `This starts at the working folder, and leaves nothing out. Did you mean "!${wider.pattern}"?`;
      this.warn(fileError(`!${pattern}`, 'bad-value', reason));
    }
  }
}

function isAmong({ root = '', matches }: Exclusion, names: readonly string[], isFolder: boolean): boolean {
  return names.some((name) => isInside(root, name) && matches(stepsDown(root, name), isFolder));
}
