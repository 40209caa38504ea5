// Reading a message, and going through its nodes.
import type { Ast, Expression, Statement } from '../ast/nodes';
import { TemplateError } from '../diagnostics/error';
import type { ResolvedOptions } from '../engine/options';
import { readTemplate } from '../parser/read';
import { isObject } from '../values/kinds';

/** `undefined` for a message at fault, which its own check reports. */
export function unlessFaulty<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof TemplateError) return undefined;
    throw thrown;
  }
}

export const astOf = (source: string, options: ResolvedOptions): Ast | undefined =>
  unlessFaulty(() => readTemplate(source, options));

/** Every statement and expression in a tree, each before those inside it. */
export function nodesIn(tree: unknown, found: (Statement | Expression)[] = []): (Statement | Expression)[] {
  if (!isObject(tree)) return found;
  if ('type' in tree) found.push(tree as Statement | Expression);
  for (const child of Object.values(tree)) nodesIn(child, found);
  return found;
}
