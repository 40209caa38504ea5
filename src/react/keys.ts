// What an element is known by from one render to the next: where in the data it came from.
import { isObject, isPlain } from '../values/kinds';

/** An element, a portal, or a lazy node that came from a server component. */
export interface Node {
  key?: string | null;
  type?: unknown;
  props?: unknown;
}

export const isNode = (value: unknown): value is Node => isObject(value) && '$$typeof' in value;

/** Stands before an item's index or an element's own key. Either tells the turns of a loop apart better than a count. */
export const ITEM = '#';

/** The key of a node that was read from `path`. Its own key takes the place of its index, so that a list may be sorted. */
export const keyAt = ({ key }: Node, path: string): string => (key ? path.replace(/#\d+/g, '') + ITEM + key : path);

/** Gives the path of a node in the data, or else what it is known by. */
export type PathOf = (node: Node) => string;

/** The data is searched once, and only for an element from deep inside it. No getter is called. */
export function pathsIn(data: unknown): PathOf {
  let paths: Map<unknown, string> | undefined;
  return (node) => {
    if (!paths) {
      paths = new Map([[data, '']]);
      // A Map's loop reaches what is added on the way, and nothing is added twice.
      for (const [holder, path] of paths) {
        const isList = Array.isArray(holder);
        if (isNode(holder) || !(isList || isPlain(holder))) continue;
        for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
          if (isObject(value) && !paths.has(value)) paths.set(value, path + (isList ? ITEM : '.') + name);
        }
      }
    }
    return paths.get(node) ?? '';
  };
}
