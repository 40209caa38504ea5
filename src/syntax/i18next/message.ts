// A message's source with its `{{placeholders}}` found. i18next fills those first, so they may stand inside all else.
import type { Span } from '../../diagnostics/error';
import type { ReadContext } from '../../parser/syntax';

export interface Placeholder extends Span {
  /** Between the delimiters, after any `-`. */
  inner: Span;
  isRaw: boolean;
}

/** Stands for each character of a placeholder. It is no letter, quote or bracket, and Unicode keeps it out of text. */
const MASK = '\uffff';

function findPlaceholders(source: string, context: ReadContext): Placeholder[] {
  const [open, close] = context.delimiters ?? ['{{', '}}'];
  const found: Placeholder[] = [];
  let lineStart = 0;
  // A placeholder never spans lines.
  for (const line of source.split(/[\n\r\u2028\u2029]/)) {
    for (let start = line.indexOf(open); start >= 0; ) {
      const closing = line.indexOf(close, start + open.length + 1);
      if (closing < 0) break;
      // i18next looks for the unescaped ones first, so one of those wins over an opening before it.
      const raw = line.slice(start, closing - 1).indexOf(`${open}-`);
      start += Math.max(raw, 0);
      const inner = { start: lineStart + start + open.length + Number(raw >= 0), end: lineStart + closing };
      const placeholder = { start: lineStart + start, end: inner.end + close.length, inner, isRaw: raw >= 0 };
      context.count(3, placeholder);
      found.push(placeholder);
      start = line.indexOf(open, closing + close.length);
    }
    lineStart += line.length + 1;
  }
  return found;
}

export class MessageSource {
  /** The source with its placeholders masked, so that what they hold is not taken for a quote or a bracket. */
  readonly masked: string = '';
  private readonly placeholders = new Map<number, Placeholder>();

  constructor(
    readonly text: string,
    readonly context: ReadContext,
  ) {
    for (const placeholder of findPlaceholders(text, context)) {
      this.placeholders.set(placeholder.start, placeholder);
      this.masked +=
        text.slice(this.masked.length, placeholder.start) + MASK.repeat(placeholder.end - placeholder.start);
    }
    this.masked += text.slice(this.masked.length);
  }

  /** The stretches of text and the placeholders that fill a span. */
  pieces({ start, end }: Span): (Span | Placeholder)[] {
    const pieces: (Span | Placeholder)[] = [];
    let from = start;
    for (let at = start; at < end; at++) {
      const placeholder = this.masked[at] === MASK && this.placeholders.get(at);
      if (!placeholder) continue;
      if (from < at) pieces.push({ start: from, end: at });
      pieces.push(placeholder);
      from = placeholder.end;
      at = from - 1;
    }
    return from < end ? [...pieces, { start: from, end }] : pieces;
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  trim(span: Span): Span {
    const text = this.slice(span);
    const start = span.end - text.trimStart().length;
    return { start, end: start + text.trim().length };
  }
}

export const isPlaceholder = (piece: Span): piece is Placeholder => 'inner' in piece;
