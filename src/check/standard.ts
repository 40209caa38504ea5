import type { Call, Wrap } from '../ast/nodes';
import type { Signature } from '../values/contract';
import type { Made, Wanted } from './analysis';

// What a signature cannot say of the standard functions. They are known by name, so that checking does not
// bundle them. A plain function that overrides one has no signature, and none of this applies to it.

/** How a result comes from the first argument: it is that, one of its items, or that or the second argument. */
export type Flow = 'same' | 'item' | 'fallback';

const SAME = ['echo', 'required', 'reverse', 'slice', 'sort', 'unique', 'where'];
const KEYED = ['pluck', 'sort', 'unique', 'where'];
const CASINGS = ['upper', 'lower', 'capitalize', 'title', 'camel', 'snake', 'kebab'];
const NUMBER_FORMATS = ['number', 'currency', 'percent', 'percentage', 'compact', 'unit', 'plural', 'ordinal'];
const DATE_FORMATS = ['date', 'time', 'datetime'];
const DATE_STYLES: readonly unknown[] = ['short', 'medium', 'long', 'full'];

export function flowOf(name: string): Flow | undefined {
  if (name === 'default') return 'fallback';
  if (name === 'first' || name === 'last') return 'item';
  return SAME.includes(name) ? 'same' : undefined;
}

/** The constant key that a list function reads of each item. A dotted one may be a key or a path. */
export function itemKeyOf({ name, args: [, key] }: Call): string | undefined {
  const isPlainKey = key?.type === 'literal' && typeof key.value === 'string' && /^[^.]+$/.test(key.value);
  return isPlainKey && KEYED.includes(name) ? (key.value as string) : undefined;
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
