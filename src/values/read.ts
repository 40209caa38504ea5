// The guarded read: the only way from a value to what it holds.
import { fail, quote } from '../diagnostics/error';
import { countOf, expected, isMap, isObject, isPlain, isThenable, refusePromise } from './kinds';
import type { Meter } from './meter';

export type Class = abstract new (...args: never[]) => unknown;

/**
 * Set by an async render. It gives what `produce` gives, or without one the holder's own property, or what that settled
 * to. While a promise is pending it gives `null`, and the work that asked is done again afterwards.
 */
export type Defer = (holder: unknown, key: unknown, produce?: () => unknown) => unknown;

/** What a read needs of its render. */
export interface Reader extends Meter {
  readonly data: unknown;
  readonly options: { readonly expose?: readonly Class[] | undefined };
  readonly defer?: Defer | undefined;
  /** A function in the data is a value, not a lazy one. */
  readonly keepsFunctions?: boolean;
}

/**
 * What a value is wanted for, where that changes it: a function to `call` later is bound to its holder and not
 * called now, a list of `choices` may have missing items, and a plural `form` keeps its quoted pieces apart.
 */
export type Use = 'call' | 'choices' | 'form' | undefined;

/** Host code runs through here, so that its promises are refused or waited for. */
export function fromHost(run: Reader, holder: unknown, key: unknown, produce: () => unknown): unknown {
  if (run.defer) return run.defer(holder, key, produce);
  const value = produce();
  return isThenable(value) ? refusePromise(value) : value;
}

/** Decides what a template gets of a value that `holder` really has. */
export function admit(run: Reader, holder: unknown, key: unknown, held: unknown, use?: Use): unknown {
  // A React element leads to its handlers and, through `_owner`, to the props and state of the whole app.
  if (isObject(holder) && '$$typeof' in holder) return undefined;
  const value = isThenable(held) ? fromHost(run, held, '', () => held) : held;
  if (typeof value !== 'function') return value;
  if (!isPlain(holder)) return undefined;
  if (use === 'call') return value.bind(holder);
  if (run.keepsFunctions) return value;
  return fromHost(run, holder, `${key}()`, () => value.call(holder, run.data, String(key))) ?? null;
}

/** Walking the prototypes costs several plain reads. */
const INHERITED_STEPS = 2;

function inherited(run: Reader, holder: object, key: string | number): unknown {
  for (let owner = Object.getPrototypeOf(holder); Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    run.pay?.(INHERITED_STEPS);
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (!descriptor) continue;
    const { get } = descriptor;
    if (!get) break;
    if (!run.options.expose?.some((exposed) => holder instanceof exposed)) {
      fail('blocked-access', `${quote(String(key))} is a getter. List its class in the "expose" option.`);
    }
    return admit(
      run,
      holder,
      key,
      fromHost(run, holder, key, () => get.call(holder)),
    );
  }
  return undefined;
}

// `Object.hasOwn` takes a call more, on the hottest line of the evaluator.
export const hasOwn = Object.prototype.hasOwnProperty;

/**
 * The way from a value to what it holds, for the evaluator and for functions. Missing is `undefined`.
 * `fill` repeats the short cut for own text and numbers, so a change to that belongs in both.
 */
export function read(run: Reader, holder: unknown, key: string | number, use?: Use): unknown {
  if (!isObject(holder) || !hasOwn.call(holder, key)) return readOther(run, holder, key, use);
  const value = run.defer ? run.defer(holder, key) : (holder as Record<string, unknown>)[key];
  return admitOwn(run, holder, key, value, use);
}

/** As `admit`, with a short cut for the values that hide nothing. */
export function admitOwn(run: Reader, holder: object, key: string | number, value: unknown, use?: Use): unknown {
  return typeof value === 'string' || typeof value === 'number' || value instanceof Date
    ? value
    : admit(run, holder, key, value, use);
}

/** All that is not an own property. It stands apart so that `read` is small enough to be inlined. */
function readOther(run: Reader, holder: unknown, key: string | number, use: Use): unknown {
  if (!isObject(holder)) {
    if (typeof holder === 'string') return key === 'length' ? holder.length : undefined;
    if (typeof holder !== 'function' || holder !== run.data) return undefined;
    const value = fromHost(run, holder, key, () => holder(String(key)));
    return typeof value === 'function' && use !== 'call' && !run.keepsFunctions ? undefined : value;
  }
  if (isThenable(holder)) return refusePromise(holder);
  if (isMap(holder)) {
    // As in objects, 0 and "0" are one key.
    const twin = typeof key === 'number' ? `${key}` : /^(0|[1-9]\d{0,14})$/.test(key) ? Number(key) : key;
    const entry = holder.has(key) ? key : twin;
    if (holder.has(entry)) return admit(run, holder, key, holder.get(entry));
  }
  const count = key === 'length' ? countOf(holder) : undefined;
  return count ?? (isPlain(holder) ? undefined : inherited(run, holder, key));
}

/** Only text and numbers are keys: anything else could turn into a name that was never checked. */
export function toKey(key: unknown): string | number {
  if (typeof key === 'string' || typeof key === 'number') return key;
  return typeof key === 'bigint' || typeof key === 'boolean' ? `${key}` : expected('text or a number as a key', key);
}

/** The names that a holder has, paid for. */
export function namesIn(run: Reader, holder: unknown): string[] {
  const keys = isMap(holder)
    ? [...holder.keys()]
    : isObject(holder) && !Array.isArray(holder)
      ? Object.keys(holder)
      : [];
  run.pay?.(keys.length);
  return keys.filter((key) => typeof key === 'string');
}

export function readIgnoringCase(run: Reader, holder: unknown, key: string | number, use?: Use): unknown {
  const value = read(run, holder, key, use);
  if (value !== undefined) return value;
  const wanted = String(key).toLowerCase();
  const name = namesIn(run, holder).find((name) => name.toLowerCase() === wanted);
  return name === undefined ? undefined : read(run, holder, name, use);
}
