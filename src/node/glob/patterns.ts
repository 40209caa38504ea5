// Reading a pattern: where its wildcards start, and what they are taken to mean.

import { sep } from 'node:path';
import { fileError } from '../errors';
import { statOf } from '../paths';

export const WILDCARD = /[*?[\]{}()]/;

export const withSlashes = (path: string): string => (sep === '/' ? path : path.replaceAll(sep, '/'));

/** Splits a pattern at its first wildcard. A folder that exists is no wildcard, even if it is named "[id]". */
export function split(pattern: string): [base: string, rest: string] {
  const segments = withSlashes(pattern).split('/');
  let base = '';
  while (segments.length > 1) {
    const next = `${base}${segments[0]}/`;
    // The "?" of a long Windows path, //?/C:/, is no wildcard.
    if (WILDCARD.test(segments[0] as string) && next !== '//?/' && !statOf(next)) break;
    base = next;
    segments.shift();
  }
  const rest = segments.filter((segment) => segment && segment !== '.').join('/');
  if (WILDCARD.test(rest) && /(^|[/{,])\.\.([/,}]|$)/.test(rest)) {
    const reason = 'A ".." among the wildcards leads out of the tree. Use one pattern for each folder.';
    throw fileError(pattern, 'bad-option', reason);
  }
  return [base || '.', rest];
}

/** `*.html` also finds `INDEX.HTML`. */
function anyCaseExtension(glob: string): string {
  return glob.replace(/(?<=[^/])\.([\w.]|\{[\w,]+\})+$/, (extension) =>
    extension.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`),
  );
}

/** The globs that the part after the base stands for. `(shop)` may be a group, but is more often a folder's name. */
export function globsOf(rest: string): string[] {
  // At the start, "!" would turn the glob round.
  const glob = anyCaseExtension(rest).replace(/^!(?!\()/, '\\!');
  const literal = glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, '\\($1\\)');
  // macOS may store "é" as two characters.
  return [...new Set([glob, literal].flatMap((each) => [each, each.normalize('NFC'), each.normalize('NFD')]))];
}

/** Hides from a matcher the characters of a name that it trips over: `**` stops at a line break. No name holds a NUL. */
export function masked(path: string): string {
  return withSlashes(path).replace(/[\\\n\r\u2028\u2029]/g, (character) => `\0${character.charCodeAt(0)}\0`);
}

export function unmasked(path: string): string {
  return path.replace(/\0(\d+)\0/g, (_, code: string) => String.fromCharCode(Number(code)));
}
