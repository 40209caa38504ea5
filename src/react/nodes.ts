// Turns parts into nodes that React takes.

import { cloneElement, createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import type { ErrorCode } from '../diagnostics/error';
import { CHILDLESS, isSpliced } from '../values/parts';
import { isNode, keyAt, type Node, type PathOf } from './keys';

/** The rules that rendering needs. A `t` lends its own, so that the client entry need not bundle them. */
export interface LentRules {
  /** Gives the text of a part that React cannot render. */
  toText(part: unknown): unknown;
  fail(code: ErrorCode, reason: string): never;
}

export interface Rules extends LentRules {
  pathOf: PathOf;
}

/** What `parts` leaves where an element is to wrap a body. */
interface Wrapping extends Node {
  element?: Node;
  given: unknown[];
  props?: { children?: unknown };
}

/** One text or one element is given bare, as `<title>` and components that clone their only child need it. */
export const compact = (nodes: ReactNode[]): ReactNode => (nodes.length > 1 ? nodes : nodes[0]);

/** The elements whose key was made here. */
const keyed = /* @__PURE__ */ new WeakSet<Node>();

export function withKey(node: Node, key: string): ReactElement {
  const copy = node.props
    ? cloneElement(node as ReactElement, { key })
    : createElement(Fragment, { key }, node as ReactNode);
  keyed.add(copy);
  return copy;
}

/** Those that may stand in a sentence. React throws if one has children, so its body follows it. */
const VOID_TAGS: unknown[] = ['br', 'embed', 'hr', 'img', 'input', 'wbr'];

/** A copy of the element around a body. */
export function fill(element: Node, [body, ...args]: unknown[], rules: Rules, name = 'This'): Node {
  if (!element.props) rules.fail('bad-value', `${name} is not an element.`);
  // A template may come from a stranger, who is not to set an element's props.
  if (args.length)
    rules.fail('bad-argument', `${name} is an element, and takes no arguments. Pass a function instead.`);
  if (CHILDLESS in Object(body)) return element;
  const nodes = nodesOf([body], rules);
  return nodes.length && VOID_TAGS.includes(element.type)
    ? createElement(Fragment, undefined, element as ReactElement, ...nodes)
    : cloneElement(element as ReactElement, undefined, compact(nodes));
}

/** A copy of a node that is ready to render. `place` may add to its key. */
export function settle(node: Node, rules: Rules, place: (key: string) => string): ReactElement {
  const { element = node } = node as Wrapping;
  const key = keyed.has(element) ? (element.key as string) : keyAt(element, rules.pathOf(element));
  return withKey(mend(node, rules) as Node, place(key));
}

/** Parts as a list that React takes: text merged, and a key on everything else. */
export function nodesOf(parts: readonly unknown[], rules: Rules): ReactNode[] {
  const nodes: ReactNode[] = [];
  const counts = new Map<string, number>();
  const numbered = (key: string) => {
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return `${count}:${key}`;
  };
  const add = (part: unknown): void => {
    if (Array.isArray(part)) {
      // React's rule, since such a list is most often a component's `children`.
      for (const item of part) if (typeof item !== 'boolean') add(item);
    } else if (isNode(part)) nodes.push(settle(part, rules, numbered));
    else if (typeof part !== 'string') add(rules.toText(part));
    else if (typeof nodes.at(-1) === 'string') nodes[nodes.length - 1] += part;
    else if (part) nodes.push(part);
  };
  for (const part of parts) add(part);
  return nodes;
}

/** A wrapper may have put a body of raw parts among the children of what it returned. All else is left as it is. */
function mend(child: unknown, rules: Rules): unknown {
  if (isSpliced(child)) return nodesOf(child, rules);
  if (Array.isArray(child)) {
    const mended = child.map((each: unknown) => mend(each, rules));
    return mended.every((each, index) => each === child[index]) ? child : mended;
  }
  if (!isNode(child)) return child;
  const { element, given, props } = child as Wrapping;
  if (element) return fill(element, given, rules);
  const children = mend(props?.children, rules);
  // As arguments of their own, children need no keys.
  return children === props?.children
    ? child
    : cloneElement(child as ReactElement, undefined, ...([children].flat() as ReactNode[]));
}
