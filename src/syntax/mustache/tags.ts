import { quote, type Span } from '../../diagnostics/error';
import type { ReadContext } from '../../parser/syntax';
import { matchAt } from '../scan';
import type { Delimiters, Hint } from './hint';

export interface Tag extends Span {
  /** The character that gives the tag's kind, or `''` for a plain name. A malformed tag becomes a comment. */
  sigil: string;
  /** What follows the sigil, trimmed and without any pipes. */
  name: string;
  nameStart: number;
  pipes: Span | undefined;
  /** Set only if a tag has changed them. */
  delimiters: Delimiters | undefined;
  /** Where its line starts, if only blanks come before it. */
  lineStart: number | undefined;
  /** Where the next line starts, if only blanks come after it. */
  lineEnd: number | undefined;
  /** The tags inside a section, a parent or a block, and the tag that ends it. */
  children?: Tag[];
  closer?: Tag;
}

/** Sections, parents and blocks have both. */
export type Pair = Tag & Required<Pick<Tag, 'children' | 'closer'>>;

/** What counts as a tag in a dialect. */
export interface Grammar {
  sigils: string;
  needsNames: boolean;
}

const SPECIFICATION: Grammar = { sigils: '#^/!>&{=<$', needsNames: true };

/** A search for a longer delimiter can take quadratic time. */
const LONGEST_DELIMITER = 100;
const OPENERS = '#^<$';
const SPACE = /\s*/y;
const REST_OF_LINE = /[ \t]*(?:\r\n?|\n|$)/y;
const PAIR = /^(\S+)\s+(\S+)$/;

/** Whether a line ends just before a position: with LF, CRLF, or CR alone. */
export function startsLine(source: string, position: number): boolean {
  return source[position - 1] === '\n' || (source[position - 1] === '\r' && source[position] !== '\n');
}

class TagReader {
  private delimiters: Delimiters | undefined;
  private position = 0;

  constructor(
    private readonly source: string,
    private readonly context: ReadContext,
    private readonly hint: Hint,
    private readonly grammar: Grammar,
  ) {
    this.delimiters = hint.delimiters;
  }

  /** tag = open [ sigil ] name [ pipes ] close */
  next(): Tag | undefined {
    const { source, context, delimiters } = this;
    const [open, close] = delimiters ?? context.delimiters ?? ['{{', '}}'];
    const start = source.indexOf(open, this.position);
    if (start < 0) return undefined;
    const opener = { start, end: start + open.length };
    context.count(2, opener);
    const sigilAt = opener.end + matchAt(SPACE, source, opener.end).length;
    const first = source.charAt(sigilAt);
    let sigil = first && this.grammar.sigils.includes(first) && !source.startsWith(close, sigilAt) ? first : '';
    const from = sigilAt + sigil.length;

    let to = source.indexOf(close, from);
    if (to < 0) {
      context.report(`This tag is never closed. Add ${quote(close)}.`, opener);
      return undefined;
    }
    let end = to + close.length;
    if (sigil === '{' || sigil === '=') {
      // The full closer is sought only nearby, so that a run of broken tags is still read in linear time.
      const closer = (sigil === '{' ? '}' : '=') + close;
      const offset = source.slice(from, end + 3 * LONGEST_DELIMITER).indexOf(closer);
      if (offset < 0 || (sigil === '{' && from + offset > to)) {
        context.report(`End this tag with ${quote(closer)}.`, { start, end });
        sigil = '!';
      } else {
        to = from + offset;
        end = to + closer.length;
      }
    }

    const content = source.slice(from, to);
    const bar = '!=<>$'.includes(sigil || ' ') ? -1 : content.indexOf('|');
    const rest = matchAt(REST_OF_LINE, source, end);
    const tag: Tag = {
      sigil,
      name: (bar < 0 ? content : content.slice(0, bar)).trim(),
      nameStart: to - content.trimStart().length,
      pipes: bar < 0 ? undefined : { start: from + bar, end: to },
      delimiters,
      lineStart: this.lineStart(start),
      lineEnd: rest || end === source.length ? end + rest.length : undefined,
      start,
      end,
    };
    this.position = end;
    if (sigil === '=') {
      this.setDelimiters(tag);
    } else if (!tag.name && sigil !== '!' && this.grammar.needsNames) {
      context.report('This tag has no name. Add one, or remove the tag.', { start, end });
      tag.sigil = '!';
    }
    return tag;
  }

  private lineStart(tagStart: number): number | undefined {
    const { source } = this;
    let start = tagStart;
    while (start > this.position && (source[start - 1] === ' ' || source[start - 1] === '\t')) start -= 1;
    return (start === 0 ? !this.hint.inline : startsLine(source, start)) ? start : undefined;
  }

  private setDelimiters({ name, start, end }: Tag): void {
    const [, open, close] = PAIR.exec(name) ?? [];
    if (open && close && Math.max(open.length, close.length) <= LONGEST_DELIMITER) {
      this.delimiters = [open, close];
    } else {
      const reason = `Give two delimiters of at most ${LONGEST_DELIMITER} characters, with a space between: {{=<% %>=}}.`;
      this.context.report(reason, { start, end });
    }
  }
}

/** `{{/ * name}}` ends `{{<*name}}`. */
function pairingName({ name }: Tag): string {
  return name.replace(/^\*\s+/, '*');
}

function mismatch(opener: Tag | undefined, closer: Tag): string {
  if (!opener) return `No section named ${quote(closer.name)} is open. Remove this tag, or open the section.`;
  const advice = /^(if|each|with|unless)\s/.test(opener.name)
    ? 'Mustache has no helpers: a section is {{#name}} … {{/name}}.'
    : 'Close the inner section first, by its own name.';
  return `Expected the end of ${quote(opener.name)}, but found the end of ${quote(closer.name)}. ${advice}`;
}

/** Finds the tags, and nests those between an opening tag and its end inside it. */
export function readTags(source: string, context: ReadContext, hint: Hint, grammar = SPECIFICATION): Tag[] {
  const reader = new TagReader(source, context, hint, grammar);
  const top: Tag[] = [];
  const open: { tag: Tag; name: string }[] = [];
  for (let tag = reader.next(); tag; tag = reader.next()) {
    const span = { start: tag.start, end: tag.end };
    const parent = open.at(-1)?.tag;
    if (tag.sigil === '/') {
      const name = pairingName(tag);
      const index = open.findLastIndex((entry) => entry.name === name);
      if (!parent || index < open.length - 1) context.report(mismatch(parent, tag), span);
      // A name that is open nowhere is taken for a misspelling of the innermost.
      for (const entry of open.splice(index)) entry.tag.closer = tag;
      if (parent) continue;
      tag.sigil = '!';
    }
    (parent?.children ?? top).push(tag);
    if (tag.sigil && OPENERS.includes(tag.sigil)) {
      tag.children = [];
      context.nest(open.push({ tag, name: pairingName(tag) }), span);
    }
  }
  const { length } = source;
  for (const { tag } of open.reverse()) {
    const reason = `${quote(tag.name)} is never closed. Add a closing tag, which starts with "/".`;
    context.report(reason, { start: tag.start, end: tag.end });
    tag.closer = { ...tag, sigil: '/', lineStart: undefined, lineEnd: undefined, start: length, end: length };
  }
  return top;
}
