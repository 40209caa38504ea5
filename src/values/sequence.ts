import { expected, isMap, isObject, isPlain, isSet, isThenable } from './kinds';
import { classText } from './text';

/** An object whose own properties are its content: not a list, a date, a URL, a promise or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    isObject(value) &&
    !isThenable(value) &&
    (isPlain(value) || !(Symbol.iterator in value || Symbol.asyncIterator in value || classText(value) !== undefined))
  );
}

/** What can be looped over. A record has no `values`: each is read when its turn comes. */
export interface Sequence {
  keys?: readonly unknown[];
  values?: readonly unknown[];
}

/** `pay` is called with the number of items that must be copied. */
export function sequenceOf(value: unknown, pay: (steps: number) => void): Sequence {
  if (Array.isArray(value)) return { values: value };
  if (isSet(value) || isMap(value)) {
    pay(value.size);
    return isSet(value) ? { values: [...value] } : { keys: [...value.keys()], values: [...value.values()] };
  }
  if (!isRecord(value)) return expected('a list, a Set, a Map or a record', value);
  const keys = Object.keys(value);
  pay(keys.length);
  return { keys };
}

/** The value of `loop`. */
export function loopOf(index: number, length: number) {
  return { index, first: index === 0, last: index === length - 1, length };
}
