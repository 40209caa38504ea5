// From paths, folders and globs to files.

import { basename, dirname } from 'node:path';
import { fail, type TemplateError } from '../../diagnostics/error';
import { emitWarning, fileError, throwAll, type Warn } from '../errors';
import { absolutePath, joinPath, leadsNowhere, statOf } from '../paths';
import { globsOf, split, WILDCARD } from './patterns';
import type { Sieve, Start } from './sieve';
import { walk } from './walk';

/** A file that a path or a glob names. */
export interface Match {
  /** From the working folder, or absolute if the pattern was. */
  path: string;
  /** The folder before the first wildcard; for a plain file, its own folder. */
  base: string;
  /** From `base`. */
  relative: string;
}

interface Search extends Start {
  pattern: string;
  /** A glob, or the name of a plain file. */
  rest: string;
}

/** `undefined` if there is nowhere to search. */
function searchOf(pattern: string): Search | undefined {
  const stats = statOf(pattern);
  if (stats?.isDirectory()) return { pattern, base: pattern, rest: '**', isTree: true };
  if (stats) return { pattern, base: dirname(pattern), rest: basename(pattern), isTree: false };
  const [base, rest] = split(pattern);
  return WILDCARD.test(rest) && statOf(base)?.isDirectory() ? { pattern, base, rest, isTree: true } : undefined;
}

/** The files that are not excluded, or `undefined` if there was none to exclude either. */
async function matchesOf(search: Search, sieve: Sieve | undefined, warn: Warn): Promise<Match[] | undefined> {
  const { pattern, base, rest, isTree } = search;
  let hasExcluded = false;
  const excludes = (route: string, isFolder = true) => {
    const isExcluded = sieve?.excludes(base, route, isFolder) ?? false;
    hasExcluded ||= isExcluded;
    return isExcluded;
  };
  const routes = isTree ? await walk(base, globsOf(rest), excludes) : [rest];
  const matches: Match[] = [];
  for (const relative of routes.filter((route) => !excludes(route, false))) {
    const path = isTree ? joinPath(base, relative) : pattern;
    if (!leadsNowhere(path)) matches.push({ path, base, relative });
    else warn(fileError(path, 'bad-value', 'This is left out, because the link leads to no file.'));
  }
  return matches.length || hasExcluded ? matches : undefined;
}

function nothingFound(pattern: string): TemplateError {
  if (/^'.*'$/.test(pattern)) {
    return fileError(pattern, 'bad-option', 'The shell has left these quotes in. On Windows, use double quotes.');
  }
  const reason = statOf(pattern)
    ? 'There is no file in this folder.'
    : WILDCARD.test(pattern)
      ? 'No file matches this pattern. Check it, and the working folder.'
      : 'There is no such file or folder. Check the path.';
  return fileError(pattern, 'bad-option', reason);
}

/**
 * The files that paths, folders and globs name, each once: in the order of the patterns, and sorted within one.
 * A pattern that starts with `!` takes files and folders away. Any other must match something.
 */
export async function findFiles(patterns: string | readonly string[], warn = emitWarning): Promise<Match[]> {
  const list = [patterns].flat();
  if (!list.length || list.some((pattern) => typeof pattern !== 'string' || !pattern)) {
    fail('bad-option', 'Expected a path or a glob, or a list of them.');
  }
  const isExclusion = (pattern: string) => pattern.startsWith('!') && !statOf(pattern);
  const exclusions = list.filter(isExclusion).flatMap((pattern) => pattern.slice(1) || []);
  const searches = new Map(list.filter((each) => !isExclusion(each)).map((each) => [each, searchOf(each)]));
  const starts = [...searches.values()].filter((search) => search !== undefined);
  // Loaded on demand, for a quick start.
  const sieve = exclusions.length ? new (await import('./sieve')).Sieve(exclusions, starts, warn) : undefined;
  const found = new Map<string, Match>();
  const errors: TemplateError[] = [];
  for (const [pattern, search] of searches) {
    const matches = search && (await matchesOf(search, sieve, warn));
    if (!matches) errors.push(nothingFound(pattern));
    for (const match of matches ?? []) {
      const key = absolutePath(match.path);
      if (!found.has(key)) found.set(key, match);
    }
  }
  throwAll(errors);
  if (!found.size) fail('bad-option', `No file is left by the patterns ${list.join(' ')}.`);
  sieve?.warnOfMisses([...found.values()]);
  return [...found.values()];
}
