import type { AstDefaults, Expression, Statement } from '../ast/nodes';
import type { Span } from '../diagnostics/error';
import type { FunctionTable, TemplateFunction } from '../values/contract';

/**
 * A reader of some template syntax. It lowers source text to the one AST, and so gets the sandbox, the
 * limits, error positions, every output and `check`.
 *
 * @example
 * // The whole source is the name of one variable.
 * const nameOnly: Syntax = {
 *   read(source) {
 *     const span = { start: 0, end: source.length };
 *     return [{ type: 'print', value: { type: 'variable', name: source, ...span }, ...span }];
 *   },
 * };
 */
export interface Syntax {
  read(source: string, context: ReadContext): Statement[];
  /** Options override these. They are stored in the AST. */
  readonly defaults?: AstDefaults;
  /** Escapes in the place of `defaults.escape`, unless the options choose. */
  readonly escape?: (text: string) => string;
  /** Functions that the reader's ASTs call. The user's override them, and they override the standard ones. */
  readonly functions?: FunctionTable;
}

/** What the engine gives to a reader. */
export interface ReadContext {
  /** The `delimiters` option, if it is set. */
  readonly delimiters: readonly [string, string] | undefined;
  /** The `hint` of the node that asked for this source, when it is a partial or a lambda's result. */
  readonly hint: string | undefined;
  /** The names of the registered functions. */
  functionNames(): string[];
  /** The function that is registered under a name. */
  functionNamed?(name: string): TemplateFunction | undefined;
  /** Reports a syntax error. It throws, except under `check`: then skip the bad part and read on. */
  report(reason: string, span: Span): void;
  /** Call it on entering a nested construct, with its depth from 1. Throws `limit` past `limits.depth`. */
  nest(depth: number, span: Span): void;
  /** Call it for each tag read. Throws `limit` before the tree outgrows the memory it may take. */
  count(nodes: number, span: Span): void;
  /** Reads native pipes, such as `| currency:"EUR"`, that fill `span`, and applies them to `value`. */
  pipes(value: Expression, span: Span): Expression;
}
