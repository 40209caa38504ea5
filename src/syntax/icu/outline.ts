import type { Span } from '../../diagnostics/error';
import type { ReadContext } from '../../parser/syntax';
import { matchAt, searchFrom } from '../scan';

/** FormatJS takes quadratic time on a date skeleton. */
const LONGEST_STYLE = 200;
/** FormatJS puts each character of quoted text on the call stack. */
const LONGEST_QUOTE = 20_000;
/** A style is parsed by itself, and gives up to one option for each character. */
const STYLE_NODES = 20;

const MARK = /['{}<#]/g;
const BRACE = /[{}]/g;
const COMMA_OR_BRACE = /[,{}]/g;
const QUOTE_OR_CLOSER = /['}]/g;
const ARGUMENT_TYPE = /,[\s\x85\u200e\u200f]*\w*/y;
const TAG = /<\/?[a-z][^<>{}]*>/iy;

/** A stretch that can be parsed by itself. */
export interface Piece extends Span {
  /** It has been reported already, and must not reach the parser. */
  refused: boolean;
}

/** An open choice or tag. */
interface Frame {
  isTag: boolean;
  /** Whether `#` is the count. */
  isPlural: boolean;
}

/**
 * The FormatJS parser is recursive and has no limits. This loop follows the same quoting and nesting first, to apply
 * the limits before it runs. It checks no grammar: past the first mistake, the parser reads nothing.
 */
class Outline {
  private position = 0;
  private refused = false;
  private readonly open: Frame[] = [];

  constructor(
    private readonly source: string,
    private readonly context: ReadContext,
  ) {}

  pieces(): Piece[] {
    const { source } = this;
    const pieces: Piece[] = [];
    let start = 0;
    while (this.position < source.length) {
      const at = searchFrom(MARK, source, this.position);
      const mark = source[at];
      const frame = this.open.at(-1);
      this.position = Math.min(at + 1, source.length);
      if (mark === "'") this.quote(at, frame);
      else if (mark === '{') this.argument(at);
      else if (mark === '<') this.tag(at, frame);
      else if (mark === '}' && frame) this.nextOption(this.closeChoice());
      else if (mark === '#' && frame?.isPlural) this.context.count(10, { start: at, end: at + 1 });
      const endsPiece = !this.open.length && (mark === '{' || mark === '<' || frame) && this.position > at + 1;
      if (endsPiece || this.position === source.length) {
        pieces.push({ start, end: this.position, refused: this.refused });
        start = this.position;
        this.refused = false;
      }
    }
    return pieces;
  }

  /** An apostrophe starts quoted text only before a character that needs it. Two are one apostrophe. */
  private quote(start: number, frame: Frame | undefined): void {
    const { source } = this;
    const next = source[start + 1] ?? ' ';
    if (next === "'") this.position += 1;
    if (!'{}<>'.includes(next) && !(next === '#' && frame?.isPlural)) return;
    let end = source.indexOf("'", start + 2);
    while (end >= 0 && source[end + 1] === "'") end = source.indexOf("'", end + 2);
    this.position = end < 0 ? source.length : end + 1;
    if (this.position - start > LONGEST_QUOTE) {
      this.refuse(`Quoted text may have ${LONGEST_QUOTE} characters at most. End it with an apostrophe.`, start);
    }
  }

  /** argument = "{" name [ "," type [ "," ( style | options ) ] ] "}" */
  private argument(start: number): void {
    const { source } = this;
    this.context.count(6, { start, end: start + 1 });
    this.position = searchFrom(COMMA_OR_BRACE, source, this.position);
    const type = matchAt(ARGUMENT_TYPE, source, this.position);
    this.position += type.length;
    if (/\W(plural|select|selectordinal)$/.test(type)) {
      this.context.count(20, { start, end: this.position });
      this.nextOption({ isTag: false, isPlural: !type.endsWith('select') });
      return;
    }
    let end = searchFrom(QUOTE_OR_CLOSER, source, this.position);
    while (type && source[end] === "'") {
      end = searchFrom(QUOTE_OR_CLOSER, source, source.indexOf("'", end + 1) + 1 || source.length);
    }
    const styleLength = end - this.position;
    this.position = Math.min(end + 1, source.length);
    if (styleLength > LONGEST_STYLE && /\W(number|date|time)$/.test(type)) {
      this.refuse(`A style may have ${LONGEST_STYLE} characters at most. End the argument with "}".`, start);
    } else if (type) {
      this.context.count(styleLength ? STYLE_NODES + Math.min(styleLength, LONGEST_STYLE) : 0, { start, end });
    }
  }

  /** Moves into the next option of a choice, or past the choice's end. */
  private nextOption(frame: Frame): void {
    const start = searchFrom(BRACE, this.source, this.position);
    this.position = Math.min(start + 1, this.source.length);
    if (this.source[start] === '{') this.enter(frame, start);
  }

  /** Tags that were left open end with their option. */
  private closeChoice(): Frame {
    let frame = this.open.pop() as Frame;
    while (frame.isTag && this.open.length) frame = this.open.pop() as Frame;
    return frame;
  }

  private tag(start: number, frame: Frame | undefined): void {
    const tag = matchAt(TAG, this.source, start);
    if (!tag) return;
    this.position = start + tag.length;
    if (tag.startsWith('</')) {
      if (frame?.isTag) this.open.pop();
    } else if (tag.endsWith('/>')) {
      this.context.count(4, { start, end: this.position });
    } else {
      this.enter({ isTag: true, isPlural: frame?.isPlural ?? false }, start);
    }
  }

  private enter(frame: Frame, start: number): void {
    const span = { start, end: this.position };
    this.context.nest(this.open.push(frame), span);
    this.context.count(6, span);
  }

  private refuse(reason: string, start: number): void {
    this.context.report(reason, { start, end: this.position });
    this.refused = true;
  }
}

/** Applies the limits to a message, and splits it after each outermost argument and tag. */
export function outline(source: string, context: ReadContext): Piece[] {
  return new Outline(source, context).pieces();
}
