import type { Ast, Expression, Statement } from '../ast/nodes';
import { versionOf } from '../ast/version';
import { type ErrorCode, fail, type Span, type TemplateError } from '../diagnostics/error';
import { errorAt, isStackOverflow, locate, type Origin } from '../diagnostics/position';
import { tokenize } from '../lexer/tokenize';
import type { FunctionTable, TemplateFunction } from '../values/contract';
import { findFunction, functionNames } from '../values/tables';
import { ExpressionParser } from './expression';
import type { ReadContext, Syntax } from './syntax';
import { TemplateParser } from './template';
import { reporting, Tokens } from './tokens';

export interface ReadOptions {
  name?: string | undefined;
  syntax?: Syntax | undefined;
  delimiters?: readonly [string, string] | undefined;
  limits: { source: number; depth: number };
  tables: readonly FunctionTable[];
}

/** What differs between the sources that are read under one set of options. */
interface Occasion {
  name?: string | undefined;
  hint?: string | undefined;
  /** Syntax errors go here, and reading goes on. */
  collect?: ((error: TemplateError) => void) | undefined;
}

/** The densest source makes a node of every character, more than a small heap holds. Real ones make far fewer. */
const CHARACTERS_PER_NODE = 2.5;
const LEAST_NODE_LIMIT = 1_600_000;

/** The reading of one source. */
class Reading implements ReadContext {
  readonly delimiters: readonly [string, string] | undefined;
  readonly name: string | undefined;
  readonly hint: string | undefined;
  private readonly collect: Occasion['collect'];
  private nodesLeft: number;

  constructor(
    readonly source: string,
    private readonly options: ReadOptions,
    { name, hint, collect }: Occasion,
  ) {
    const most = options.limits.source;
    this.name = name;
    this.hint = hint;
    this.collect = collect;
    this.delimiters = options.delimiters;
    this.nodesLeft = Math.max(most / CHARACTERS_PER_NODE, LEAST_NODE_LIMIT);
    if (typeof source !== 'string')
      fail('bad-option', 'A source must be a string. For a stored AST, use load from pipelet/runtime.');
    if (source.length > most) {
      throw this.error('limit', `The template is longer than ${most} characters. Raise limits.source.`, {
        start: most,
        end: most + 1,
      });
    }
  }

  functionNames(): string[] {
    return functionNames(this.options);
  }

  functionNamed(name: string): TemplateFunction | undefined {
    return findFunction(this.options, name);
  }

  report(reason: string, span: Span): void {
    const error = this.error('syntax', reason, span);
    if (!this.collect) throw error;
    this.collect(error);
  }

  nest(depth: number, span: Span): void {
    const most = this.options.limits.depth;
    if (depth > most)
      throw this.error(
        'limit',
        `This nests or chains deeper than ${most} levels. Split it up, or raise limits.depth.`,
        span,
      );
  }

  count(nodes: number, span: Span): void {
    this.nodesLeft -= nodes;
    if (this.nodesLeft < 0)
      throw this.error('limit', 'The template has too many tags. Split it up, or raise limits.source.', span);
  }

  pipes(value: Expression, span: Span): Expression {
    return this.expression(span, (parser) => parser.pipes(value)) ?? value;
  }

  /** Parses a span that holds code and no delimiters. */
  expression(span: Span, parse: (parser: ExpressionParser) => Expression): Expression | undefined {
    const { source } = this;
    const tokens = new Tokens(
      tokenize(source, span.start, span.end, '', (token) => this.count(1, token)),
      source,
      span,
    );
    return reporting(this, () => {
      const value = parse(new ExpressionParser(tokens, this, 0));
      tokens.finish();
      return value;
    });
  }

  private error(code: ErrorCode, reason: string, span: Span): TemplateError {
    return errorAt(this, span, code, reason);
  }
}

/** A `depth` that is raised past what the stack holds ends in a `limit` error. */
function withinStack<Result>(origin: Origin, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw isStackOverflow(thrown) ? locate(thrown, origin, { start: 0, end: 0 }) : thrown;
  }
}

function toAst(reading: Reading, read: () => Statement[]): Ast {
  const { source, name } = reading;
  const body = withinStack(reading, read);
  return name ? { version: 2, source, name, body } : { version: 2, source, body };
}

/** Reads a template in any syntax. Its version is the newest, which holds any tree: to store one, use `readStorable`. */
export function readTemplate(source: string, options: ReadOptions, occasion: Occasion = options): Ast {
  const { syntax } = options;
  const reading = new Reading(source, options, occasion);
  const ast = toAst(reading, () =>
    syntax ? syntax.read(source, reading) : new TemplateParser(source, reading).parse(),
  );
  if (syntax?.defaults) ast.defaults = { ...syntax.defaults };
  return ast;
}

/** As `readTemplate`, with the oldest version that holds the tree. Finding that takes a walk through it. */
export function readStorable(source: string, options: ReadOptions): Ast {
  const ast = readTemplate(source, options);
  // In the native syntax, all that version 2 adds is written with a ">".
  ast.version = !options.syntax && !source.includes('>') ? 1 : withinStack(ast, () => versionOf(ast.body));
  return ast;
}

/** Reads an expression without delimiters, as a template that prints it. */
export function readExpression(source: string, options: ReadOptions): Ast {
  const reading = new Reading(source, options, options);
  const span = { start: 0, end: source.length };
  return toAst(reading, () => [
    { type: 'print', value: reading.expression(span, (parser) => parser.pipeline()) as Expression, ...span },
  ]);
}
