// Warns of a comparison that can never hold, since the schema's enum lacks the value.
import type { Call, Expression, Statement } from '../../ast/nodes';
import type { Span } from '../../diagnostics/error';
import { didYouMean } from '../../diagnostics/suggest';
import { charge } from '../../eval/run/limits';
import { equal } from '../../values/compare';
import { describe } from '../../values/kinds';
import type { Observer } from '../analysis';
import { comparisonsIn, enumOf } from '../comparisons';
import type { Type } from '../schema';
import { isStandard } from '../standard';
import type { WarningContext } from './context';

const MOST_SHOWN = 8;

export function enumWarnings(context: WarningContext): Observer<Type> {
  const { options, budget, typing, typeOf } = context;

  function inspect(type: Type, value: unknown, span: Span): void {
    const allowed = enumOf(type);
    if (!allowed) return;
    charge(budget, allowed.length);
    if (allowed.some((each) => equal(each, value) || String(each) === value)) return;
    context.warn('type-mismatch', span, () => {
      const shown = allowed.slice(0, MOST_SHOWN).map(describe).join(', ') + (allowed.length > MOST_SHOWN ? '…' : '.');
      const texts = allowed.filter((each) => typeof each === 'string');
      const advice = didYouMean(String(value), texts) || ` It allows ${shown}`;
      return `The schema never allows ${describe(value)} here.${advice}`;
    });
  }

  function choices({ args: [subject], named = [] }: Call): void {
    for (const choice of named) {
      if (subject && choice.name !== 'other') inspect(typeOf(subject), choice.name, choice);
    }
  }

  function compare(node: Expression | Statement): void {
    if (node.type === 'call' && !isStandard(options, node.name)) return;
    if (node.type === 'call' && node.name === 'select') choices(node);
    for (const [candidate, type] of comparisonsIn(node, typeOf, typing)) {
      if (candidate.type === 'literal') inspect(type, candidate.value, candidate);
    }
  }

  return { expression: ({ node }) => compare(node), statement: compare };
}
