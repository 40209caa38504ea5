import { fail } from '../diagnostics/error';
import type { Settings } from '../values/contract';
import { expected, isMap, isObject } from '../values/kinds';
import { isRecord, sequenceOf } from '../values/sequence';
import { toText } from '../values/text';
import { wholeNumber } from './arguments';
import { prepared } from './define';
import { isItems, itemsOf } from './items';

/** Far below what the stack holds, and far above real data. */
const DEEPEST = 500;
const WIDEST_INDENT = 10;

/** `JSON.stringify` would call `toJSON` and read past the guard, and could not be stopped. */
function stringify(root: unknown, indent: string, settings: Settings): string {
  const { charge, reserve, read } = settings;
  const pieces: string[] = [];
  const ancestors = new Set<object>();
  let length = 0;
  const add = (piece: string): void => {
    length += piece.length;
    reserve(length);
    charge(3 + (piece.length >> 2));
    pieces.push(piece);
  };
  const quoted = (value: unknown): string => {
    const text = toText(value);
    // An escape is up to six times its character.
    charge(text.length);
    return JSON.stringify(text);
  };
  const visit = (value: unknown, margin: string): void => {
    if (isItems(value) || isMap(value) || isRecord(value)) visitMembers(value, margin);
    else if (typeof value === 'string' || isObject(value)) add(quoted(value));
    else if (typeof value === 'number' && !Number.isFinite(value)) expected('a number that JSON can hold', value);
    else add(toText(value ?? 'null'));
  };
  const visitMembers = (value: object, margin: string): void => {
    const isList = isItems(value);
    if (ancestors.has(value))
      fail('bad-value', 'This value contains itself, which JSON cannot express. Pick the properties that you need.');
    if (ancestors.add(value).size > DEEPEST) fail('limit', `This value is nested more than ${DEEPEST} levels deep.`);
    const inner = margin + indent;
    let separator = '';
    add(isList ? '[' : '{');
    const { keys = [], values } = isList ? { values: value } : sequenceOf(value, charge);
    // A Map's key may be one that no template can spell, such as a BigInt.
    const items = values && itemsOf(values, settings);
    for (const [index, entry] of (items ?? keys).entries()) {
      const item = items ? entry : read(value, entry as string);
      if (item === undefined && !isList) continue;
      add(separator + inner + (isList ? '' : quoted(keys[index]) + (indent ? ': ' : ':')));
      visit(item, inner);
      separator = ',';
    }
    add((separator && margin) + (isList ? ']' : '}'));
    ancestors.delete(value);
  };
  visit(root, indent && '\n');
  return pieces.join('');
}

/**
 * Writes a value as JSON, indented by the number of spaces given. It sees what a template sees: Maps are objects,
 * Sets are lists, and an instance with a `toString` is that text. Under `escape`, add `| raw` to keep the quotes.
 *
 * @example {{ ["a", 1, null] | json }} → ["a",1,null]
 */
export const json = /* @__PURE__ */ prepared(
  (settings, spaces: number = 0) => {
    const width = wholeNumber(spaces, 0);
    if (width > WIDEST_INDENT) fail('bad-argument', `Indent by at most ${WIDEST_INDENT} spaces.`);
    return (value: unknown) => stringify(value, ' '.repeat(width), settings);
  },
  { takes: ['any', 'number?'], returns: 'text' },
);
