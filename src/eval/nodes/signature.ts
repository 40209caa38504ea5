import type { Call, Wrap } from '../../ast/nodes';
import { quote } from '../../diagnostics/error';
import { errorAt, type Origin } from '../../diagnostics/position';
import { didYouMean } from '../../diagnostics/suggest';
import { miscount } from '../../values/call';
import type { Signature } from '../../values/contract';

/** Throws `bad-argument` unless the call fits the signature. */
export function verifyCall(node: Call | Wrap, signature: Signature, origin: Origin): void {
  const { takes, named } = signature;
  const piped = Number(node.type === 'wrap');
  const fault = miscount(signature, node.args.length + piped);
  if (fault) {
    const reason = `Too ${fault} arguments for ${node.name}(${takes.join(', ')}). A piped value counts as the first.`;
    throw errorAt(origin, node, 'bad-argument', reason);
  }
  node.args.forEach((argument, index) => {
    if (argument.type === 'arrow' && !/any|function/.test(takes[index + piped] ?? (takes.at(-1) as string)))
      throw errorAt(
        origin,
        argument,
        'bad-argument',
        `${quote(node.name)} takes no item expression here. Use map first.`,
      );
  });
  if (named === true) return;
  for (const argument of node.named ?? []) {
    if (named?.includes(argument.name)) continue;
    const advice = named
      ? didYouMean(argument.name, named) || ` It takes ${named.join(', ')}.`
      : ' Give its arguments by position.';
    throw errorAt(
      origin,
      argument,
      'bad-argument',
      `${quote(node.name)} has no argument ${quote(argument.name)}.${advice}`,
    );
  }
}
