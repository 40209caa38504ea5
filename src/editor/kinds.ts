// What each token of a tag is there for. The parser can tell only of a tag that is whole.
import type { Span } from '../diagnostics/error';
import type { Token } from '../lexer/token';
import { keywordOf } from '../parser/template';
import { Tokens } from '../parser/tokens';

/**
 * What a stretch of a template is. An `argument` is the name of a named one.
 *
 * @example
 * const colours: Partial<Record<TokenKind, string>> = { formatter: 'purple', string: 'green' };
 */
export type TokenKind =
  | 'delimiter'
  | 'comment'
  | 'keyword'
  | 'variable'
  | 'property'
  | 'formatter'
  | 'argument'
  | 'partial'
  | 'string'
  | 'number'
  | 'operator'
  | 'invalid';

/**
 * A stretch of a template to highlight, in UTF-16 offsets.
 *
 * @example
 * const text = ({ start, end }: TemplateToken) => source.slice(start, end);
 */
export interface TemplateToken extends Span {
  kind: TokenKind;
}

export const BLOCKS = ['if', 'each', 'match', 'let'];
export const CONSTANTS = ['this', 'true', 'false', 'null'];

/** Whether a token is one of these symbols or words, and not quoted text that spells it. */
export function spells(token: Token | undefined, ...values: string[]): boolean {
  return !!token && token.kind !== 'string' && token.kind !== 'invalid' && values.includes(token.value);
}

/** The tokens of one tag. The last is `end`. */
export class TagRoles {
  readonly keyword: ReturnType<typeof keywordOf>;
  /** The block that the tag opens or closes. */
  readonly block: string | undefined;
  /** How many tokens say what kind of tag it is. */
  private readonly head: number;

  constructor(
    private readonly tokens: readonly Token[],
    isCode = true,
  ) {
    this.keyword = isCode && tokens.length ? keywordOf(new Tokens(tokens, '', { start: 0, end: 0 })) : undefined;
    const isLong = this.keyword === 'branch' ? spells(tokens[1], 'if') : spells(tokens[0], '#', '/');
    this.head = this.keyword ? 1 + Number(isLong) : 0;
    this.block = this.keyword === 'open' || this.keyword === 'close' ? tokens[this.head - 1]?.value : undefined;
  }

  kindAt(index: number): TokenKind {
    const { tokens } = this;
    const token = tokens[index] as Token;
    if (token.kind === 'invalid') return token.value ? 'string' : 'invalid';
    if (index < this.head) return token.kind !== 'name' || this.isBuiltIn() ? 'keyword' : 'formatter';
    if (token.kind === 'symbol') return 'operator';
    if (spells(tokens[index - 1], '.', '?.')) return 'property';
    if (spells(tokens[index + 1], '=')) return this.declares(index) ? 'variable' : 'argument';
    if (token.kind !== 'name') return token.kind === 'string' ? 'string' : 'number';
    if (spells(token, 'in', 'as') && this.followsValue(index)) return 'keyword';
    if (spells(tokens[index - 1], '|') || this.isCalled(index)) return 'formatter';
    return CONSTANTS.includes(token.value) ? 'keyword' : 'variable';
  }

  /** Whether the name is one that a block or an item expression binds. */
  declares(index: number): boolean {
    const { tokens, block } = this;
    if (block === 'let' && index === this.head) return true;
    const isAfterAs = (distance: number) =>
      spells(tokens[index - distance], 'as') && this.followsValue(index - distance);
    if (block === 'each' && (isAfterAs(1) || (spells(tokens[index - 1], ',') && isAfterAs(3)))) return true;
    const next = index + (spells(tokens[index + 1], ',') && spells(tokens[index - 1], '(') ? 3 : 1);
    return spells(tokens[index + 1], '=>') || (spells(tokens[next], ')') && spells(tokens[next + 1], '=>'));
  }

  /** Whether a whole value stands right before the token. */
  followsValue(index: number): boolean {
    const before = this.tokens[index - 1];
    if (!before || index <= this.head) return false;
    if (before.kind === 'symbol') return spells(before, ')', ']');
    const isOperator = spells(before, 'in', 'as') && !spells(this.tokens[index - 2], '.', '?.');
    // Of a run of these words, only the last two are looked at.
    return !isOperator || index - 1 <= this.head || this.tokens[index - 2]?.kind === 'symbol';
  }

  private isBuiltIn(): boolean {
    return this.block === undefined || BLOCKS.includes(this.block);
  }

  private isCalled(index: number): boolean {
    const { tokens } = this;
    const next = tokens[index + 1];
    const opensPipeline = index === this.head || spells(tokens[index - 1], '(', '[', ',', '=', '=>');
    const isConstant = next?.kind === 'string' || next?.kind === 'number' || (next?.kind === 'invalid' && !!next.value);
    const isBare = isConstant && next.start > (tokens[index] as Token).end;
    const hasArgument = isBare || spells(next, ':');
    return spells(next, '(') || (opensPipeline && hasArgument);
  }
}
