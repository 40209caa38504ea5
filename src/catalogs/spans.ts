import type { Span } from '../diagnostics/error';

const IN_DOUBLE_QUOTES = /\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\U[\da-fA-F]{8}|\\?[\s\S]/g;
const IN_SINGLE_QUOTES = /''|[\s\S]/g;
const UNQUOTED = /[\s\S]/g;
const BLANK = /^(\s|\\[\snrtfv_LP])$/;

/** The UTF-16 units, other than white space, that a character or an escape stands for. */
function visibleLength(written: string): number {
  if (!/^\\[uxU]./.test(written)) return BLANK.test(written) ? 0 : 1;
  return String.fromCodePoint(Number.parseInt(written.slice(2), 16)).trim().length;
}

const countVisible = (text: string) => text.replace(/\s/g, '').length;

/**
 * Finds a span of a message in the JSON or YAML that holds it. Escapes, folding and indentation change only how a
 * character is written, or the white space around it, so the characters that are not white space are counted.
 */
export function spanInFile(file: string, written: Span, message: string, { start, end }: Span): Span {
  const text = file.slice(written.start, written.end);
  const [opener = ''] = /^["']|^[|>].*/.exec(text) ?? [];
  const pattern = opener === '"' ? IN_DOUBLE_QUOTES : opener === "'" ? IN_SINGLE_QUOTES : UNQUOTED;
  const first = countVisible(message.slice(0, start));
  const last = Math.max(first + 1, countVisible(message.slice(0, end)));
  let found: number | undefined;
  let seen = 0;
  for (const { 0: unit, index } of text.slice(opener.length).matchAll(pattern)) {
    const offset = written.start + opener.length + index;
    seen += visibleLength(unit);
    if (seen > first) found ??= offset;
    if (seen >= last) return { start: found ?? offset, end: offset + unit.length };
  }
  return written;
}
