import { countOf, expected, isDate, isMap, isObject, isPlain } from './kinds';

/** The text of an instance whose class defines `toString` (URL, Decimal, a safe value), if it is one. */
export function classText(value: unknown): string | undefined {
  if (!isObject(value) || isPlain(value) || Array.isArray(value)) return undefined;
  // The class's method, not an own property; and not the root prototype's, in any realm.
  const method: unknown = Object.getPrototypeOf(value).toString;
  if (typeof method !== 'function' || method === Object.prototype.toString) return undefined;
  const text = String(method.call(value));
  return text.startsWith('[object ') && text === Object.prototype.toString.call(value) ? undefined : text;
}

/** The one rule for turning a value into text. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return Number.isNaN(value) ? expected('a number', value) : `${value}`;
  if (typeof value === 'boolean' || typeof value === 'bigint') return `${value}`;
  if (isDate(value)) return Number.isNaN(+value) ? expected('a valid date', Number.NaN) : value.toISOString();
  const isList = countOf(value) !== undefined && !isMap(value);
  return (
    classText(value) ??
    expected(
      'text',
      value,
      isList ? ' Use "| join" or an each block.' : ' Print one of its properties, or use "| json".',
    )
  );
}
