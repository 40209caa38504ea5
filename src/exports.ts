// What `pipelet` and `pipelet/core` export alike.

export { renderAsync, renderStream } from './api/async';
export type { Compile, Engine, Evaluate, Render } from './api/signatures';
export type { Ast, Expression, Statement } from './ast/nodes';
export type { CheckOptions, Diagnostic } from './check/check';
export { variables } from './check/variables';
export { type ErrorCode, type Span, TemplateError } from './diagnostics/error';
export type { Options } from './engine/options';
export type { AsyncOptions } from './eval/async/render';
export type { Limits } from './eval/run/limits';
export type { ReadContext, Syntax } from './parser/syntax';
export { text } from './text';
export type * from './types';
export type { Template } from './types/template';
export {
  type Context,
  contextual,
  type DefinedFunction,
  type FunctionTable,
  prepared,
  type Settings,
  type Signature,
} from './values/contract';
export { type Safe, safe } from './values/safe';
