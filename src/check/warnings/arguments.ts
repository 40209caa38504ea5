// Warns of arguments that a standard function accepts, and that do not mean what they seem to.
import type { Call, Expression } from '../../ast/nodes';
import { quote } from '../../diagnostics/error';
import type { Observer } from '../analysis';
import { keyAdvice } from '../keys';
import type { Type } from '../schema';
import { isStandard, itemKeyOf } from '../standard';
import type { WarningContext } from './context';

function oddKey(node: Call, context: WarningContext): void {
  const { typing, typeOf } = context;
  const key = itemKeyOf(node);
  const advice = key && keyAdvice(node.name, key);
  if (!advice) return;
  const [list, keyNode] = node.args as [Expression, Expression];
  if (typing.declares(typing.item(typeOf(list), false), key)) return;
  context.warn('bad-argument', keyNode, () => `This looks for a property named ${quote(key)}.${advice}`);
}

export function argumentWarnings(context: WarningContext): Observer<Type> {
  return {
    expression({ node }) {
      if (node.type === 'call' && isStandard(context.options, node.name)) oddKey(node, context);
    },
  };
}
