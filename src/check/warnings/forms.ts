// Warns of a plural form in which a `#` from the data would be taken for the count.
import { argumentsOf, isConstant } from '../../ast/arguments';
import type { Expression, Let } from '../../ast/nodes';
import type { Observer, Visit } from '../analysis';
import { textIn } from '../operands';
import type { Type } from '../schema';
import { isStandard } from '../standard';
import type { WarningContext } from './context';

const JOINERS = ['concat', 'prefix', 'suffix'];

function piecesOf(node: Expression): Expression[] {
  if (node.type === 'join') return node.items.flatMap(piecesOf);
  if (node.type !== 'call' || !node.args.length) return [node];
  // Any other function may hand on the text that is piped into it.
  return (JOINERS.includes(node.name) ? argumentsOf(node) : node.args.slice(0, 1)).flatMap(piecesOf);
}

function joinsCountWithData(node: Expression): boolean {
  const pieces = piecesOf(node);
  return pieces.some((piece) => textIn(piece)?.includes('#')) && !pieces.every(isConstant);
}

/** Only a form that is joined with `+` in the call itself knows which of its text is quoted. */
export function formWarnings(context: WarningContext): Observer<Type> {
  /** The latest `let` of each name, if it joins a count with data. */
  const joined = new Map<string, Let | false>();

  function isJoinedElsewhere(form: Expression): boolean {
    if (form.type === 'call') return joinsCountWithData(form);
    const block = form.type === 'variable' && joined.get(form.name);
    return !!block && form.start >= (block.body[0]?.start ?? 0) && form.end <= (block.body.at(-1)?.end ?? 0);
  }

  function expression({ node, parent }: Visit<Type>): void {
    if (parent.type === 'let') joined.set(parent.name, joinsCountWithData(node) && parent);
    if (node.type !== 'call' || !/^(plural|ordinal)$/.test(node.name) || !isStandard(context.options, node.name))
      return;
    for (const form of argumentsOf(node).slice(1).filter(isJoinedElsewhere)) {
      const advice = 'Join the form in the call itself, as in plural(other="# items in " + name).';
      context.warn('bad-argument', form, () => `A "#" in the data would be taken for the count. ${advice}`);
    }
  }

  return { expression };
}
