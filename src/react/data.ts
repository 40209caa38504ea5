import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import { fail, quote } from '../diagnostics/error';
import { isPlain } from '../values/kinds';
import { compact, nodesOf } from './nodes';

type Callable = (...args: unknown[]) => unknown;

function fill(element: ReactElement, name: string, body: unknown, args: unknown[]): ReactNode {
  // A template may come from a stranger, who is not to set an element's props.
  if (args.length)
    fail('bad-argument', `${quote(name)} is an element, and takes no arguments. Pass a function instead.`);
  const children = compact(nodesOf([body]));
  return children === undefined ? element : cloneElement(element, undefined, children);
}

/**
 * Makes the data's elements usable as wrappers, and hands its functions a body that React can render.
 * The engine calls a lazy value with the data and a wrapper with the body, which tells the two uses apart.
 */
export function withWrappers(data: unknown): unknown {
  if (!isPlain(data)) return data;
  const properties = Object.getOwnPropertyDescriptors(data);
  let adapted: object = data;
  let isChanged = false;
  for (const [name, property] of Object.entries(properties)) {
    const held: unknown = property.value;
    if (isValidElement(held)) {
      property.value = (first: unknown, ...args: unknown[]) =>
        first === adapted ? held : fill(held, name, first, args);
    } else if (typeof held === 'function') {
      property.value = (first: unknown, ...args: unknown[]) =>
        (held as Callable).call(
          data,
          first === adapted ? data : Array.isArray(first) ? nodesOf(first) : first,
          ...args,
        );
    } else continue;
    isChanged = true;
  }
  if (isChanged) adapted = Object.defineProperties({}, properties);
  return adapted;
}
