// Completion. The word at the cursor gives way to a probe, the tag is finished, and the real parser and checker say
// what the probe is there.
import type { CheckOptions } from '../check/check';
import type { Token } from '../lexer/token';
import { continuations, dueCloser, keywordItems, partialNames } from './blocks';
import { argumentPlace, type Cursor, cursorAt, finished, PROBE } from './cursor';
import { formattersFor, wrappers } from './formatters';
import { type CompletionItem, itemOf } from './item';
import { BLOCKS, spells } from './kinds';
import { offersAt } from './offers';
import { outlineOf } from './outline';
import { readLeniently, type Setup, withSetup } from './setup';
import { surveyOf } from './survey';
import { MARK } from './tokens';

/**
 * What may be written at the cursor. The label of an item replaces the text from `from` to `to`.
 *
 * @example
 * const accept = ({ from, to, items }: Completions) => source.slice(0, from) + items[0].label + source.slice(to);
 */
export interface Completions {
  from: number;
  to: number;
  items: CompletionItem[];
}

/** The name of a partial, or the one in a closing tag. Neither is code, and both may hold a "/" or a ".". */
function completeName(source: string, offset: number, cursor: Cursor, setup: Setup): Completions | undefined {
  const { tag, preceding } = cursor;
  const typed = source.slice(tag.content.start, offset);
  const [lead, , mark] = MARK.exec(typed) ?? [];
  const name = typed.slice(lead?.length);
  const isQuoted = /^["'][^"']*$/.test(name);
  if (lead === undefined || (!isQuoted && /\s/.test(name))) return undefined;
  const [rest = ''] = source.slice(offset, offset + 200).split(setup.closer);
  const from = tag.content.start + lead.length + Number(isQuoted);
  const to = offset + rest.search(isQuoted ? /["'\n]|$/ : /[\s~<]|$/);
  if (mark === '/') return { from, to, items: isQuoted ? [] : dueCloser(outlineOf(preceding, setup)) };
  const body = name.startsWith('@') ? [itemOf('@body', 'partial', 'the body that a layout is given')] : [];
  return { from, to, items: [...partialNames(setup, isQuoted), ...body] };
}

/** The keys in `.a["b"]` at the start of some tokens. */
function pathIn(tokens: readonly Token[]): string[] {
  const path: string[] = [];
  for (let index = 0; spells(tokens[index], '.', '?.', '['); ) {
    const isBracketed = spells(tokens[index], '[');
    const key = tokens[index + 1];
    if (key?.kind !== 'number' && key?.kind !== (isBracketed ? 'string' : 'name')) break;
    path.push(key.value);
    index += isBracketed ? 3 : 2;
  }
  return path;
}

function blockNames({ from, to, after }: Cursor, setup: Setup): CompletionItem[] {
  // What follows the word is then the header of a keyword, which no function takes.
  const hasHeader = to > from && after[0]?.kind === 'name' && after.at(-2)?.kind !== 'invalid';
  return [...keywordItems(BLOCKS), ...(hasHeader ? [] : wrappers(setup))];
}

function itemsInTag(source: string, cursor: Cursor, setup: Setup): CompletionItem[] {
  const { before, after, roles, tag, isQuoted } = cursor;
  const index = before.length;
  const place = argumentPlace(cursor);
  if (!tag.name && index === 1 && spells(before[0], '#')) return isQuoted ? [] : blockNames(cursor, setup);
  if (roles.declares(index)) return [];
  if (!isQuoted && !place && roles.followsValue(index))
    return roles.block === 'each' && !before.some((token) => spells(token, 'as')) ? [itemOf('as', 'keyword')] : [];

  const outline = outlineOf(finished(cursor, source, setup), setup);
  const survey = surveyOf(outline.ast, setup);
  const isCalled = roles.kindAt(index) === 'formatter';
  // Before a quote that is not closed, the word may yet be either.
  if (isCalled && survey.found?.node.type === 'variable')
    return after[0]?.kind === 'invalid' ? [] : formattersFor(undefined, setup);
  const isSingle = source[cursor.from - 1] === "'";
  const items = offersAt(survey, { isQuoted, isSingle, mayBeNamed: place === 'may', path: pathIn(after) });
  const isAlone = !tag.name && !isQuoted && !index && after.length === 1;
  return isAlone ? [...items, ...continuations(outline)] : items;
}

function completeNative(source: string, offset: number, setup: Setup): Completions | undefined {
  const cursor = cursorAt(source, offset, setup);
  if (!cursor) return undefined;
  const name = completeName(source, offset, cursor, setup);
  if (name) return name;
  const { from, to, after } = cursor;
  const items = itemsInTag(source, cursor, setup);
  // The label of an argument brings its own "=".
  const hasEquals = spells(after[0], '=') && items[0]?.kind === 'argument';
  return { from, to: hasEquals ? (after[0] as Token).end : to, items };
}

const WORD = /[\p{L}\p{N}_]/u;
/** What may finish a half-typed tag, in any of the readers. */
const CLOSERS = ['', '}', '}}', ')}'];

/** Another syntax has no tokens to look at, so its reader is tried with each way to finish the tag. */
function completeForeign(source: string, offset: number, setup: Setup): Completions | undefined {
  let [from, to] = [offset, offset];
  while (WORD.test(source[from - 1] ?? '')) from -= 1;
  while (WORD.test(source[to] ?? '')) to += 1;
  const path =
    /^(\.[\p{L}\p{N}_]+)*/u
      .exec(source.slice(to, to + 200))?.[0]
      .split('.')
      .slice(1) ?? [];
  for (const closer of new Set([...CLOSERS, setup.closer])) {
    const ast = readLeniently(source.slice(0, from) + PROBE + closer + source.slice(to), setup);
    const survey = surveyOf(ast, setup);
    if (survey.found && survey.found.node.type !== 'literal')
      return { from, to, items: offersAt(survey, { isQuoted: false, mayBeNamed: false, path }) };
  }
  return undefined;
}

export function completionsAt(source: string, offset: number, setup: Setup): Completions | undefined {
  return (setup.options.syntax ? completeForeign : completeNative)(source, offset, setup);
}

/**
 * What may be written at an offset. The items are all that fit the place, whatever part of the word is typed: an
 * editor filters them in its own way.
 *
 * @example
 * complete('{{ user.', 8, { schema }); // { from: 8, to: 8, items: [{ label: 'name', kind: 'property', … }] }
 */
export function complete(source: string, offset: number, options?: CheckOptions): Completions {
  const at = Math.max(0, Math.min(Math.trunc(offset) || 0, source.length));
  return withSetup(options, (setup) => completionsAt(source, at, setup)) ?? { from: at, to: at, items: [] };
}
