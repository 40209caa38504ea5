import { fail } from '../diagnostics/error';
import type { Context } from '../values/contract';
import { isDate, isObject, isThenable, refusePromise } from '../values/kinds';
import { classText, toText } from '../values/text';

// JavaScript's conversions, which runty and mustache.js rely on, but through the guarded read and within the limits.

/** Ends a list that holds itself. */
const DEEPEST_LIST = 100;

export function itemsOf(list: readonly unknown[], context: Context): unknown[] {
  context.charge(list.length);
  return Array.from({ length: list.length }, (_, index) => context.read(list, index));
}

export function joinItems(list: readonly unknown[], separator: string, context: Context, depth = 0): string {
  if (depth > DEEPEST_LIST) fail('limit', 'This list nests too deeply to be text. Print one of its items.');
  let text = '';
  for (const [index, item] of itemsOf(list, context).entries()) {
    const piece = (index ? separator : '') + textOf(item ?? '', context, depth + 1);
    context.reserve(text.length + piece.length);
    text += piece;
  }
  context.charge(Math.floor(text.length / 4));
  return text;
}

/** `String(value)`, except that a date is ISO 8601 and no function shows its source. */
export function textOf(value: unknown, context: Context, depth = 0): string {
  if (typeof value === 'function') return '';
  if (!isObject(value)) return String(value);
  if (Array.isArray(value)) return joinItems(value, ',', context, depth);
  if (isThenable(value)) refusePromise(value);
  return isDate(value) ? toText(value) : (classText(value) ?? '[object Object]');
}

/** What JavaScript would convert a value to before it orders it or takes it as a number. */
export function primitiveOf(value: unknown, context: Context): unknown {
  if (isDate(value)) return value.getTime();
  return isObject(value) ? textOf(value, context) : value;
}

export function numberOf(value: unknown, context: Context): number {
  return Number(primitiveOf(value, context));
}

/** An object that has no text, such as a React element. */
function isPart(value: unknown): boolean {
  return isObject(value) && !Array.isArray(value) && classText(value) === undefined;
}

/** Makes printable what JavaScript prints and pipelet refuses: `NaN`, and lists. A list of objects stays parts. */
export function printable(context: Context, value: unknown, separator = ''): unknown {
  if (Number.isNaN(value)) return 'NaN';
  if (!Array.isArray(value)) return value;
  const items = itemsOf(value, context);
  if (!items.some(isPart)) return joinItems(items, separator, context);
  return items.map((item) => (isPart(item) ? item : textOf(item ?? '', context)));
}

/** The character at a position, if the value is text. The guarded read gives text only a length. */
export function characterOf(value: unknown, position: string): string | undefined {
  return typeof value === 'string' && /^\d+$/.test(position) ? value[position as `${number}`] : undefined;
}
