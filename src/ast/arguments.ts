import type { Call, Expression, Wrap } from './nodes';

/** The expressions of a call's arguments, the named ones last. */
export function argumentsOf({ args, named }: Call | Wrap): Expression[] {
  return named ? [...args, ...named.map(({ value }) => value)] : args;
}

/** Whether an item expression is among the arguments. */
export function hasItems({ args, named }: Call | Wrap): boolean {
  return args.some(({ type }) => type === 'arrow') || !!named?.some(({ value }) => value.type === 'arrow');
}

export function isConstant(node: Expression): boolean {
  return node.type === 'literal' || (node.type === 'list' && node.items.every(isConstant));
}

export function constantValue(node: Expression): unknown {
  return node.type === 'list' ? node.items.map(constantValue) : (node as { value: unknown }).value;
}
