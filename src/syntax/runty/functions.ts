import { fail } from '../../diagnostics/error';
import type { Context } from '../../values/contract';
import { characterOf, itemsOf, joinItems, numberOf, primitiveOf, textOf } from '../javascript';

/** JavaScript's truth, except that zero is true. */
export function isTrue(value: unknown): boolean {
  return value === 0 || Boolean(value);
}

type Standard = (args: unknown[], context: Context) => unknown;

/** Character comparisons in one step. */
const COMPARISONS_PER_STEP = 100;

/** Two values in the kind by which runty compares them: numbers if either is one, else text if either is. */
function comparable([left, right]: unknown[], context: Context): unknown[] {
  const pair = [left, right];
  if (pair.some((value) => typeof value === 'number')) return pair.map((value) => numberOf(value, context));
  if (pair.some((value) => typeof value === 'string')) return pair.map((value) => textOf(value, context));
  return pair;
}

/* @__NO_SIDE_EFFECTS__ */
function ordering(holds: (left: number, right: number) => boolean): Standard {
  return (args, context) => {
    // Text is ordered by the same operators.
    const [left, right] = comparable(args, context).map((value) => primitiveOf(value, context));
    return holds(left as number, right as number);
  };
}

/* @__NO_SIDE_EFFECTS__ */
function arithmetic(operate: (left: number, right: number) => number): Standard {
  return (args, context) => (args.length ? args.map((value) => numberOf(value, context)).reduce(operate) : Number.NaN);
}

/* @__NO_SIDE_EFFECTS__ */
function rounding(name: 'floor' | 'ceil' | 'round'): Standard {
  return ([value], context) => Math[name](numberOf(value, context));
}

/** Empty arguments are left out. */
/* @__NO_SIDE_EFFECTS__ */
function extreme(name: 'min' | 'max'): Standard {
  return (args, context) =>
    Math[name](...args.filter((value) => (value ?? '') !== '').map((value) => numberOf(value, context)));
}

/* @__NO_SIDE_EFFECTS__ */
function padding(method: 'padStart' | 'padEnd'): Standard {
  return ([value = '', width = 0, fill = ' '], context) => {
    const length = numberOf(width, context) || 0;
    const filler = textOf(fill, context);
    if (filler) context.reserve(length);
    return textOf(value, context)[method](length, filler);
  };
}

function follow(holder: unknown, keys: unknown[], context: Context): unknown {
  return keys
    .map((key) => textOf(key, context))
    .reduce((value: unknown, key) => characterOf(value, key) ?? context.read(value, key) ?? '', holder);
}

/** A search can compare the whole needle at each position. */
function payForSearch(text: string, needle: string, context: Context): void {
  context.charge(Math.floor((Math.max(0, text.length - needle.length) * needle.length) / COMPARISONS_PER_STEP));
}

const concatenate: Standard = (args, context) => {
  if (!args.length) fail('bad-argument', '$cat needs something to join. Give it an argument.');
  if (args.length === 1) return args[0];
  const pieces = args.map((value) => textOf(value, context));
  context.reserve(pieces.reduce((length, piece) => length + piece.length, 0));
  return pieces.join('');
};

const fix: Standard = ([value, digits = 0], context) => {
  const count = Math.trunc(numberOf(digits, context));
  if (count < 0 || count > 100) fail('bad-argument', '$fix takes 0 to 100 digits.');
  return numberOf(value, context).toFixed(count);
};

const indexOf: Standard = ([value = '', sought], context) => {
  if (Array.isArray(value)) return itemsOf(value, context).indexOf(sought);
  if (sought === undefined || sought === '') return -1;
  const text = textOf(value, context);
  const needle = textOf(sought, context);
  payForSearch(text, needle, context);
  return text.indexOf(needle);
};

/** As in runty, `$&` in the replacement is the match, and `` $` `` and `$'` are the text on each side of it. */
const replace: Standard = ([value = '', sought = '', replacement = ''], context) => {
  const text = textOf(value, context);
  const needle = textOf(sought, context);
  const pattern = textOf(replacement, context);
  payForSearch(text, needle, context);
  let matches = needle ? 0 : text.length + 1;
  for (let at = text.indexOf(needle); needle && at >= 0; at = text.indexOf(needle, at + needle.length)) matches += 1;
  let longest = pattern.length;
  let insertions = 1;
  for (let at = pattern.indexOf('$'); at >= 0; at = pattern.indexOf('$', at + 1)) {
    const next = pattern[at + 1];
    longest += next === '&' ? needle.length : next === '`' || next === "'" ? text.length : 0;
    insertions += 1;
  }
  context.charge((matches + 1) * insertions);
  context.reserve(text.length + matches * (longest - needle.length));
  return text.replaceAll(needle, pattern);
};

const repeat: Standard = ([value = '', times = 0], context) => {
  const text = textOf(value, context);
  const count = Math.floor(numberOf(times, context));
  if (!text || !(count > 0)) return '';
  context.reserve(text.length * count);
  return text.repeat(count);
};

const slice: Standard = ([value = '', start = 0, end], context) =>
  (Array.isArray(value) ? itemsOf(value, context) : textOf(value, context)).slice(
    numberOf(start, context),
    end === undefined ? end : numberOf(end, context),
  );

const substring: Standard = ([value = '', start = 0, length = 0], context) =>
  textOf(value, context)
    .slice(numberOf(start, context))
    .slice(0, Math.max(0, numberOf(length, context)));

/** runty's standard functions, by the names that its templates use. */
export const standardFunctions: Readonly<Record<string, Standard>> = {
  and: (args) => args.length > 0 && args.every(isTrue),
  or: (args) => args.some(isTrue),
  not: ([value]) => !isTrue(value),
  is: ([left, right]) => Object.is(left, right),
  eq: (args, context) => {
    const [left, right] = comparable(args, context);
    return left === right;
  },
  gt: ordering((left, right) => left > right),
  gte: ordering((left, right) => left >= right),
  lt: ordering((left, right) => left < right),
  lte: ordering((left, right) => left <= right),

  add: arithmetic((left, right) => left + right),
  sub: arithmetic((left, right) => left - right),
  mul: arithmetic((left, right) => left * right),
  div: arithmetic((left, right) => left / right),
  flr: rounding('floor'),
  ceil: rounding('ceil'),
  rnd: rounding('round'),
  min: extreme('min'),
  max: extreme('max'),
  fix,

  cat: concatenate,
  up: ([value = ''], context) => textOf(value, context).toUpperCase(),
  low: ([value = ''], context) => textOf(value, context).toLowerCase(),
  trim: ([value = ''], context) => textOf(value, context).trim(),
  pl: padding('padStart'),
  pr: padding('padEnd'),
  rpl: replace,
  rpt: repeat,
  sbs: substring,

  $: (keys, context) => follow(context.data, keys, context),
  get: ([holder, ...keys], context) => (holder ? follow(holder, keys, context) : ''),
  idx: indexOf,
  join: ([list, separator = ''], context) =>
    Array.isArray(list) ? joinItems(list, textOf(separator, context), context) : '',
  len: ([value = ''], context) => (Array.isArray(value) ? value : textOf(value, context)).length,
  slc: slice,
};
