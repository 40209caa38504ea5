import type { BinaryOperator, Call, Expression, Literal, NamedArgument } from '../ast/nodes';
import { quote, type Span } from '../diagnostics/error';
import type { Token } from '../lexer/token';
import type { ReadContext } from './syntax';
import { Slip, type Tokens } from './tokens';

/** Binary operators, loosest first. */
const LEVELS = ['??', '||', '&&', '== != === !==', '< <= > >= in', '+ -', '* / %'];
const LAST_LOGICAL_LEVEL = 2;
const LEVEL_OF = /* @__PURE__ */ (() =>
  new Map(LEVELS.flatMap((operators, level) => operators.split(' ').map((operator) => [operator, level]))))();

/** A flat chain (`a + b + …`, `a | f | …`) is a tall tree. This many links weigh as one level of nesting. */
const LINKS_PER_LEVEL = 8;
/** The `depth` of a chain is not held against limits below this, which are meant for blocks and brackets. */
const FREE_LINKS = 64;

type Arguments = Pick<Call, 'args' | 'named'>;

function literal(value: Literal['value'], { start, end }: Span): Literal {
  return { type: 'literal', value, start, end };
}

/** Parses the expressions of one tag. */
export class ExpressionParser {
  /** An upper bound on the height of the tree so far. */
  #links = 0;
  /** Number literals that are kept as digits, and so must not pass for quoted text. */
  #longNumbers: Set<Expression> | undefined;
  readonly #tokens: Tokens;
  readonly #context: ReadContext;
  /** The depth of the blocks around the tag. */
  #depth: number;

  constructor(tokens: Tokens, context: ReadContext, depth: number) {
    this.#tokens = tokens;
    this.#context = context;
    this.#depth = depth;
  }

  /** pipeline = ( name colon-arguments | conditional ) { "|" stage } */
  pipeline(): Expression {
    const tokens = this.#tokens;
    const opensWithCall = tokens.peek().kind === 'name' && (tokens.sees(':', 1) || this.#startsBareArgument(1));
    return this.pipes(opensWithCall ? this.#stage([]) : this.#conditional());
  }

  pipes(input: Expression): Expression {
    let value = input;
    while (this.#tokens.accept('|')) value = this.#stage([value]);
    return value;
  }

  /** stage = name arguments */
  #stage(piped: Expression[]): Call {
    const { value: name, start, end } = this.#tokens.name();
    this.#link();
    const { args, named } = this.arguments(piped);
    return named ? { type: 'call', name, args, named, start, end } : { type: 'call', name, args, start, end };
  }

  /** arguments = "(" call-arguments | [ ( ":" | space ) binary { ":" binary } ] */
  arguments(args: Expression[]): Arguments {
    const tokens = this.#tokens;
    if (tokens.accept('(')) return this.#callArguments(args);
    if (this.#startsBareArgument(0) || tokens.accept(':')) this.siblings(':', () => args.push(this.#binary(0)));
    return { args };
  }

  #startsBareArgument(ahead: number): boolean {
    const { kind, start } = this.#tokens.peek(ahead);
    return (kind === 'number' || kind === 'string') && start > this.#tokens.peek(ahead - 1).end;
  }

  /** call-arguments = { argument "," } { ( name | [ "-" ] number | string ) "=" argument "," } ")" */
  #callArguments(args: Expression[]): Arguments {
    const tokens = this.#tokens;
    const named = new Map<string, NamedArgument>();
    this.#bracketed(')', () => {
      const { start } = tokens.peek();
      const sign = tokens.peek(1).kind === 'number' && tokens.sees('=', 2) && tokens.accept('-') ? '-' : '';
      if (tokens.peek().kind === 'symbol' || !tokens.sees('=', 1)) {
        if (named.size) tokens.unexpected('key=value, since named arguments come last');
        // `f(key: 1)` would read as a call of `key`, and is far more likely a named argument.
        args.push(tokens.sees(':', 1) ? this.#conditional() : this.#argument());
        return;
      }
      const { value, end } = tokens.next();
      this.#assignment(named, sign + value, { start, end }, () => this.#argument());
    });
    return named.size ? { args, named: [...named.values()] } : { args };
  }

  /** bindings = { name "=" conditional { "|" stage } }, up to the end of the tag */
  bindings(): NamedArgument[] {
    const tokens = this.#tokens;
    const named = new Map<string, NamedArgument>();
    while (tokens.peek().kind === 'name') {
      const { start, end } = tokens.peek();
      this.#links = 0;
      this.#assignment(named, tokens.boundName(), { start, end }, () => this.pipes(this.#conditional()));
    }
    return [...named.values()];
  }

  /** What follows the name of a named argument. */
  #assignment(named: Map<string, NamedArgument>, name: string, span: Span, read: () => Expression): void {
    if (named.has(name)) throw new Slip(`${quote(name)} is given twice. Remove one.`, span);
    this.#tokens.expect('=');
    named.set(name, { name, value: read(), start: span.start, end: span.end });
  }

  /** argument = ( name | "(" name [ "," name ] ")" ) "=>" pipeline | pipeline */
  #argument(): Expression {
    const tokens = this.#tokens;
    const { start } = tokens.peek();
    const isEnclosed = tokens.sees('(');
    if (!tokens.sees('=>', !isEnclosed ? 1 : tokens.sees(',', 2) ? 5 : 3)) return this.pipeline();
    tokens.accept('(');
    const item = tokens.boundName();
    const index = tokens.accept(',') && tokens.boundName();
    if (isEnclosed) tokens.expect(')');
    tokens.expect('=>');
    this.#link();
    return { type: 'arrow', item, ...(index && { index }), body: this.pipeline(), start, end: tokens.end };
  }

  /** conditional = binary [ "?" conditional [ ":" conditional ] ] */
  #conditional(): Expression {
    const tokens = this.#tokens;
    const { start } = tokens.peek();
    const test = this.#binary(0);
    if (!tokens.accept('?')) return test;
    this.#link();
    const consequent = this.#conditional();
    const alternate = tokens.accept(':') ? this.#conditional() : literal('', consequent);
    return { type: 'conditional', test, consequent, alternate, start, end: tokens.end };
  }

  /** binary(n) = binary(n + 1) { operator of LEVELS[n] binary(n + 1) }, and unary below the last level */
  #binary(loosest: number): Expression {
    const tokens = this.#tokens;
    const { start } = tokens.peek();
    const outerLinks = this.#links;
    let left = this.#unary();
    for (;;) {
      const { kind, value: operator } = tokens.peek();
      const level = kind === 'string' || kind === 'end' ? undefined : LEVEL_OF.get(operator);
      if (level === undefined || level < loosest) return left;
      tokens.next();
      const links = this.#links;
      this.#links = outerLinks;
      const right = this.#binary(level + 1);
      this.#links = Math.max(links, this.#links);
      const { end } = tokens;
      if (operator === '+' && left.type === 'join') {
        left.items.push(right);
        left.end = end;
        continue;
      }
      this.#link();
      if (operator === '+' && (this.#isText(left) || this.#isText(right))) {
        left = { type: 'join', items: [left, right], start, end };
      } else if (level <= LAST_LOGICAL_LEVEL) {
        left = { type: 'logical', operator: operator as '&&' | '||' | '??', left, right, start, end };
      } else {
        left = { type: 'binary', operator: operator as BinaryOperator, left, right, start, end };
      }
    }
  }

  #isText(node: Expression): boolean {
    return (
      node.type === 'join' ||
      (node.type === 'literal' && typeof node.value === 'string' && !this.#longNumbers?.has(node))
    );
  }

  /** unary = ( "!" | "-" ) unary | postfix */
  #unary(): Expression {
    const tokens = this.#tokens;
    const { start, value: operator } = tokens.peek();
    if (!tokens.accept('!') && !tokens.accept('-')) return this.#postfix();
    this.#link();
    const operand = this.#unary();
    const { end } = tokens;
    if (operator === '-' && operand.type === 'literal' && typeof operand.value === 'number') {
      // Subtracting avoids -0, which JSON cannot hold.
      return literal(0 - operand.value, { start, end });
    }
    return { type: 'unary', operator: operator as '!' | '-', operand, start, end };
  }

  /** postfix = primary { ( "." | "?." ) ( name | digits ) | [ "?." ] "[" pipeline "]" } */
  #postfix(): Expression {
    const tokens = this.#tokens;
    const { start } = tokens.peek();
    let object = this.#primary();
    for (;;) {
      const isOptional = tokens.accept('?.');
      let key: Expression;
      if (tokens.accept('[')) {
        key = this.#enclosed(']');
      } else if (isOptional || tokens.accept('.')) {
        key =
          tokens.peek().kind === 'number' ? this.#number(tokens.next()) : literal(tokens.name().value, tokens.peek(-1));
      } else {
        return object;
      }
      this.#link();
      object = { type: 'member', object, key, start, end: tokens.end };
    }
  }

  /** primary = number | string | "(" pipeline ")" | "[" { pipeline "," } "]" | name [ "(" call-arguments ] */
  #primary(): Expression {
    const tokens = this.#tokens;
    const token = tokens.peek();
    const { kind, value, start, end } = token;
    if (tokens.accept('(')) return this.#enclosed(')');
    if (tokens.accept('[')) {
      const items: Expression[] = [];
      this.#bracketed(']', () => items.push(this.pipeline()));
      return { type: 'list', items, start, end: tokens.end };
    }
    if (kind === 'number') return this.#number(tokens.next());
    if (kind === 'string') return literal(value, tokens.next());
    if (kind !== 'name') return tokens.unexpected('a value');
    if (tokens.sees('(', 1)) return this.#stage([]);
    tokens.next();
    if (value === 'true' || value === 'false') return literal(value === 'true', token);
    if (value === 'null') return literal(null, token);
    return value === 'this' ? { type: 'this', start, end } : { type: 'variable', name: value, start, end };
  }

  #number(token: Token): Expression {
    const value = Number(token.value);
    if (!Number.isFinite(value)) throw new Slip('This number is too large.', token);
    // As a sum it keeps its digits, and is still a number to a user's function.
    if (/^(?=.{17})\d+\.\d+$/.test(token.value) && token.value !== String(value)) {
      const { start, end } = token;
      return { type: 'binary', operator: '+', left: literal(token.value, token), right: literal(0, token), start, end };
    }
    if (Number.isSafeInteger(value) || /\D/.test(token.value)) return literal(value, token);
    // A double would lose digits; a numeric string keeps them.
    const digits = literal(token.value, token);
    this.#longNumbers = (this.#longNumbers ?? new Set()).add(digits);
    return digits;
  }

  /** One pipeline, after an opening bracket and up to the closing one. */
  #enclosed(closer: string): Expression {
    this.#context.nest(++this.#depth, this.#tokens.peek(-1));
    const value = this.pipeline();
    this.#tokens.expect(closer);
    this.#depth -= 1;
    return value;
  }

  /** Items between commas, after an opening bracket and up to the closing one. */
  #bracketed(closer: string, item: () => void): void {
    const tokens = this.#tokens;
    this.#context.nest(++this.#depth, tokens.peek(-1));
    this.siblings(',', () => tokens.sees(closer) || item());
    tokens.expect(closer);
    this.#depth -= 1;
  }

  /** Items side by side make a tree no taller than the tallest of them. */
  siblings(separator: string, item: () => void): void {
    const before = this.#links;
    let tallest = before;
    do {
      this.#links = before;
      item();
      tallest = Math.max(tallest, this.#links);
    } while (this.#tokens.accept(separator));
    this.#links = tallest;
  }

  #link(): void {
    this.#links += 1;
    if (this.#links > FREE_LINKS) this.#context.nest(Math.ceil(this.#links / LINKS_PER_LEVEL), this.#tokens.peek(-1));
  }
}
