import { fail, quote } from '../diagnostics/error';
import type { Settings } from '../values/contract';
import { isFraction } from '../values/fraction';
import { expected, isMap, isObject, isPlain, isSet } from '../values/kinds';
import { isSafe, unwrap } from '../values/safe';
import { textSize } from '../values/size';
import { toText } from '../values/text';
import type { Unnamed } from '../values/unnamed';

/** What a list function takes. */
export type Items<Item = unknown> = readonly Item[] | ReadonlySet<Item>;

/** An item expression. It gives `undefined` only for a value that is missing. */
export type ItemFunction = Unnamed<(item: unknown, index: number) => unknown>;

/** Picks something of an item: a key, a dotted path or an item expression. */
export type Selector = string | number | ItemFunction;

export function isItems(value: unknown): value is Items {
  return Array.isArray(value) || isSet(value);
}

/** A new list of the items, each as a template would read it. */
export function itemsOf(value: unknown, { read }: Settings): unknown[] {
  if (!isItems(value)) {
    const step = typeof value === 'string' ? 'split' : (isMap(value) || isPlain(value)) && 'values';
    expected('a list', value, step ? ` Use "| ${step}" first.` : '');
  }
  const list = Array.isArray(value) ? value : [...value];
  const items: unknown[] = [];
  for (let index = 0; index < list.length; index++) items.push(read(list, index));
  return items;
}

/** Gives a function that reads a key of an item. A key that is not there as a whole is read as a dotted path. */
function keyReader(key: string | number, { read, charge }: Settings): (item: unknown) => unknown {
  const isPath = typeof key === 'string' && key.includes('.');
  if (isPath) charge(key.length);
  const path = isPath ? key.split('.') : undefined;
  return (item) => {
    let value = read(item, key);
    if (value === undefined && path) value = path.reduce(read, item);
    // What is inside an item was not paid for with the list.
    charge(textSize(value) + textSize(key));
    return value;
  };
}

function canHave(item: unknown, key: string | number): boolean {
  if (typeof item === 'string' || isSafe(item)) return key === 'length';
  return isObject(item) && !isFraction(item);
}

/** For a key that no item has, unless there are no items to tell by. */
export function refuseKey(items: readonly unknown[], key: unknown, advice: string): void {
  if (items.some((item) => item !== null && item !== undefined))
    fail('bad-argument', `These items have no key ${quote(toText(key))}. ${advice}`);
}

/** Gives the function that a selector stands for. Without one, it is the item itself. */
export function selecting(items: readonly unknown[], by: Selector | undefined, settings: Settings): ItemFunction {
  if (typeof by === 'function') return by;
  if (by === undefined) return (item) => item;
  const key = unwrap(by) as string | number;
  if (!items.some((item) => canHave(item, key))) refuseKey(items, key, 'Leave it out, or write an item expression.');
  return keyReader(key, settings);
}

/**
 * What a selector gives for each item, where none may be missing. If an item expression misses one, the result is
 * `undefined`, and the evaluator makes the call missing for it.
 */
export function selectAll(items: readonly unknown[], by: Selector, settings: Settings): unknown[] | undefined {
  const select = selecting(items, by, settings);
  const selected = items.map((item, index) => select(item, index));
  const gap = selected.indexOf(undefined);
  if (gap < 0) return selected;
  return typeof by === 'function'
    ? undefined
    : fail(
        'missing-value',
        `${quote(toText(by))} is missing in the item at ${gap}. Give it a default: item => item.key ?? "".`,
      );
}
