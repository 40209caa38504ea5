import type { Settings } from '../values/contract';
import { expected } from '../values/kinds';
import { textSize } from '../values/size';

/** What a list function takes. */
export type Items<Item = unknown> = readonly Item[] | ReadonlySet<Item>;

export function isItems(value: unknown): value is Items {
  return Array.isArray(value) || value instanceof Set;
}

/** A new list of the items, each as a template would read it. */
export function itemsOf(value: unknown, { read }: Settings): unknown[] {
  if (!isItems(value)) expected('a list', value, typeof value === 'string' ? ' Use "| split" first.' : '');
  const list = Array.isArray(value) ? value : [...value];
  const items: unknown[] = [];
  for (let index = 0; index < list.length; index++) items.push(read(list, index));
  return items;
}

/** Gives a function that reads a key of an item. A key that is not there as a whole is read as a dotted path. */
export function keyReader(key: string | number, { read, charge }: Settings): (item: unknown) => unknown {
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
