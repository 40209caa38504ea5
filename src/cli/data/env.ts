import { errorAt } from '../../diagnostics/position';
import { define } from '../../node/documents/document';

// Node's `parseEnv` joins a broken line to the next name and cuts `a#b` short, both in silence.

const BLANK = /(\s|#.*)*/y;
const NAME = /(?:export[ \t]+)?([\p{L}\p{N}_.-]+)[ \t]*=/uy;
const OPENING_QUOTE = /[ \t]*(?=["'`])/y;
const QUOTED = /"((?:[^"\\]|\\[\s\S])*)"|'([^']*)'|`([^`]*)`/y;
const LINE_END = /[ \t]*(#.*)?$/my;
const REST_OF_LINE = /.*/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** Reads `NAME=value` lines. Every value is text, and `$OTHER` is not expanded. */
export function parseEnv(source: string, file: string): Record<string, string> {
  let offset = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = offset;
    const match = pattern.exec(source);
    if (match) offset = pattern.lastIndex;
    return match;
  };
  const refuse = (reason: string): never => {
    const error = errorAt({ source, name: file }, { start: offset, end: offset + 1 }, 'syntax', reason);
    // The line may hold a secret, and errors end up in logs.
    throw Object.assign(error, { frame: '' });
  };
  const readValue = (): string => {
    if (!take(OPENING_QUOTE)) return (take(REST_OF_LINE)?.[0] ?? '').replace(/\s#.*/, '').trim();
    const [, double, single, backtick] = take(QUOTED) ?? refuse('This quote is not closed.');
    if (!take(LINE_END)) refuse('Expected the end of the line after the closing quote. Check the quotes above.');
    const text = (double ?? single ?? backtick ?? '').replaceAll('\r\n', '\n');
    return double ? text.replace(/\\([nrt"\\$])/g, (_, letter: string) => ESCAPES[letter] ?? letter) : text;
  };
  const values = {};
  for (take(BLANK); offset < source.length; take(BLANK)) {
    const [, name] = take(NAME) ?? refuse('Expected NAME=value, or a comment that starts with "#".');
    define(values, name as string, readValue());
  }
  return values;
}
