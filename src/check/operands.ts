import { argumentsOf } from '../ast/arguments';
import type { Expression, Statement } from '../ast/nodes';

/** The expressions that one is made of. */
export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.type) {
    case 'member':
      return [node.object, node.key];
    case 'list':
    case 'join':
      return node.items;
    case 'unary':
      return [node.operand];
    case 'binary':
    case 'logical':
      return [node.left, node.right];
    case 'conditional':
      return [node.test, node.consequent, node.alternate];
    case 'call':
      return argumentsOf(node);
    case 'arrow':
      return [node.body];
    default:
      return [];
  }
}

/** The text of a literal that is quoted text. */
export function textIn(node: Expression | undefined): string | undefined {
  return node?.type === 'literal' && typeof node.value === 'string' ? node.value : undefined;
}

export const isNull = (node: Expression): boolean => node.type === 'literal' && node.value === null;

/** Whether what an expression is part of expects that it may be missing. */
export function isTested(node: Expression, parent: Expression | Statement): boolean {
  switch (parent.type) {
    case 'if':
      return true;
    case 'unary':
      return parent.operator === '!';
    case 'binary':
      return /^[=!]=/.test(parent.operator);
    case 'logical':
      return parent.left === node || parent.operator !== '??';
    case 'conditional':
      return parent.test === node;
    case 'call':
      return parent.name === 'default' && parent.args[0] === node;
    default:
      return false;
  }
}
