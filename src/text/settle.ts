import { fail } from '../diagnostics/error';
import { isSet, isThenable } from '../values/kinds';

/** Calls functions and waits for promises until only values and arrays of them are left. */
function settle(value: unknown, holders: readonly unknown[]): unknown {
  const isList = Array.isArray(value) || isSet(value);
  if (!isList && typeof value !== 'function' && !isThenable(value)) return value;
  if (holders.includes(value)) fail('bad-value', 'A value of the text tag holds itself. Remove the cycle.');
  const inner = [...holders, value];
  if (isList) return settleAll(value, inner);
  if (typeof value === 'function') return settle(value(), inner);
  return Promise.resolve(value).then((result) => settle(result, inner));
}

/** Starts every value before it waits for any. It gives a promise only if it meets one. */
export function settleAll(values: Iterable<unknown>, holders: readonly unknown[] = []): unknown[] | Promise<unknown[]> {
  const results: unknown[] = [];
  const failures: unknown[] = [];
  for (const value of values) {
    try {
      results.push(settle(value, holders));
    } catch (thrown) {
      // A later value may be a promise. The caller then expects a rejection, and that promise needs a handler.
      failures.push(thrown);
    }
  }
  if (results.some(isThenable))
    return Promise.all(failures.length ? [Promise.reject(failures[0]), ...results] : results);
  if (failures.length) throw failures[0];
  return results;
}
