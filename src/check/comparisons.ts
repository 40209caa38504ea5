// The places where a template compares a value with a constant, and the constants that a schema allows there.
import type { Expression, Statement } from '../ast/nodes';
import { isNull, textIn } from './operands';
import type { Type } from './schema';
import { itemKeyOf, testsItems } from './standard';
import type { Typing } from './typing';

/** An expression, and the type of what it is compared with. */
export type Comparison = [candidate: Expression, type: Type];

/** The comparisons that a node makes. `typeOf` gives the types of its operands. */
export function comparisonsIn(
  node: Expression | Statement,
  typeOf: (operand: Expression) => Type,
  typing: Typing,
): Comparison[] {
  const against = (candidates: readonly Expression[], type: Type) =>
    candidates.filter((each) => !isNull(each)).map((each): Comparison => [each, type]);
  if (node.type === 'match') {
    const { subject, cases } = node;
    const values = cases.flatMap((each) => each.values);
    // ICU's `select` chooses by the text of its argument, and has a case of its own for a missing one.
    const [selected] = subject.type === 'join' && subject.items.length === 1 ? subject.items : [];
    if (!selected) return against(values, typeOf(subject));
    const written = values.filter((each) => !/^(undefined|null)$/.test(textIn(each) ?? ''));
    return against(written, typeOf(selected));
  }
  if (node.type === 'binary') {
    const { operator, left, right } = node;
    if (/^[=!]=/.test(operator)) return [...against([right], typeOf(left)), ...against([left], typeOf(right))];
    if (operator !== 'in') return [];
    if (right.type === 'list') return against(right.items, typeOf(left));
    const isList = typeOf(right).every(({ kind }) => kind === 'list' || kind === 'null');
    return isList ? against([left], typing.item(typeOf(right), false)) : [];
  }
  if (node.type !== 'call' || !testsItems(node.name)) return [];
  const [list, , wanted] = node.args;
  const key = itemKeyOf(node);
  if (!list || !wanted || key === undefined) return [];
  return against([wanted], typing.at(typing.item(typeOf(list), false), key.split('.')));
}

/** All that a value may be, if the schema lists that. */
export function enumOf(type: Type): unknown[] | undefined {
  const shapes = type.filter(({ kind }) => kind !== 'null');
  const isListed = shapes.every(({ values }) => values) && shapes.some(({ schema }) => schema);
  return isListed ? [...new Set(shapes.flatMap(({ values }) => values))] : undefined;
}
