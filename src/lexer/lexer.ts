import type { Span } from '../diagnostics/error';
import { partialName } from './partial-name';
import type { Tag, Token } from './token';
import { tokenize } from './tokenize';

export interface TextRun extends Span {
  value: string;
}

const REST_OF_LINE = /[ \t]*(\r\n?|\n|$)/y;
const LAYOUT = /#\s*>/y;
const WHITESPACE = /\s*/y;

/** Splits a source into text and tags. Call `text` and `tag` in turn. */
export class Lexer {
  #position = 0;
  readonly #source: string;
  readonly #opener: string;
  readonly #closer: string;
  readonly #count: (token: Token) => void;

  constructor(source: string, opener: string, closer: string, count: (token: Token) => void) {
    this.#source = source;
    this.#opener = opener;
    this.#closer = closer;
    this.#count = count;
  }

  /** The text up to the next tag, or to the end. */
  text(): TextRun {
    const source = this.#source;
    const opener = this.#opener;
    const start = this.#position;
    let value = '';
    for (let from = start; ; ) {
      const found = source.indexOf(opener, from);
      const end = found < 0 ? source.length : found;
      const isEscaped = found > from && source[end - 1] === '\\';
      value += source.slice(from, isEscaped ? end - 1 : end);
      if (!isEscaped || (end - 1 > from && source[end - 2] === '\\')) {
        this.#position = end;
        return { value, start, end };
      }
      value += opener;
      from = end + opener.length;
    }
  }

  /** The tag that `text` stopped at, unless it stopped at the end. */
  tag(): Tag | undefined {
    const source = this.#source;
    const opener = this.#opener;
    const closer = this.#closer;
    const start = this.#position;
    if (start >= source.length) return undefined;
    const trimsBefore = source[start + opener.length] === '~';
    const contentStart = start + opener.length + Number(trimsBefore);
    let first = contentStart;
    while (source[first] === ' ' || source[first] === '\u00a0') first += 1;
    let kind: Tag['kind'] = source[contentStart] === '!' ? 'comment' : source[first] === '>' ? 'partial' : 'code';
    LAYOUT.lastIndex = first;
    if (source[first] === '#' && LAYOUT.test(source)) kind = 'layout';
    const [name, codeStart] =
      kind === 'partial' || kind === 'layout' ? this.#name(contentStart) : [undefined, contentStart];
    const tokens = kind === 'code' || name ? tokenize(source, codeStart, source.length, closer, this.#count) : [];
    const last = tokens[tokens.length - 2];
    const searchFrom = last?.kind === 'invalid' ? last.start : (tokens[tokens.length - 1]?.start ?? contentStart);
    const closerAt = source.indexOf(closer, searchFrom);
    if (closerAt < 0) kind = 'unclosed';
    const trimsAfter = closerAt > contentStart && source[closerAt - 1] === '~';
    this.#position = closerAt < 0 ? source.length : closerAt + closer.length;
    const content = { start: contentStart, end: closerAt - Number(trimsAfter) };
    return { kind, tokens, name, content, trimsBefore, trimsAfter, start, end: this.#position };
  }

  /** The name of a partial, which is no code, and where it ends. */
  #name(start: number): [string | undefined, number] {
    const content = this.#source.slice(start, Math.max(start, this.#source.indexOf(this.#closer, start)));
    const [name, length] = partialName(content.replace(/~$/, ''));
    return [name, start + length];
  }

  /** Applies a tag's `~` marks to the text on each side. */
  trim(before: TextRun, tag: Tag): void {
    if (tag.trimsBefore) before.value = before.value.trimEnd();
    if (tag.trimsAfter) this.#skip(WHITESPACE);
  }

  /** If the tag is alone on its line, skips the rest of the line and returns its indentation and line break. */
  takeLine(tag: Tag): { indent: number; lineEnd: string } | undefined {
    const source = this.#source;
    let lineStart = tag.start;
    while (source[lineStart - 1] === ' ' || source[lineStart - 1] === '\t') lineStart -= 1;
    const rest =
      (lineStart === 0 || source[lineStart - 1] === '\n' || source[lineStart - 1] === '\r') && this.#skip(REST_OF_LINE);
    return rest ? { indent: tag.start - lineStart, lineEnd: rest[1] as string } : undefined;
  }

  #skip(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#position;
    const match = pattern.exec(this.#source);
    if (match) this.#position = pattern.lastIndex;
    return match;
  }
}
