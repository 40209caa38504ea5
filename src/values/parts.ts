// Joining text, and what an output that keeps objects makes of a value.
import { isObject } from './kinds';
import type { Meter } from './meter';
import { firstMissing } from './missing';
import { isSafe } from './safe';
import { toText } from './text';

// A registered symbol, so that React's entry knows such a list in either module format.
const SPLICED = /* @__PURE__ */ Symbol.for('pipelet.spliced');

/** Marks the empty body of a tag that closes itself, such as i18next's `<user/>`. An element then keeps its own children. */
export const CHILDLESS: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.childless');

/** Whether a list is a run of output rather than one value, such as the result of `list`. */
export function isSpliced(value: unknown): value is unknown[] {
  return Array.isArray(value) && SPLICED in value;
}

export function asSpliced(items: readonly unknown[]): unknown[] {
  return Object.defineProperty([...items], SPLICED, {});
}

/** Among parts a React element wraps a body too. Only React can copy one, so that is left to `toReact`. */
export function asWrapper(run: { readonly parts?: unknown }, found: unknown): unknown {
  const isElement = run.parts && isObject(found) && '$$typeof' in found;
  return isElement ? (...given: unknown[]) => ({ $$typeof: 'wrap', element: found, given }) : found;
}

/** Whether a value stays as it is among parts, and does not become text. */
export function isKept(value: unknown): boolean {
  return (isObject(value) || typeof value === 'function') && !isSafe(value);
}

/** A rendered body as its function gets it: text, or parts if it holds objects. A tag always gets parts. */
export function pipedBody(made: string | unknown[], isTag: boolean | undefined): unknown {
  return typeof made !== 'string' ? asSpliced(made) : !isTag ? made : made ? [made] : [];
}

/** What a wrapper leaves among parts. `show && <b>{body}</b>` gives false, which is not to be printed. */
export function withoutFalse(run: Meter, result: unknown): unknown {
  if (!Array.isArray(result)) return result === false ? '' : result;
  // A template can nest one list in itself by reference, to any size.
  run.pay?.(1 + result.length);
  const items = result.map((item) => withoutFalse(run, item));
  return items.some((item, index) => !Object.is(item, result[index])) ? items : result;
}

/** The text of each value, joined and paid for; or the first that is missing. */
export function joinText(run: Meter, values: unknown[]): unknown {
  const missing = firstMissing(values);
  if (missing) return missing;
  const texts = values.map(toText);
  run.reserve?.(texts.reduce((length, text) => length + text.length, 0));
  const joined = texts.join('');
  run.payFor?.(joined);
  return joined;
}
