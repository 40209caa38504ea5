// Prepares the data for a render whose output is React's.
import { isPlain } from '../values/kinds';
import { isNode, keyAt } from './keys';
import { fill, nodesOf, type Rules, withKey } from './nodes';

type Callable = (...args: unknown[]) => unknown;

/** A wrapper that is printed bare is taken for a lazy value, and puts the data where its body would be. */
function holds(node: unknown, data: object): boolean {
  const children = isNode(node) ? (node.props as { children?: unknown } | undefined)?.children : undefined;
  return !!children && [children].flat().some((child) => child === data || holds(child, data));
}

/** Stands for an element or a function. A lazy value is called with the data, and a wrapper with its body. */
function adapt(data: object, name: string, held: unknown, rules: Rules): Callable {
  const named = (value: unknown) => (isNode(value) ? withKey(value, keyAt(value, name)) : value);
  const allNamed = (value: unknown): unknown => (Array.isArray(value) ? value.map(allNamed) : named(value));
  return (first, ...args) => {
    const isList = Array.isArray(first);
    const wraps = isList || typeof first === 'string';
    if (isNode(held)) return named(wraps ? fill(held, [first, ...args], rules, `"${name}"`) : held);
    const result = (held as Callable).call(data, isList ? nodesOf(first, rules) : wraps ? first : data, ...args);
    if (!wraps && holds(result, data)) rules.fail('bad-value', `"${name}" wraps a body, and has none here.`);
    return wraps ? allNamed(result) : named(result);
  };
}

/** Makes the data's elements usable as wrappers, hands its functions a body that React can render, and keys both. */
export function withWrappers(data: unknown, rules: Rules): unknown {
  if (!isPlain(data)) return data;
  const properties = Object.getOwnPropertyDescriptors(data);
  const adapted = Object.entries(properties).filter(([, { value }]) => isNode(value) || typeof value === 'function');
  for (const [name, property] of adapted) property.value = adapt(data, name, property.value, rules);
  return adapted.length ? Object.defineProperties({}, properties) : data;
}
