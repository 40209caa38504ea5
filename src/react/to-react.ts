import type { ReactNode } from 'react';
import { fail } from '../diagnostics/error';
import { toText } from '../values/text';
import type { Node } from './keys';
import { compact, nodesOf } from './nodes';

const typeNumbers = /* @__PURE__ */ new WeakMap<object, number>();
let lastNumber = 0;

/**
 * Parts do not say where they came from, so an element is known by its type. A name is the same in every process of a
 * server, but `memo`, `forwardRef` and `lazy` give components without one.
 */
function nameOfType({ type }: Node): string {
  if (Object(type) !== type) return String(type);
  const component = type as { name?: string };
  if (!typeNumbers.has(component)) typeNumbers.set(component, ++lastNumber);
  return component.name || `${typeNumbers.get(component)}`;
}

/**
 * Turns parts into something that React renders. Elements get keys, and Dates, URLs and Decimals become text.
 *
 * @example
 * const greet = compile('Hi {{ name }}');
 * <p>{toReact(greet.parts({ name: <b>Ida</b> }))}</p>;
 */
export function toReact(parts: readonly unknown[] | ReactNode): ReactNode {
  return compact(nodesOf(Array.isArray(parts) ? parts : [parts], { toText, fail, pathOf: nameOfType })) ?? null;
}
