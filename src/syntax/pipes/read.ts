import type { Expression, Statement } from '../../ast/nodes';
import { quote, type Span } from '../../diagnostics/error';
import type { ReadContext } from '../../parser/syntax';
import { appendText, call, coalesce, literal, member, orEmpty, payForPath, print, variable } from '../nodes';
import { isStandard } from '../registered';
import { anyOf, matchAt, searchFrom } from '../scan';

const SPACE = /\s*/y;
/** A quote that is never closed takes the rest of the source, and its tag is then reported. */
const QUOTED = /'[^'\\]*(?:\\.[^'\\]*)*(?:'|$)|"[^"\\]*(?:\\.[^"\\]*)*(?:"|$)/y;

/** A name or an argument, without its quotes and escapes. */
interface Word extends Span {
  text: string;
}

export class PipeReader {
  private position = 0;

  constructor(
    private readonly source: string,
    private readonly context: ReadContext,
    private readonly open: string,
    private readonly close: string,
  ) {}

  /** body = { text | "\" character | tag } */
  body(): Statement[] {
    const { source } = this;
    const marks = anyOf(['\\', this.open]);
    const body: Statement[] = [];
    while (this.position < source.length) {
      const start = this.position;
      const mark = searchFrom(marks, source, start);
      this.position = mark;
      if (mark > start) appendText(body, source.slice(start, mark), start, mark);
      else if (source[mark] === '\\') appendText(body, this.escaped(), start, this.position);
      else this.tag(body);
    }
    return body;
  }

  /** tag = open word { "|" word { ":" word } } close */
  private tag(body: Statement[]): void {
    const { context } = this;
    const opener = { start: this.position, end: this.position + this.open.length };
    this.position = opener.end;
    let value = this.path(this.word('|'));
    // Standard functions hand a missing value on, and the first of the user's gets it as empty text.
    let mayBeMissing = true;
    for (let depth = 1; this.accept('|'); depth++) {
      const name = this.word('|:');
      context.nest(depth, name);
      const args: Expression[] = [];
      while (this.accept(':')) {
        const argument = this.word('|:');
        args.push(literal(argument.text, argument));
      }
      if (!name.text) context.report('This pipe has no name. Add one, or write a bar as "\\|".', name);
      const isOwn = !isStandard(context, name.text);
      if (name.text) value = call(name.text, [isOwn && mayBeMissing ? orEmpty(value) : value, ...args], name);
      mayBeMissing = !isOwn;
    }
    if (this.position === this.source.length) {
      context.report(
        `This tag is never closed. Add ${quote(this.close)}, or escape its opener or a lone quote in it with a backslash.`,
        opener,
      );
      return;
    }
    this.position += this.close.length;
    body.push(print(value, { start: opener.start, end: this.position }));
  }

  /** A key of the whole name comes before the path that its dots spell. */
  private path(name: Word): Expression {
    const whole = variable(name.text, name);
    if (!name.text.includes('.')) return whole;
    const [first = '', ...keys] = name.text.split('.');
    payForPath(this.context, 1 + keys.length, name);
    let path: Expression = variable(first, { start: name.start, end: name.start + first.length });
    for (const [index, key] of keys.entries()) {
      // Quotes and escapes make the name longer in the source than it is.
      path = member(path, key, index === keys.length - 1 ? name.end : path.end + 1 + key.length);
    }
    return coalesce(whole, path);
  }

  /** word = { character | "\" character | quoted }, without the spaces around it. It ends at `close` or one of `stops`. */
  private word(stops: string): Word {
    const { source } = this;
    this.skipSpace();
    const word = { text: '', start: this.position, end: this.position };
    this.context.count(3, word);
    for (let space = ''; !this.stopsAt(stops); space = this.skipSpace()) {
      word.text += space + (source[this.position] === '\\' ? this.escaped() : this.quotedOrCharacter());
      word.end = this.position;
    }
    return word;
  }

  /** The library keeps the backslashes inside quotes, except that the first pair of them is one. */
  private quotedOrCharacter(): string {
    const quoted = matchAt(QUOTED, this.source, this.position);
    this.position += quoted.length || 1;
    return quoted ? quoted.slice(1, -1).replace('\\\\', '\\') : this.source.charAt(this.position - 1);
  }

  private escaped(): string {
    const character = this.source.charAt(this.position + 1);
    this.position += 1 + character.length;
    return character;
  }

  private skipSpace(): string {
    const space = matchAt(SPACE, this.source, this.position);
    this.position += space.length;
    return space;
  }

  private stopsAt(stops: string): boolean {
    const { source, position } = this;
    return (
      position === source.length || source.startsWith(this.close, position) || stops.includes(source.charAt(position))
    );
  }

  private accept(mark: string): boolean {
    const { source, position } = this;
    const isThere = source[position] === mark && !source.startsWith(this.close, position);
    if (isThere) this.position += 1;
    return isThere;
  }
}
