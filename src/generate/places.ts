// Which blocks must tell React where their objects stand. It keys an element by its name in the data, which is enough
// unless a block may leave out one of several uses of that name.
import { bodiesOf } from '../ast/bodies';
import type { Statement } from '../ast/nodes';

/** The name that a tag prints or wraps with. */
function nameOf(node: Statement, source: string): string | undefined {
  if (node.type === 'wrap') return node.name;
  const isPath = node.type === 'print' && (node.value.type === 'variable' || node.value.type === 'member');
  return isPath ? source.slice(node.value.start, node.value.end) : undefined;
}

/** Adds to `found` the blocks that hold a name which a statement beside them holds too. Gives the names in `nodes`. */
export function findPlacedBlocks(nodes: readonly Statement[], source: string, found: Set<Statement>): Set<string> {
  const holders = new Map<string, Statement[]>();
  for (const node of nodes) {
    const inner = bodiesOf(node).flatMap((body) => [...findPlacedBlocks(body, source, found)]);
    for (const name of new Set([nameOf(node, source) ?? [], inner].flat()))
      (holders.get(name) ?? holders.set(name, []).get(name))?.push(node);
  }
  const shared = [...holders.values()].filter(({ length }) => length > 1).flat();
  for (const node of shared) if (/^(if|match|each|section)$/.test(node.type)) found.add(node);
  return new Set(holders.keys());
}
