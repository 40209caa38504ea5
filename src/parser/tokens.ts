import { quote, type Span } from '../diagnostics/error';
import type { Token } from '../lexer/token';
import { hintFor } from './hints';
import type { ReadContext } from './syntax';

/** Unwinds the parsing of one tag. It is no `Error`, since it never leaves the parser and needs no stack. */
export class Slip {
  constructor(
    readonly reason: string,
    readonly span: Span,
  ) {}
}

/** Runs the parsing of one tag. If the tag is wrong, reports that; the result is then `undefined`. */
export function reporting<Result>(context: ReadContext, parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (thrown) {
    if (!(thrown instanceof Slip)) throw thrown;
    context.report(thrown.reason, thrown.span);
    return undefined;
  }
}

/** A cursor over the tokens of one tag. */
export class Tokens {
  #index = 0;
  readonly #tokens: readonly Token[];
  readonly #source: string;
  readonly #content: Span;

  constructor(tokens: readonly Token[], source: string, content: Span) {
    this.#tokens = tokens;
    this.#source = source;
    this.#content = content;
  }

  /** Looking past the last token gives the last token, which is `end`. */
  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#index + ahead, this.#tokens.length - 1)] as Token;
  }

  next(): Token {
    const token = this.peek();
    this.#index += 1;
    return token;
  }

  /** Where the last token taken ends. */
  get end(): number {
    return this.peek(-1).end;
  }

  /** Whether the token is this symbol or word, and not quoted text that spells it. */
  sees(value: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.value === value && token.kind !== 'string';
  }

  accept(value: string): boolean {
    const isThere = this.sees(value);
    if (isThere) this.#index += 1;
    return isThere;
  }

  expect(value: string): void {
    if (!this.accept(value)) this.unexpected(`"${value}"`);
  }

  name(): Token {
    return this.peek().kind === 'name' ? this.next() : this.unexpected('a name');
  }

  /** A name that a block, a partial's argument or an item expression binds. */
  boundName(): string {
    const token = this.name();
    if (/^(this|true|false|null)$/.test(token.value))
      throw new Slip(`"${token.value}" is taken. Choose another name.`, token);
    return token.value;
  }

  finish(): void {
    if (this.peek().kind !== 'end') this.unexpected('the end of the tag');
  }

  unexpected(wanted: string): never {
    const source = this.#source;
    const content = this.#content;
    const token = this.peek();
    if (token.kind === 'invalid' && token.value) throw new Slip(token.value, token);
    const found =
      token.kind === 'end'
        ? 'the tag ends'
        : token.kind === 'string'
          ? 'found quoted text'
          : `found ${quote(source.slice(token.start, token.end))}`;
    throw new Slip(`Expected ${wanted}, but ${found}.${hintFor(source.slice(content.start, content.end))}`, token);
  }
}
