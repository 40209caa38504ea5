import type { Expression, Statement } from '../../ast/nodes';
import type { Span } from '../../diagnostics/error';
import type { ReadContext } from '../../parser/syntax';
import { appendText, literal, print } from '../nodes';
import { matchAt } from '../scan';
import { CHARACTERS_PER_NODE, type Hint, type Override, paidHint } from './hint';
import { readName } from './names';
import { type Pair, startsLine, type Tag } from './tags';

const SPACE = /\s*/y;
const LINE = /[^\r\n]*(?:\r\n?|\n)/y;

function standsAlone(first: Tag, last = first): boolean {
  return first.lineStart !== undefined && last.lineEnd !== undefined;
}

/** Turns tags into statements, dropping the lines that tags have to themselves and indenting the rest. */
export class Lowering {
  /** The source before this is dealt with. */
  private position = 0;
  private readonly overrides: readonly Override[];
  private readonly overridesByName: Map<string, Override>;
  private readonly hints = new Map<string, string | undefined>();

  constructor(
    private readonly source: string,
    private readonly context: ReadContext,
    private readonly hint: Hint,
    private readonly dottedKeys: boolean,
  ) {
    this.overrides = hint.overrides ?? [];
    this.overridesByName = new Map(this.overrides.map((override) => [override.name, override]));
    context.count(this.overrides.length, { start: 0, end: 0 });
  }

  /** Lowers tags and the text around them, as far as a closing tag or an offset. */
  body(tags: Tag[], until: Tag | number): Statement[] {
    const body: Statement[] = [];
    for (const tag of tags) {
      if (tag.sigil === '#' || tag.sigil === '^') this.section(body, tag as Pair);
      else if (tag.sigil === '>' || tag.sigil === '<') this.include(body, tag);
      else if (tag.sigil === '$') this.block(body, tag as Pair);
      else if (tag.sigil === '!' || tag.sigil === '=') this.pass(body, tag);
      else this.interpolation(body, tag);
    }
    if (typeof until === 'number') this.text(body, until, false);
    else this.pass(body, until);
    return body;
  }

  /** Adds the text before `first` and moves past `last`, with their line if they have it to themselves. */
  private pass(body: Statement[], first: Tag, last = first, alone = standsAlone(first, last)): void {
    this.text(body, alone ? (first.lineStart as number) : first.start, !alone);
    this.position = alone ? (last.lineEnd as number) : last.end;
  }

  /** Adds the text up to `end`. If a tag's output follows, a line that starts at `end` is indented too. */
  private text(body: Statement[], end: number, outputFollows: boolean): void {
    const { source, position: start } = this;
    const { indent = '', dedent, inline, continues } = this.hint;
    // Only recovery from a mismatched closing tag comes by twice.
    if (end < start) return;
    const text = source.slice(start, end);
    if (!indent && !dedent) {
      appendText(body, text, start, end);
      return;
    }
    let value = '';
    for (let from = 0; from < text.length + Number(outputFollows); ) {
      const to = from + (matchAt(LINE, text, from).length || text.length + 1);
      const line = text.slice(from, to);
      const isFirst = start + from === 0;
      if (isFirst || startsLine(source, start + from)) {
        this.context.count(1 + Math.floor(indent.length / CHARACTERS_PER_NODE), { start, end });
        value += (isFirst && continues ? '' : indent) + (isFirst && inline ? line : this.dedented(line));
      } else {
        value += line;
      }
      from = to;
    }
    appendText(body, value, start, end);
  }

  private dedented(line: string): string {
    const { dedent = '' } = this.hint;
    let shared = 0;
    while (shared < dedent.length && line[shared] === dedent[shared]) shared += 1;
    return line.slice(shared);
  }

  private value({ name, nameStart, pipes }: Tag): Expression {
    const value = readName(name, nameStart, this.context, this.dottedKeys);
    return pipes ? this.context.pipes(value, pipes) : value;
  }

  private interpolation(body: Statement[], tag: Tag): void {
    this.pass(body, tag, tag, false);
    const node = print(this.value(tag), tag);
    if (tag.sigil) node.raw = true;
    if (!tag.pipes) node.lambda = true;
    body.push(node);
  }

  private section(body: Statement[], tag: Pair): void {
    const { closer, delimiters } = tag;
    const { indent, dedent } = this.hint;
    this.pass(body, tag);
    const value = this.value(tag);
    const span = { start: tag.start, end: closer.end };
    const section = { type: 'section', value, body: this.body(tag.children, closer), ...span } as const;
    if (tag.sigil === '^') {
      body.push({ ...section, inverted: true });
    } else if (tag.pipes) {
      body.push(section);
    } else {
      const hint = this.hintField({ delimiters, indent, dedent, continues: Boolean(indent) }, span);
      body.push({ ...section, lambda: { start: tag.end, end: closer.start, ...hint } });
    }
  }

  /** A partial, or a parent with its blocks. */
  private include(body: Statement[], tag: Tag): void {
    const { closer = tag, children = [] } = tag;
    const span = { start: tag.start, end: closer.end };
    const alone = standsAlone(tag, closer);
    const added = this.blocksOf(children);
    this.pass(body, tag, closer);
    const indent = alone ? this.indentFor(this.source.slice(tag.lineStart, tag.start)) : '';
    const continues = Boolean(indent && tag.lineStart === 0 && this.hint.continues);
    const hint = added.length
      ? paidHint(this.context, { indent, continues, overrides: [...this.overrides, ...added] }, span)
      : this.hintField({ indent, continues }, span);
    body.push({ type: 'include', name: this.partialName(tag), optional: true, ...hint, ...span });
  }

  private partialName({ name, nameStart }: Tag): Expression {
    const end = nameStart + name.length;
    if (!name.startsWith('*')) return literal(name, { start: nameStart, end });
    const path = name.slice(1).trimStart();
    return readName(path, end - path.length, this.context, this.dottedKeys);
  }

  /** The blocks given to a parent. An outer template's block wins over these, and a later over an earlier. */
  private blocksOf(children: Tag[]): Override[] {
    const added = new Map<string, Override>();
    for (const tag of children as Pair[]) {
      if (tag.sigil !== '$' || this.overridesByName.has(tag.name)) continue;
      this.checkPipes(tag.children);
      const { name, closer, delimiters } = tag;
      // What is outside the block is ignored, so only its inner side decides whether a tag has its line.
      const source = this.source.slice(tag.lineEnd ?? tag.end, closer.lineStart ?? closer.start);
      const inline = tag.lineEnd === undefined;
      const dedent = this.blockIndent(tag) ?? this.hint.dedent;
      added.set(name, { name, source, sees: this.overrides.length, dedent, inline, delimiters });
    }
    return [...added.values()];
  }

  /** An overriding block is read only when it is used, but its syntax errors belong to this template. */
  private checkPipes(tags: Tag[]): void {
    for (const tag of tags) {
      if (tag.pipes) this.value(tag);
      if (tag.children) this.checkPipes(tag.children);
    }
  }

  /** The indentation of a block's first line of content, as written, if that starts a line. */
  private blockIndent({ lineStart, lineEnd, start }: Tag): string | undefined {
    if (lineEnd === undefined) return lineStart === undefined ? undefined : this.source.slice(lineStart, start);
    const space = matchAt(SPACE, this.source, lineEnd);
    return space.slice(Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r')) + 1);
  }

  private indentFor(written: string): string {
    return (this.hint.indent ?? '') + this.dedented(written);
  }

  /** A block outside a parent tag: its override if there is one, or else its own content. */
  private block(body: Statement[], tag: Pair): void {
    const { closer } = tag;
    const override = this.overridesByName.get(tag.name);
    if (!override) {
      this.pass(body, tag);
      for (const node of this.body(tag.children, closer)) body.push(node);
      return;
    }
    const { source, sees, dedent, inline, delimiters } = override;
    const span = { start: tag.start, end: closer.end };
    // The blanks before the block become the indentation of what replaces it.
    const opensLine = standsAlone(tag) || (tag.lineStart !== undefined && source !== '');
    this.text(body, opensLine ? (tag.lineStart as number) : tag.start, !opensLine);
    this.position = standsAlone(closer) ? (closer.lineEnd as number) : closer.end;
    const indent = opensLine ? this.indentFor(this.blockIndent(tag) ?? '') : this.hint.indent;
    const hint = this.hintField({ indent, continues: !opensLine, dedent, inline, delimiters }, span, sees);
    // The same source may be embedded many times, and each copy is compiled and stored apart.
    this.context.count(Math.floor(source.length / CHARACTERS_PER_NODE), span);
    body.push({ type: 'embed', source, ...hint, ...span });
  }

  /** A hint that passes on the first `sees` overrides. Equal hints share one string, which is paid for once. */
  private hintField(hint: Hint, span: Span, sees = this.overrides.length): { hint?: string } {
    const own = paidHint(this.context, hint, span);
    if (!sees) return own;
    const key = `${sees}${own.hint}`;
    const text =
      this.hints.get(key) ?? paidHint(this.context, { ...hint, overrides: this.overrides.slice(0, sees) }, span).hint;
    this.hints.set(key, text);
    return text === undefined ? {} : { hint: text };
  }
}
