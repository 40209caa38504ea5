import { countOf, expected, isDate, isMap, isObject, isPlain } from './kinds';

/** The text of an instance whose class defines `toString` (URL, Decimal, a safe value), if it is one. */
export function classText(value: unknown): string | undefined {
  if (!isObject(value) || isPlain(value) || Array.isArray(value)) return undefined;
  // The class's method, not an own property; and not the root prototype's, in any realm.
  const method: unknown = Object.getPrototypeOf(value).toString;
  if (typeof method !== 'function' || method === Object.prototype.toString) return undefined;
  const text = String(method.call(value));
  return text[0] === '[' && text === Object.prototype.toString.call(value) ? undefined : text;
}

/** The one rule for turning a value into text. It gives `undefined` for a value that has none. */
export function asText(value: unknown): string | undefined {
  if (isDate(value)) return Number.isNaN(+value) ? undefined : value.toISOString();
  if (typeof value === 'function' || typeof value === 'symbol' || Number.isNaN(value)) return undefined;
  return isObject(value) ? classText(value) : `${value ?? ''}`;
}

function refuseText(value: unknown): never {
  if (typeof value === 'number' || isDate(value)) expected(isDate(value) ? 'a valid date' : 'a number', Number.NaN);
  const isList = countOf(value) !== undefined && !isMap(value);
  const advice = isList ? ' Use "| join" or an each block.' : ' Print one of its properties, or use "| json".';
  return expected('text', value, advice);
}

/** As `asText`, with an error that says what to do. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  return Number.isFinite(value) ? `${value}` : (asText(value) ?? refuseText(value));
}
