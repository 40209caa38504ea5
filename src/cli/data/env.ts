import type { ErrorCode } from '../../diagnostics/error';
import { errorAt } from '../../diagnostics/position';
import { define } from '../../node/documents/document';
import type { Warn } from '../../node/errors';

// Values are read as `node --env-file` reads them, except where it loses text in silence: it joins a broken line to the
// next name, and cuts `a#b` and `"a\"b"` short.

const BLANK = /(\s|#.*)*/y;
const NAME = /(?:export[ \t]+)?([\p{L}\p{N}_.-]+)[ \t]*=/uy;
const OPENING_QUOTE = /[ \t]*(?=["'`])/y;
/** Up to the first closing quote, even after a backslash: `"C:\tools\"`. */
const QUOTED = /(["'`])([\s\S]*?)\1/y;
/** Its first closing quote is not the end of the value. */
const GOES_ON = /"[^"]*\\"(?![ \t]*(#[^"\n]*)?$)/my;
const WITH_ESCAPED_QUOTES = /(")((?:[^"\\]|\\[\s\S])*)"(?=[ \t]*(#.*)?$)/my;
const LINE_END = /[ \t]*(#.*)?$/my;
const REST_OF_LINE = /.*/y;
const WINDOWS_PATH = /^([a-z]:|\.\.?|\\|%\w+%)\\/i;

/** Reads `NAME=value` lines. Every value is text, and `$OTHER` is not expanded. */
export function parseEnv(source: string, file: string, warn: Warn): Record<string, string> {
  let offset = 0;
  const peek = (pattern: RegExp) => {
    pattern.lastIndex = offset;
    return pattern.exec(source);
  };
  const take = (pattern: RegExp) => {
    const match = peek(pattern);
    if (match) offset = pattern.lastIndex;
    return match;
  };
  const problemAt = (start: number, code: ErrorCode, reason: string) =>
    // The line may hold a secret, and errors end up in logs.
    Object.assign(errorAt({ source, name: file }, { start, end: start + 1 }, code, reason), { frame: '' });
  const refuse = (reason: string): never => {
    throw problemAt(offset, 'syntax', reason);
  };
  const readValue = (): string => {
    if (!take(OPENING_QUOTE)) return (take(REST_OF_LINE)?.[0] ?? '').replace(/\s#.*/, '').trim();
    const start = offset;
    const escaped = peek(GOES_ON) && take(WITH_ESCAPED_QUOTES);
    const [, mark, written = ''] = escaped ?? take(QUOTED) ?? refuse('This quote is not closed.');
    if (!take(LINE_END)) refuse('Expected the end of the line after the closing quote. Check the quotes above.');
    const text = written.replaceAll('\r\n', '\n');
    if (mark !== '"') return text;
    if (WINDOWS_PATH.test(text) && text.includes('\\n')) {
      warn(problemAt(start, 'bad-value', 'In double quotes, \\n is a line break. Put a path in single quotes.'));
    }
    // Who escapes a quote escapes a backslash too.
    return text.replace(escaped ? /\\(["\\n])/g : /\\(n)/g, (_, character) => (character === 'n' ? '\n' : character));
  };
  const values = {};
  for (take(BLANK); offset < source.length; take(BLANK)) {
    const [, name] = take(NAME) ?? refuse('Expected NAME=value, or a comment that starts with "#".');
    define(values, name as string, readValue());
  }
  return values;
}
