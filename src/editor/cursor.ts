// What is being typed in a tag of the native syntax, and how to finish that tag so that the parser accepts it.
import type { Tag, Token } from '../lexer/token';
import { tokenize } from '../lexer/tokenize';
import { spells, TagRoles } from './kinds';
import type { Setup } from './setup';
import { tagsIn } from './tags';

/** Stands in for the word at the cursor, so that its node can be found in the tree. */
export const PROBE = 'pipeletcursor';

/** No further text says anything of the word. */
const LOOKAHEAD = 500;

export interface Cursor {
  /** The word, or inside quotes their content. */
  from: number;
  to: number;
  isQuoted: boolean;
  /** The tag, cut off at the cursor. */
  tag: Tag;
  /** The template before the tag, with spaces for the tags that are never closed. */
  preceding: string;
  /** The tag's tokens on each side of the word. */
  before: Token[];
  after: Token[];
  /** The whole tag, in which the word is token number `before.length`. */
  roles: TagRoles;
}

function withoutUnclosed(source: string, tags: readonly Tag[]): string {
  let text = '';
  for (const { kind, start, end } of tags)
    if (kind === 'unclosed') text += source.slice(text.length, start) + ' '.repeat(end - start);
  return text + source.slice(text.length);
}

/** Whether a word here would come before the mark that says what the tag is, or into the middle of an operator. */
function splitsMark(source: string, offset: number, before: readonly Token[], next: Token, tag: Tag): boolean {
  const last = before.at(-1);
  if (!last) {
    const isBeforeMark = offset === tag.content.start && /[!~]/.test(source[offset] ?? '');
    return tag.kind === 'code' && (isBeforeMark || spells(next, '#', '/', '>'));
  }
  const [whole] = tokenize(source, last.start, Math.min(source.length, offset + 2), '', () => undefined);
  return last.kind === 'symbol' && (whole as Token).end > offset;
}

/** Nothing, if the cursor is in plain text or in a comment. */
export function cursorAt(source: string, offset: number, setup: Setup): Cursor | undefined {
  const { opener, closer } = setup;
  const typed = source.slice(0, offset);
  let tags = tagsIn(`${typed} ${closer}`, setup);
  let tag = tags.pop();
  if (tag && tag.start >= offset) return undefined;
  if (!tag || tag.end <= offset || tag.start + opener.length > offset || tag.kind === 'comment') return undefined;
  if ((tag.kind === 'partial' || tag.kind === 'layout') && !tag.name) {
    // The lexer knows a first argument only by its "=".
    tags = tagsIn(`${typed}= ${closer}`, setup);
    tag = tags.pop() as Tag;
  }

  const before = tag.tokens.filter(({ kind, start }) => kind !== 'end' && start < offset);
  const last = before.at(-1);
  const isQuoted = last?.kind === 'invalid' && !!last.value && source[last.start] !== '\\';
  const start = isQuoted || (last?.kind === 'name' && last.end === offset) ? (before.pop() as Token).start : offset;
  const after = tokenize(source, start, Math.min(source.length, offset + LOOKAHEAD), closer, () => undefined);
  const [word] = after as [Token];
  if (start === offset && splitsMark(source, offset, before, word, tag)) return undefined;
  let to = offset;
  if (isQuoted) {
    // A quote that is not closed yet would pair with one in a later tag.
    const rest = source.slice(offset, word.end);
    if (word.kind === 'string' && !rest.includes(closer) && !rest.includes('\n')) to = word.end - 1;
    after.splice(0, to === word.end - 1 ? 1 : after.length - 1);
  } else if ((word.kind === 'name' || word.kind === 'number') && word.start === start) {
    to = Math.max(offset, word.end);
    after.shift();
  }
  const probe: Token = { kind: isQuoted ? 'string' : 'name', value: PROBE, start, end: to };
  return {
    from: start + Number(isQuoted),
    to,
    isQuoted,
    tag,
    preceding: withoutUnclosed(source.slice(0, tag.start), tags),
    before,
    after,
    roles: new TagRoles([...before, probe, ...after], !tag.name),
  };
}

/** A bracket that is open at the cursor. */
interface Bracket {
  closer: string;
  /** It holds the arguments of a call. */
  isCall: boolean;
  hasNamed: boolean;
}

/** Innermost first. */
function openBrackets({ before }: Cursor): Bracket[] {
  const open: Bracket[] = [];
  for (const [index, token] of before.entries()) {
    const innermost = open.at(-1);
    if (spells(token, '(', '[')) {
      const isRound = token.value === '(';
      open.push({
        closer: isRound ? ')' : ']',
        isCall: isRound && before[index - 1]?.kind === 'name',
        hasNamed: false,
      });
    } else if (spells(token, ')', ']')) open.pop();
    else if (innermost && spells(token, '=')) innermost.hasNamed = true;
  }
  return open.reverse();
}

/** Whether the word may be the name of a named argument, or must be. */
export function argumentPlace(cursor: Cursor): 'may' | 'must' | undefined {
  const { before, after, tag, roles, isQuoted } = cursor;
  const [bracket] = openBrackets(cursor);
  if (isQuoted) return undefined;
  if (!bracket) return tag.name && (!before.length || roles.followsValue(before.length)) ? 'must' : undefined;
  if (!bracket.isCall || !spells(before.at(-1), '(', ',')) return undefined;
  return bracket.hasNamed || spells(after[0], '=') ? 'must' : 'may';
}

/** The template up to the cursor, with the probe for the word, and the tag finished. */
export function finished(cursor: Cursor, source: string, { closer }: Setup): string {
  const { preceding, tag, from, isQuoted, roles } = cursor;
  const word = isQuoted ? `"${PROBE}"` : argumentPlace(cursor) === 'must' ? `${PROBE}=0` : PROBE;
  const brackets = openBrackets(cursor).map((bracket) => bracket.closer);
  const header = roles.keyword === 'open' && roles.block === 'each' ? ' as item' : '';
  return `${preceding}${source.slice(tag.start, from - Number(isQuoted))}${word}${brackets.join('')}${header} ${closer}`;
}
