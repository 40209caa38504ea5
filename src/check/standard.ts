import type { Call, Wrap } from '../ast/nodes';
import type { Signature } from '../values/contract';
import { findFunction, traitsOf } from '../values/tables';
import type { Made, Wanted } from './analysis';
import { textIn } from './operands';

type Registered = Parameters<typeof findFunction>[0];

// What a signature cannot say of the standard functions. They are known by name, so that checking does not
// bundle them. A plain function that overrides one has no signature, and none of this applies to it.

/**
 * How a result comes from the first argument. It is the `same` kind of list, one `item`, or a list of its `keys` or `values`.
 * It is a list of what the key or item expression `picks`, or a Map of `groups`. A `fallback` may be the second argument.
 */
export type Flow = 'same' | 'item' | 'keys' | 'values' | 'picks' | 'groups' | 'fallback';

const FLOWS: Readonly<Record<Flow, readonly string[]>> = {
  same: ['echo', 'required', 'reverse', 'slice', 'sort', 'unique', 'where'],
  item: ['first', 'last', 'find'],
  keys: ['keys'],
  values: ['values'],
  picks: ['map', 'pluck'],
  groups: ['groupBy'],
  fallback: ['default'],
};
/** These test each item, by a key, a key and a value, or an item expression. */
const TESTS = ['where', 'find', 'some', 'every'];
const KEYED = ['map', 'pluck', 'sort', 'unique', 'groupBy'];
const TOTALS = ['sum', 'avg'];
const EXTREMES = ['min', 'max'];
const CASINGS = ['upper', 'lower', 'capitalize', 'title', 'camel', 'snake', 'kebab'];
export const NUMBER_FORMATS = [
  'number',
  'currency',
  'percent',
  'percentage',
  'compact',
  'unit',
  'fileSize',
  'numberRange',
  'currencyRange',
  'plural',
  'ordinal',
];
const DATE_FORMATS = ['date', 'time', 'datetime'];
const DATE_STYLES: readonly unknown[] = ['short', 'medium', 'long', 'full'];

export function flowOf(name: string): Flow | undefined {
  return (Object.keys(FLOWS) as Flow[]).find((flow) => FLOWS[flow].includes(name));
}

export const testsItems = (name: string): boolean => TESTS.includes(name);

/** Whether a text in second place names a key of each item. */
export const takesKey = (name: string): boolean => testsItems(name) || KEYED.includes(name);

/** The constant key that a list function reads of each item. */
export function itemKeyOf({ name, args: [, key] }: Call): string | undefined {
  return takesKey(name) ? textIn(key) : undefined;
}

/** What a function wants of the item expression that it calls for each item, if it is one of those that do. */
export function wantedOfItems(name: string): readonly Wanted[] | undefined {
  if (TOTALS.includes(name)) return ['number'];
  if (EXTREMES.includes(name)) return ['number', 'date', 'string'];
  return takesKey(name) || name === 'count' ? ['any'] : undefined;
}

/** Whether a missing result of the item expression makes the function's own result missing. */
export function needsEveryItem(name: string): boolean {
  return TOTALS.includes(name) || EXTREMES.includes(name) || name === 'map' || name === 'groupBy';
}

/** The signature of a function, unless it is a plain one. */
export function signatureFor(options: Registered, name: string): Signature | undefined {
  const definition = findFunction(options, name);
  return typeof definition === 'object' ? definition.signature : undefined;
}

/** Whether the name is that of a standard function, and not overridden. */
export function isStandard(options: Registered, name: string): boolean {
  return !!traitsOf(findFunction(options, name));
}

/** Whether a function of this name in the data takes a piped body before the registered one does. */
export function yieldsBody(options: Registered, name: string): boolean {
  return !!traitsOf(findFunction(options, name))?.yieldsBody;
}

/** Whether a call picks a form for its first argument without printing it. */
export function hidesCount({ name, args, named = [] }: Call | Wrap): boolean {
  if (name !== 'plural') return name === 'pluralForm';
  const forms = [...args.slice(1), ...named.map(({ value }) => value)];
  return forms.every((form) => form.type === 'literal' && !String(form.value).includes('#'));
}

export function wantedAt(name: string, { takes }: Signature, position: number): Wanted[] {
  if (position === 0 && (name === 'length' || name === 'size')) return ['list', 'string', 'object'];
  const parameter = takes[Math.min(position, takes.length - 1)] ?? 'any';
  return parameter.replace(/[.?]/g, '').split('|') as Wanted[];
}

/** Other text may well be a number: `replace:",":"."` makes one, and so does `date:"yyyy"`. */
export function resultOf({ name, args: [, style] }: Call, { returns = 'any' }: Signature): Made {
  if (returns !== 'text' && returns !== 'parts') return returns;
  const isStyled = !style || (style.type === 'literal' && DATE_STYLES.includes(style.value));
  const isWords =
    CASINGS.includes(name) ||
    NUMBER_FORMATS.includes(name) ||
    name === 'relative' ||
    (DATE_FORMATS.includes(name) && isStyled);
  return isWords ? 'words' : 'text';
}
