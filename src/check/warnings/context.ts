import type { Ast, Expression } from '../../ast/nodes';
import type { ErrorCode, Span } from '../../diagnostics/error';
import type { ResolvedOptions } from '../../engine/options';
import type { Budget } from '../../eval/compile/program';
import type { Type } from '../schema';
import type { Typing } from '../typing';

/** What an observer that warns knows of the check in progress. */
export interface WarningContext {
  readonly options: ResolvedOptions;
  readonly budget: Budget;
  readonly typing: Typing;
  /** The template or partial being walked. */
  current(): Ast;
  /** The type of an expression that has been walked. */
  typeOf(node: Expression): Type;
  /** Whether the latest error is in this stretch. */
  isAtFault(span: Span): boolean;
  hasPartial(name: string): boolean;
  warn(code: ErrorCode, span: Span, reason: () => string): void;
  /** Warns only if the check ends without errors, since a broken tag would be the likelier cause. */
  warnIfSound(code: ErrorCode, span: Span, reason: () => string): void;
}
