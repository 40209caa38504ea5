// What an editor needs of a template: completion, hover and highlighting. It knows no editor.
export { type Completions, complete } from './complete';
export { type Hover, hover } from './hover';
export type { CompletionItem, CompletionKind } from './item';
export type { TemplateToken, TokenKind } from './kinds';
export { tokens } from './tokens';
