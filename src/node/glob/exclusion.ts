// What one pattern that starts with "!" names.

import { basename, dirname, resolve } from 'node:path';
import picomatch from 'picomatch';
import { endsLikeFolder, ignoresCase, isInside, realPath, statOf } from '../paths';
import { globsOf, masked, split, WILDCARD, withSlashes } from './patterns';

export interface Exclusion {
  /** As it was written, without the "!". */
  pattern: string;
  /** The real folder that it starts at. One that starts with `**` has none, and applies everywhere. */
  root: string | undefined;
  /** Whether it names what these steps lead to, or a folder on the way. */
  matches(steps: readonly string[], isFolder: boolean): boolean;
}

/** `build/` and `build/**` name no file that is called `build`. */
const FOLDER_ENDING = /(?<=[^/])(\/+|(\/\*\*)+\/*)$/;
const EVERYWHERE = /^(\.\/)*\{?\*\*/;

/** It is no fault to leave out what does not exist. */
const rootOf = (folder: string) => (statOf(folder)?.isDirectory() ? realPath(folder) : resolve(folder));

function comparable(name: string): string {
  return ignoresCase() ? name.normalize().toLowerCase() : name.normalize();
}

/** A link in one of the real folders `trees` stands for itself, so that it can be left out while its target is not. */
function plainPlace(path: string, trees: readonly string[]): string {
  const place = resolve(rootOf(dirname(path)), basename(path));
  const isItself = !statOf(path) || (!endsLikeFolder(path) && trees.some((tree) => isInside(tree, dirname(place))));
  return isItself ? place : realPath(path);
}

function matcherOf(path: string, trees: readonly string[]): [root: string | undefined, (route: string) => boolean] {
  if (statOf(path) || !WILDCARD.test(path)) {
    const place = plainPlace(path, trees);
    return [dirname(place), (route) => comparable(route) === comparable(masked(basename(place)))];
  }
  const [base, rest] = split(path);
  const isMatch = picomatch(globsOf(rest), { dot: true, posix: true, nocase: ignoresCase() });
  return [EVERYWHERE.test(path) ? undefined : rootOf(base), (route) => isMatch(route)];
}

/** `trees` are the real folders that the other patterns search. */
export function exclusionOf(pattern: string, trees: readonly string[]): Exclusion {
  const written = withSlashes(pattern);
  const path = written.replace(FOLDER_ENDING, '');
  const [root, isMatch] = matcherOf(path, trees);
  const takesFiles = path === written;
  const matches = (steps: readonly string[], isFolder: boolean) =>
    steps.some(
      (_, index) =>
        (takesFiles || isFolder || index < steps.length - 1) &&
        isMatch(
          steps
            .slice(0, index + 1)
            .map(masked)
            .join('/'),
        ),
    );
  return { pattern, root, matches };
}
