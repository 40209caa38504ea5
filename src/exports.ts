// What `pipelet` and `pipelet/core` export alike.
export type { CheckOptions, Diagnostic } from './check/check';
export { variables } from './check/variables';
export { type ErrorCode, type Span, TemplateError } from './diagnostics/error';
export type { Compile, Engine, Evaluate, Render } from './engine/api';
export { renderAsync, renderStream } from './engine/async';
export type { Options } from './engine/options';
export type { AsyncOptions } from './eval/async/render';
export {
  type Context,
  contextual,
  type DefinedFunction,
  type FunctionTable,
  prepared,
  type Settings,
  type Signature,
} from './eval/contract';
export type { Limits } from './eval/limits';
export { type Safe, safe } from './eval/safe';
export type { Template } from './eval/template-type';
export type { Ast, Expression, Statement } from './parser/ast';
export type { ReadContext, Syntax } from './parser/syntax';
export { text } from './text';
export type * from './types';
