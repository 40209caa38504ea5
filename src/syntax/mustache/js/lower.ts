import type { Expression, Statement } from '../../../ast/nodes';
import type { ReadContext } from '../../../parser/syntax';
import { appendText, call, coalesce, literal, print } from '../../nodes';
import { CHARACTERS_PER_NODE, type Hint, paidHint } from '../hint';
import { readPath } from '../names';
import type { Pair, Tag } from '../tags';
import { PRINTED, SECTION, VALUE } from './functions';
import { indented, type Standing, standingsOf } from './lines';

/** Turns tags into statements as mustache.js renders them. */
export class Lowering {
  /** The source before this is dealt with. */
  private position = 0;
  private standings = new Map<Tag, Standing>();

  constructor(
    private readonly source: string,
    private readonly context: ReadContext,
    private readonly hint: Hint,
    private readonly dottedKeys: boolean,
  ) {}

  template(tags: Tag[]): Statement[] {
    this.standings = standingsOf(this.source, tags);
    const body = this.body(tags);
    this.text(body, this.source.length, false);
    return body;
  }

  private body(tags: Tag[]): Statement[] {
    const body: Statement[] = [];
    for (const tag of tags) {
      this.pass(body, tag);
      if (tag.children) body.push(this.section(tag as Pair));
      else if (tag.sigil === '>') body.push(this.include(tag));
      else if (tag.sigil !== '!' && tag.sigil !== '=') body.push(this.interpolation(tag));
    }
    return body;
  }

  /** Adds the text before a tag, and moves past the tag. */
  private pass(body: Statement[], tag: Tag): void {
    const { start, end, isAlone } = this.standings.get(tag) as Standing;
    this.text(body, start, !isAlone);
    this.position = end;
  }

  /** Adds the text up to `end`. If a tag's output follows, a line that starts at `end` is indented too. */
  private text(body: Statement[], end: number, outputFollows: boolean): void {
    const { source, position: start } = this;
    const { indent = '' } = this.hint;
    // Only recovery from a mismatched closing tag comes by twice.
    if (end < start) return;
    const text = source.slice(start, end);
    if (!indent) {
      appendText(body, text, start, end);
      return;
    }
    this.context.count(text.split('\n').length * (1 + Math.floor(indent.length / CHARACTERS_PER_NODE)), { start, end });
    // A line break on either side stands for a line that starts there, and for one that has nothing to indent.
    const before = this.isIndented(start) ? '\n' : '';
    const after = outputFollows ? '' : '\n';
    const lines = indented(before + text + after, indent);
    appendText(body, lines.slice(before.length, lines.length - (after ? after.length + indent.length : 0)), start, end);
  }

  /** Whether a line starts here that takes the partial's indentation. */
  private isIndented(position: number): boolean {
    return position ? this.source[position - 1] === '\n' : !this.hint.continues;
  }

  /**
   * The dialect's look-up, and failing that the engine's, which then reports the name as missing. It is also how
   * `check` and `variables` learn what is read.
   */
  private lookUp(finder: string, { name, nameStart }: Tag, ...more: string[]): Expression {
    const path = readPath(name, nameStart, this.context, this.dottedKeys);
    const args = [name, ...more].map((text) => literal(text, path));
    this.context.count(3 + args.length, path);
    return coalesce(call(finder, args, path), path);
  }

  private piped(tag: Tag): Expression | undefined {
    return tag.pipes && this.context.pipes(this.lookUp(VALUE, tag), tag.pipes);
  }

  private interpolation(tag: Tag): Statement {
    const node = print(this.piped(tag) ?? this.lookUp(PRINTED, tag), tag);
    return tag.sigil ? { ...node, raw: true } : node;
  }

  private section(tag: Pair): Statement {
    const { closer } = tag;
    const { indent = '' } = this.hint;
    const value = this.piped(tag) ?? this.lookUp(SECTION, tag, indent);
    const body = this.body(tag.children);
    this.pass(body, closer);
    const section = { type: 'section', value, body, start: tag.start, end: closer.end } as const;
    if (tag.sigil === '^') return { ...section, inverted: true };
    return tag.pipes ? section : { ...section, lambda: { start: tag.end, end: closer.start, raw: true } };
  }

  /** The first tag of a line indents its partial to its own column, though text stands before it. */
  private include(tag: Tag): Statement {
    const { lead } = this.standings.get(tag) as Standing;
    const span = { start: tag.start, end: tag.end };
    const name = literal(tag.name, { start: tag.nameStart, end: tag.nameStart + tag.name.length });
    if (lead === undefined) return { type: 'include', name, optional: true, ...span };
    const inherited = this.isIndented(tag.start - lead.length) ? (this.hint.indent ?? '') : '';
    const indent = inherited + lead.replace(/\S/g, ' ').replace(/[^ \t]/g, '');
    const hint = paidHint(this.context, { indent, continues: lead.trim() !== '' }, span);
    return { type: 'include', name, optional: true, ...hint, ...span };
  }
}
