import type { Statement } from './nodes';

/** The bodies of a statement, in order. An `else` that is not written, and a statement with no body, give an empty one. */
export function bodiesOf(node: Statement): Statement[][] {
  if (node.type === 'if' || node.type === 'match')
    return [...(node.type === 'if' ? node.branches : node.cases).map(({ body }) => body), node.otherwise ?? []];
  if (node.type === 'each') return [node.body, node.otherwise ?? []];
  return ['body' in node ? (node.body ?? []) : []];
}
