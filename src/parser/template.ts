import type { Each, Expression, If, Include, Let, Match, Statement, Wrap } from '../ast/nodes';
import { quote, type Span } from '../diagnostics/error';
import { Lexer } from '../lexer/lexer';
import { partialName } from '../lexer/partial-name';
import type { Tag } from '../lexer/token';
import { ExpressionParser } from './expression';
import type { ReadContext } from './syntax';
import { reporting, Slip, Tokens } from './tokens';

type Block = If | Each | Match | Let | Wrap | Include;

interface OpenBlock {
  name: string;
  tag: Tag;
  /** Absent if the opening tag was wrong, and `check` reads on. */
  node: Block | undefined;
  /** Where statements go now. Absent between `match` and its first `when`. */
  body: Statement[] | undefined;
}

/** Parses the native syntax. Open blocks are kept on a list, so that one bad tag does not derail the rest. */
export class TemplateParser {
  readonly #root: Statement[] = [];
  /** After parsing, the blocks that were never closed. */
  readonly open: OpenBlock[] = [];
  readonly #lexer: Lexer;
  readonly #opener: string;
  readonly #closer: string;
  readonly #source: string;
  readonly #context: ReadContext;

  constructor(source: string, context: ReadContext) {
    this.#source = source;
    this.#context = context;
    [this.#opener, this.#closer] = context.delimiters ?? ['{{', '}}'];
    this.#lexer = new Lexer(source, this.#opener, this.#closer, (token) => context.count(1, token));
  }

  /** template = text { tag text } */
  parse(): Statement[] {
    const lexer = this.#lexer;
    const context = this.#context;
    for (;;) {
      const text = lexer.text();
      const tag = lexer.tag();
      const tokens = tag && new Tokens(tag.tokens, this.#source, tag.content);
      const keyword = tokens && (tag.kind === 'code' ? keywordOf(tokens) : tag.kind);
      const line = keyword ? lexer.takeLine(tag as Tag) : undefined;
      if (line?.indent && keyword !== 'partial') text.value = text.value.slice(0, -line.indent);
      if (tag) lexer.trim(text, tag);
      if (text.value) reporting(context, () => this.#add({ type: 'text', ...text }));
      if (!tag) break;
      context.count(text.value ? 2 : 1, tag);
      reporting(context, () => this.#tag(tag, tokens as Tokens, keyword, tag.trimsAfter ? '' : line?.lineEnd));
    }
    for (const { name, tag } of [...this.open].reverse()) {
      context.report(`This block is never closed. Add ${this.#written(`/${name}`)}.`, tag);
    }
    return this.#root;
  }

  #tag(tag: Tag, tokens: Tokens, keyword: string | undefined, lineEnd: string | undefined): void {
    const { start, end } = tag;
    const parser = new ExpressionParser(tokens, this.#context, this.open.length);
    switch (keyword) {
      case 'comment':
        return;
      case 'unclosed':
        throw new Slip(`This tag is never closed. Add ${this.#closer}, or write \\${this.#opener} for plain text.`, {
          start,
          end: start + this.#opener.length,
        });
      case 'partial':
        this.#add({ ...this.#include(tag, parser), ...(lineEnd && { lineEnd }) });
        break;
      case 'layout':
        this.#enter(tag.name ?? '', tag, (body) => ({ ...this.#include(tag, parser), body }));
        break;
      case 'open':
        this.#openBlock(tag, tokens, parser);
        break;
      case 'close':
        this.#closeBlock(tag, tokens, lineEnd);
        return;
      case 'branch':
        this.#branch(tag, tokens, parser);
        break;
      default: {
        const value = printed(tokens, parser);
        tokens.finish();
        this.#add({ type: 'print', value, start, end });
      }
    }
    tokens.finish();
  }

  /** include = [ "#" ] ">" ( quoted text | a name without spaces ) bindings */
  #include({ name, content, start, end }: Tag, parser: ExpressionParser): Include {
    if (!name)
      throw new Slip(`Expected a name and then any arguments, as in ${this.#written('> line item=l')}.`, content);
    const args = parser.bindings();
    return {
      type: 'include',
      name: { type: 'literal', value: name, ...content },
      ...(args.length > 0 && { args }),
      start,
      end,
    };
  }

  /** open = [ "#" ] name header */
  #openBlock(tag: Tag, tokens: Tokens, parser: ExpressionParser): void {
    tokens.accept('#');
    const { value: name } = tokens.name();
    if (name === 'else' || name === 'when') throw new Slip(`Write "${name}" without the "#".`, tag);
    this.#enter(name, tag, (body) => header(name, tokens, parser, body, tag));
  }

  #enter(name: string, tag: Tag, read: (body: Statement[]) => Block): void {
    const outer = this.open.at(-1);
    const block: OpenBlock = { name, tag, node: undefined, body: [] };
    this.#context.nest(this.open.push(block), tag);
    const node = read(block.body as Statement[]);
    block.node = node;
    if (node.type === 'match') block.body = undefined;
    this.#add(node, outer ?? null);
  }

  /** close = "/" ( name | the name of a layout ) */
  #closeBlock(tag: Tag, tokens: Tokens, lineEnd: string | undefined): void {
    tokens.next();
    const isLayout = this.open.at(-1)?.tag.kind === 'layout';
    const name =
      (isLayout && partialName(this.#source.slice(tag.content.start, tag.content.end))[0]) || tokens.name().value;
    const innermost = this.open.pop();
    if (!innermost) throw new Slip(`No block is open here. Remove this tag, or add ${this.#written(`#${name}`)}.`, tag);
    if (innermost.node) innermost.node.end = tag.end;
    if (innermost.node?.type === 'include' && lineEnd) innermost.node.lineEnd = lineEnd;
    if (innermost.name === name) {
      if (!isLayout) tokens.finish();
      return;
    }
    // If this closes a block further out, the inner ones lack their tags: one fault, not one for each.
    const meant = this.open.findLastIndex((block) => block.name === name);
    if (meant >= 0) this.open.length = meant;
    throw new Slip(
      `Expected ${this.#written(`/${innermost.name}`)} to close the open block, but found ${quote(name)}.`,
      tag,
    );
  }

  /** branch = "else" [ "if" pipeline ] | "when" pipeline { "," pipeline } */
  #branch(tag: Tag, tokens: Tokens, parser: ExpressionParser): void {
    const block = this.open.at(-1);
    const node = block?.node;
    const word = tokens.next().value + (tokens.accept('if') ? ' if' : '');
    const body: Statement[] = [];
    const values: Expression[] = [];
    if (block) block.body = body;
    if (word === 'when') parser.siblings(',', () => values.push(parser.pipeline()));
    const test = word === 'else if' && parser.pipeline();
    if (block && !node) return;
    if (node && 'otherwise' in node)
      throw new Slip('Nothing can follow "else" in its block. Move this branch up.', tag);
    if (node?.type === 'match' && word === 'when') node.cases.push({ values, body });
    else if (node?.type === 'if' && test) node.branches.push({ test, body });
    else if ((node?.type === 'if' || node?.type === 'each' || node?.type === 'match') && word === 'else')
      node.otherwise = body;
    else
      throw new Slip(
        `"${word}" belongs directly inside ${word === 'when' ? '#match' : test ? '#if' : '#if, #each or #match'}.`,
        tag,
      );
  }

  #add(node: Statement, block: OpenBlock | null | undefined = this.open.at(-1)): void {
    const body = block ? block.body : this.#root;
    if (body) body.push(node);
    else if (node.type !== 'text' || node.value.trim()) {
      throw new Slip(`Expected ${this.#written('when …')} first inside #match.`, node);
    }
  }

  #written(content: string): string {
    return this.#opener + content + this.#closer;
  }
}

/** `if`, `each`, `when` and `else` are variables unless what follows makes them keywords. */
export function keywordOf(tokens: Tokens): 'open' | 'close' | 'branch' | undefined {
  const { kind, value, end } = tokens.peek();
  if (kind === 'symbol') return value === '#' ? 'open' : value === '/' ? 'close' : undefined;
  if (kind !== 'name') return undefined;
  const next = tokens.peek(1);
  if (value === 'else') return next.kind === 'end' || tokens.sees('if', 1) ? 'branch' : undefined;
  if (value !== 'if' && value !== 'each' && value !== 'when') return undefined;
  const isPrefix =
    (tokens.sees('[', 1) && next.start > end) ||
    (tokens.sees('-', 1) && next.start > end && tokens.peek(2).start === next.end);
  const startsValue =
    next.kind === 'symbol'
      ? isPrefix || next.value === '(' || next.value === '!'
      : next.kind !== 'end' && !tokens.sees('in', 1);
  return startsValue ? (value === 'when' ? 'branch' : 'open') : undefined;
}

/** print = digits | pipeline */
function printed(tokens: Tokens, parser: ExpressionParser): Expression {
  const { kind, value: digits, start, end } = tokens.peek();
  const isPosition = kind === 'number' && tokens.peek(1).kind === 'end' && !/\D/.test(digits);
  const value = parser.pipeline();
  return isPosition ? { type: 'member', object: { type: 'this', start, end }, key: value, start, end } : value;
}

/**
 * header = "if" pipeline | "match" pipeline | "each" pipeline "as" name [ "," name ]
 *        | "let" name "=" pipeline | name arguments
 */
function header(
  name: string,
  tokens: Tokens,
  parser: ExpressionParser,
  body: Statement[],
  { start, end }: Span,
): Block {
  if (name === 'if') return { type: 'if', branches: [{ test: parser.pipeline(), body }], start, end };
  if (name === 'match') return { type: 'match', subject: parser.pipeline(), cases: [], start, end };
  if (name === 'each') {
    const list = parser.pipeline();
    tokens.expect('as');
    const item = tokens.boundName();
    return { type: 'each', list, item, ...(tokens.accept(',') && { index: tokens.boundName() }), body, start, end };
  }
  if (name !== 'let') return { type: 'wrap', name, ...parser.arguments([]), body, start, end };
  const bound = tokens.boundName();
  tokens.expect('=');
  return { type: 'let', name: bound, value: parser.pipeline(), body, start, end };
}
