import { quote } from '../diagnostics/error';
import { describe } from '../values/kinds';
import { asNumeric } from '../values/numeric';
import type { Use, Wanted } from './analysis';
import type { Kind, Shape, Type } from './schema';

const DATE_FORMAT = /^(date|time|date-time)$/;
/** Formats that are neither numbers nor dates. Any other may be one: `int64` and `decimal` are. */
const WORD_FORMAT = /^((idn-)?(email|hostname)|[iu]ri(-\w+)?|url|[ug]uid|ipv[46]|duration)$/;
/** Every form of a date opens with a digit, or has a year or a time after its words. */
const DATE_TEXT = /^\s*[+-]?\d|\b\d{4}\b|\d:\d\d/;

function mayBeNumber({ values, schema }: Shape): boolean {
  if (values) return values.some((value) => asNumeric(value) !== undefined);
  const format = String(schema?.format);
  return !DATE_FORMAT.test(format) && !WORD_FORMAT.test(format);
}

function mayBeDate({ values, schema }: Shape): boolean {
  return values ? values.some((value) => DATE_TEXT.test(`${value}`)) : !WORD_FORMAT.test(String(schema?.format));
}

function fits(shape: Shape, wanted: Wanted): boolean {
  const { kind } = shape;
  if (kind === 'any' || kind === wanted) return true;
  switch (wanted) {
    case 'any':
      return true;
    case 'text':
    case 'printed':
      return kind !== 'list' && kind !== 'object';
    case 'string':
      return kind === 'text' || kind === 'words';
    case 'number':
      return kind === 'text' && mayBeNumber(shape);
    case 'date':
      return kind === 'number' || (kind === 'text' && mayBeDate(shape));
    default:
      return false;
  }
}

const NOUNS: Record<Kind | Wanted, string> = {
  any: 'anything',
  text: 'text',
  string: 'text',
  printed: 'text',
  words: 'formatted text',
  number: 'a number',
  boolean: 'true or false',
  date: 'a date',
  list: 'a list',
  object: 'an object',
  function: 'a function',
  null: 'null',
};

export function describeShape({ kind, values, schema }: Shape): string {
  if (kind === 'text' && values) return `text such as ${describe(values[0])}`;
  return kind === 'text' && typeof schema?.format === 'string'
    ? `text in the format ${quote(schema.format)}`
    : NOUNS[kind];
}

const anyOf = (nouns: string[]) => [...new Set(nouns)].join(' or ');

function adviceFor({ kind, schema, values }: Shape, { wanted: [wanted], by }: Use): string {
  if (wanted === 'function') return `Write "#if ${by}" or "#each ${by} as item".`;
  if (kind === 'list') return wanted === 'number' ? 'Use "| length" or "| sum".' : 'Use "| join" or an each block.';
  if (kind === 'object') return 'Use one of its properties, or "| json".';
  if (wanted === 'list' && kind !== 'number' && kind !== 'boolean') return 'Use "| split" first.';
  if ((by === '+' || by === '-') && (kind === 'date' || DATE_FORMAT.test(String(schema?.format))))
    return 'For dates, use dateAdd(days=3) or dateDiff.';
  if (values && !schema && /^(sum|avg|min|max)$/.test(by))
    return 'To use a key, write an item expression: item => item.price.';
  if (by === '+') return 'To join text, use concat(a, b).';
  return kind === 'words' ? 'Format the value last.' : 'Use another value.';
}

/** Whether nothing that the value may be will do. `null` passes through everything, so it decides nothing. */
export function isMismatch(type: Type, { wanted }: Pick<Use, 'wanted'>): boolean {
  const isPresent = (shape: Shape) => shape.kind !== 'null';
  return type.some(isPresent) && !type.some((shape) => isPresent(shape) && wanted.some((each) => fits(shape, each)));
}

/** `subject` names the value. */
export function mismatchReason(type: Type, use: Use, subject: string): string {
  const shapes = type.filter(({ kind }) => kind !== 'null');
  const found = anyOf(shapes.map(describeShape));
  const kinds = use.wanted.length > 1 ? use.wanted.filter((each) => each !== 'function') : use.wanted;
  const wanted = anyOf(kinds.map((each) => NOUNS[each]));
  const advice = adviceFor(shapes[0] as Shape, use);
  return use.by && use.wanted[0] !== 'function'
    ? `${quote(use.by)} needs ${wanted}, but ${subject} is ${found}. ${advice}`
    : `Expected ${wanted}, but ${subject} is ${found}. ${advice}`;
}
