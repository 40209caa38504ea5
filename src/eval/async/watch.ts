import { isMap, isObject, isPlain, isSet } from '../../values/kinds';

/** How far into one value to look. */
const MOST_VALUES = 10_000;

/**
 * Marks the promises inside a value as handled. One may reject while the render waits for another, with nobody
 * listening, and Node would end the process. The failure still surfaces when the template reads the value.
 */
export function watchPromises(root: unknown, seen: WeakSet<object>): void {
  if (!isObject(root)) return;
  const queue = [root];
  let left = MOST_VALUES;
  const add = (value: unknown): boolean => {
    if (isObject(value)) queue.push(value);
    return --left > 0;
  };
  for (const value of queue) {
    if (seen.has(value)) continue;
    seen.add(value);
    if (value instanceof Promise) value.then((inner) => watchPromises(inner, seen)).catch(() => {});
    else if (left <= 0) continue;
    else if (Array.isArray(value) || isSet(value) || isMap(value)) {
      for (const item of value.values()) if (!add(item)) break;
    } else if (isPlain(value) && !('$$typeof' in value)) {
      // By descriptor, so that no getter runs.
      Object.keys(value).every((key) => add(Object.getOwnPropertyDescriptor(value, key)?.value));
    }
  }
}
