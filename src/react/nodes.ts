import { cloneElement, createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { isObject } from '../values/kinds';
import { classText, toText } from '../values/text';

/** Gives the text of a part that React cannot render. */
export type Print = (part: unknown) => unknown;

type Parent = ReactElement<{ children?: unknown }>;

/** An element, a portal, or a lazy node that came from a server component. */
const isNode = (value: unknown): boolean => isObject(value) && '$$typeof' in value;

const printsAsText = (value: unknown): boolean => value instanceof Date || classText(value) !== undefined;

/** Counts by key or by type, not by position, so that an element keeps its state when others come and go. */
function keyFor(node: unknown, counts: Map<string, number>): string {
  const { key, type } = node as { key?: string | null; type?: string | { name?: string } };
  const name = typeof key === 'string' ? `$${key}` : typeof type === 'string' ? type : (type?.name ?? '');
  const count = counts.get(name) ?? 0;
  counts.set(name, count + 1);
  return `${count}:${name}`;
}

/** Parts as a list that React takes: text merged, and a key on everything else. */
export function nodesOf(parts: readonly unknown[], print: Print = toText): ReactNode[] {
  const nodes: ReactNode[] = [];
  const counts = new Map<string, number>();
  const add = (part: unknown): void => {
    if (Array.isArray(part)) {
      // React's rule, since such a list is most often a component's `children`.
      for (const item of part) if (typeof item !== 'boolean') add(item);
    } else if (isNode(part)) {
      const key = keyFor(part, counts);
      nodes.push(
        isValidElement(part) ? cloneElement(mend(part), { key }) : createElement(Fragment, { key }, part as ReactNode),
      );
    } else if (typeof part !== 'string') add(print(part));
    else if (typeof nodes.at(-1) === 'string') nodes[nodes.length - 1] += part;
    else if (part) nodes.push(part);
  };
  for (const part of parts) add(part);
  return nodes;
}

/** A wrapper may have put its body, a list of raw parts, anywhere among the children of what it returned. */
function mend(element: ReactElement): ReactElement {
  const { children } = (element as Parent).props;
  const mended = mendChildren(children);
  return mended === children ? element : cloneElement(element as Parent, { children: mended });
}

/** Keeps every child in its position, since such a list may as well be one that was written in JSX. */
function mendChildren(children: unknown): unknown {
  if (isValidElement(children)) return mend(children);
  if (!Array.isArray(children)) return children;
  const mended = children.map((child: unknown) => (printsAsText(child) ? toText(child) : mendChildren(child)));
  // React asks for no key from an element that was once passed as an argument of its own.
  for (const child of mended) if (isValidElement(child) && child.key === null) createElement(Fragment, null, child);
  return mended.some((child, index) => child !== children[index]) ? mended : children;
}

/** One text or one element is given bare, as `<title>` and components that clone their only child need it. */
export const compact = (nodes: ReactNode[]): ReactNode => (nodes.length > 1 ? nodes : nodes[0]);

/**
 * Turns parts into something that React renders. Elements get keys, and Dates, URLs and Decimals become text.
 *
 * @example
 * const greet = compile('Hi {{ name }}');
 * <p>{toReact(greet.parts({ name: <b>Ida</b> }))}</p>;
 */
export function toReact(parts: readonly unknown[] | ReactNode): ReactNode {
  return compact(nodesOf(Array.isArray(parts) ? parts : [parts])) ?? null;
}
