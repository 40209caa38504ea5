import { basename, dirname, join, resolve, sep } from 'node:path';
import { fail, type TemplateError } from '../diagnostics/error';
import { fileError, throwAll } from './errors';
import { statOf } from './paths';

/** A file that a path or a glob names. */
export interface Match {
  /** From the working folder, or absolute if the pattern was. */
  path: string;
  /** The folder before the first wildcard; for a plain file, its own folder. */
  base: string;
  /** From `base`. */
  relative: string;
}

const WILDCARD = /[*?[\]{}()]/;

const withSlashes = (pattern: string) => (sep === '/' ? pattern : pattern.replaceAll(sep, '/'));

/** Splits a pattern at its first wildcard. A folder that exists is no wildcard, even if it is named "[id]". */
function split(pattern: string): [base: string, rest: string] {
  if (statOf(pattern)?.isDirectory()) return [pattern, '**'];
  const segments = withSlashes(pattern).split('/');
  let base = '';
  while (segments.length > 1) {
    const next = `${base}${segments[0]}/`;
    if (WILDCARD.test(segments[0] as string) && !statOf(next)) break;
    base = next;
    segments.shift();
  }
  return [base || '.', segments.join('/')];
}

/** `*.html` also finds `INDEX.HTML`. */
function anyCaseExtension(pattern: string): string {
  return pattern.replace(/(?<=[^/])\.([\w.]|\{[\w,]+\})+$/, (extension) =>
    extension.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`),
  );
}

async function matchesOf(pattern: string): Promise<Match[]> {
  if (statOf(pattern)?.isDirectory() === false) {
    return [{ path: pattern, base: dirname(pattern), relative: basename(pattern) }];
  }
  const [base, rest] = split(pattern);
  if (!WILDCARD.test(rest) || !statOf(base)?.isDirectory()) return [];
  const { glob } = await import('tinyglobby');
  // A scaffold needs its dot files, but not the history of the repository that it is kept in.
  const options = { cwd: base, dot: true, expandDirectories: false, ignore: ['**/.git/**'] };
  const found = await glob(anyCaseExtension(rest), options);
  return found.sort().map((relative) => ({ path: join(base, relative), base, relative }));
}

function nothingFound(pattern: string): TemplateError {
  const reason = statOf(pattern)
    ? 'There is no file in this folder.'
    : WILDCARD.test(pattern)
      ? 'No file matches this pattern. Check it, and the working folder.'
      : 'There is no such file or folder. Check the path.';
  return fileError(pattern, 'bad-option', reason);
}

/**
 * The files that paths, folders and globs name, each once: in the order of the patterns, and sorted within one.
 * A pattern that starts with `!` takes files away. Any other must match something.
 */
export async function findFiles(patterns: string | readonly string[]): Promise<Match[]> {
  const list = [patterns].flat();
  if (!list.length || list.some((pattern) => typeof pattern !== 'string' || !pattern)) {
    fail('bad-option', 'Expected a path or a glob, or a list of them.');
  }
  const found = new Map<string, Match>();
  const excluded: Match[][] = [];
  const errors: TemplateError[] = [];
  for (const pattern of list) {
    if (pattern.startsWith('!') && !statOf(pattern)) {
      excluded.push(await matchesOf(pattern.slice(1)));
      continue;
    }
    const matches = await matchesOf(pattern);
    if (!matches.length) errors.push(nothingFound(pattern));
    for (const match of matches) {
      const key = resolve(match.path);
      if (!found.has(key)) found.set(key, match);
    }
  }
  throwAll(errors);
  for (const { path } of excluded.flat()) found.delete(resolve(path));
  if (!found.size) fail('bad-option', `No file is left by the patterns ${list.join(' ')}.`);
  return [...found.values()];
}
