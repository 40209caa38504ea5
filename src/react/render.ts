// One render of a template or a message, from the data to React's nodes.
import type { ReactNode } from 'react';
import type { Mark } from '../engine/places';
import { withWrappers } from './data';
import { ITEM, isNode, pathsIn } from './keys';
import { type LentRules, nodesOf, settle } from './nodes';

export function renderNodes(
  partsOf: (data: unknown, mark: Mark) => unknown[],
  data: unknown,
  given: LentRules,
): ReactNode[] {
  const rules = { ...given, pathOf: pathsIn(data) };
  const mark: Mark = (part, place, isTurn) =>
    isNode(part) ? settle(part, rules, (key) => (isTurn && key.includes(ITEM) ? key : `${place}/${key}`)) : part;
  return nodesOf(partsOf(withWrappers(data, rules), mark), rules);
}
