import { fail, quote } from '../diagnostics/error';

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** An object literal or a prototype-less record, from any realm. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as { then?: unknown }).then === 'function';
}

/** Objects from another realm, as Jest and `vm` make them, fail `instanceof`. */
function isForeign(value: unknown, tag: string): boolean {
  return isObject(value) && !(value instanceof Object) && Object.prototype.toString.call(value) === `[object ${tag}]`;
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || isForeign(value, 'Date');
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || isForeign(value, 'Map');
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || isForeign(value, 'Set');
}

/** How many items a list, Set or Map has. */
export function countOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length;
  return isSet(value) || isMap(value) ? value.size : undefined;
}

/** Marks a promise as handled, for when the render fails or ends without waiting for it. */
export function abandon(value: unknown): void {
  if (value instanceof Promise) value.catch(() => {});
}

export function refusePromise(promise: unknown): never {
  abandon(promise);
  return fail('async-value', 'This value is a promise. Use renderAsync.');
}

/** Names a value for a message: short values as they are, the rest only by kind. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function' || typeof value === 'symbol' || typeof value === 'bigint') return `a ${typeof value}`;
  if (!isObject(value)) return String(value);
  return isDate(value) ? 'a date' : Array.isArray(value) || isSet(value) ? 'a list' : 'an object';
}

/** Throws `bad-value` for a value of the wrong kind. `wanted` is such as `a number`. */
export function expected(wanted: string, value: unknown, advice = ''): never {
  return isThenable(value)
    ? refusePromise(value)
    : fail('bad-value', `Expected ${wanted}, but got ${describe(value)}.${advice}`);
}
