// Warns of arguments that a standard function accepts, and that do not mean what they seem to.
import type { Call, Expression, Statement, Wrap } from '../../ast/nodes';
import { quote } from '../../diagnostics/error';
import { ignoredOptions } from '../../stdlib/intl/ignored-options';
import type { Observer } from '../analysis';
import { keyAdvice } from '../keys';
import { textIn } from '../operands';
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

/** `count` with a key counts its two arguments. */
function countedKey({ name, args: [list, keyNode, third] }: Call, context: WarningContext): void {
  const key = name === 'count' && !third && list?.type !== 'literal' && textIn(keyNode);
  if (!key || !keyNode) return;
  const advice = `To count the items that have ${quote(key)}, write count(item => item[${quote(key)}]).`;
  context.warn('bad-argument', keyNode, () => `This counts its arguments, and is always 2. ${advice}`);
}

function unusedOptions({ name, named = [] }: Call | Wrap, context: WarningContext): void {
  const given = named.map(({ name: option, value }) => [option, value.type === 'literal' ? value.value : undefined]);
  for (const { option, advice } of ignoredOptions(name, Object.fromEntries(given))) {
    const argument = named.find((each) => each.name === option);
    if (argument) context.warn('bad-argument', argument, () => `Intl ignores ${quote(option)} here. ${advice}`);
  }
}

export function argumentWarnings(context: WarningContext): Observer<Type> {
  const inspect = (node: Expression | Statement) => {
    if ((node.type !== 'call' && node.type !== 'wrap') || !isStandard(context.options, node.name)) return;
    if (node.type === 'call') for (const warn of [oddKey, countedKey]) warn(node, context);
    if (node.named) unusedOptions(node, context);
  };
  return { expression: ({ node }) => inspect(node), statement: inspect };
}
