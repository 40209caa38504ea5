import type { Token } from './token';

// Editors and translators' tools insert no-break spaces, zero-width spaces and direction marks.
const SPACE = /[\s\u0085\u180e\u200b\u200e\u200f\u2060]+/y;
const NAME_START = /[\p{ID_Start}]/uy;
const NAME_PART = /\p{ID_Continue}|\u200c|\u200d/uy;
const NUMBER = /\d+(\.\d+)?(e[+-]?\d+)?/iy;
const DIGITS = /\d+/y;
const SYMBOL = /=>|[=!]==?|[<>]=|\?[?.]|\|\||&&|[-+*/%<>!?:|.,=()[\]#]/y;
const BLANK = 0x20;
const LAST_ASCII = 0x7f;
const ESCAPE = /\\(u[\da-f]{4}|[\s\S])/gi;
const ESCAPED = '"\'\\/bfnrt';
const UNESCAPED = '"\'\\/\b\f\n\r\t';

/** A straight quote is closed only by itself, so that curly ones can be text inside it. */
function closersOf(character: string): string {
  if (character === '"' || character === "'") return character;
  if (character.charCodeAt(0) <= LAST_ASCII) return '';
  return '“”„'.includes(character) ? '“”"' : '‘’'.includes(character) ? "‘’'" : '';
}

/** The end of a sticky pattern's match at `start`, which is `start` if there is none. */
function matchEnd(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : start;
}

// By code, which is quicker than comparing characters as text.
const isDigit = (code: number) => code >= 0x30 && code <= 0x39;
/** `a` to `z`, `A` to `Z`, `_` and `$`. */
const isLetter = (code: number) =>
  (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f || code === 0x24;

function nameEnd(source: string, start: number, closer: string): number {
  const closerCode = closer ? closer.charCodeAt(0) : -1;
  let end = start;
  while (end < source.length) {
    const code = source.charCodeAt(end);
    // A closer such as `$` or `__` could pass for part of a name.
    if (code === closerCode && source.startsWith(closer, end)) break;
    const isPlain = isLetter(code) || (end > start && isDigit(code));
    const next =
      code > LAST_ASCII ? matchEnd(end > start ? NAME_PART : NAME_START, source, end) : end + Number(isPlain);
    if (next === end) break;
    end = next;
  }
  return end;
}

function quoted(source: string, start: number, closers: string): Token {
  let end = start + 1;
  let hasEscapes = false;
  for (; end < source.length; end++) {
    const character = source[end] as string;
    if (character === closers || (closers.length > 1 && closers.includes(character))) break;
    if (character !== '\\') continue;
    hasEscapes = true;
    end += 1;
  }
  if (end >= source.length) return { kind: 'invalid', value: 'This quote is never closed.', start, end: start + 1 };
  const token: Token = { kind: 'string', value: source.slice(start + 1, end), start, end: end + 1 };
  if (!hasEscapes) return token;
  let invalid: Token | undefined;
  token.value = token.value.replace(ESCAPE, (written, code: string, offset: number) => {
    const character =
      code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : UNESCAPED[ESCAPED.indexOf(code)];
    const value = 'Unknown escape. Write a backslash as \\\\.';
    if (!character) invalid ??= { kind: 'invalid', value, start: start + 1 + offset, end: start + 3 + offset };
    return character ?? written;
  });
  return invalid ?? token;
}

function tokenAt(source: string, start: number, closer: string, previous: Token | undefined): Token {
  const character = source[start] as string;
  let kind: Token['kind'] = 'name';
  let end = nameEnd(source, start, closer);
  if (end === start) {
    const closers = closersOf(character);
    if (closers) return quoted(source, start, closers);
    kind = isDigit(source.charCodeAt(start)) ? 'number' : 'symbol';
    // After a dot, `0.1` is two positions.
    const isPosition = previous?.kind === 'symbol' && previous.value.endsWith('.');
    end = matchEnd(kind === 'symbol' ? SYMBOL : isPosition ? DIGITS : NUMBER, source, start);
  }
  return end > start
    ? { kind, value: source.slice(start, end), start, end }
    : { kind: 'invalid', value: '', start, end: end + 1 };
}

/**
 * Reads tokens from `start` up to a closer outside quotes and brackets, an invalid token or `limit`.
 * `count` is called for each token, to bound their memory.
 */
export function tokenize(
  source: string,
  start: number,
  limit: number,
  closer: string,
  count: (token: Token) => void,
): Token[] {
  const tokens: Token[] = [];
  let position = start;
  let brackets = 0;
  let token: Token | undefined;
  while (token?.kind !== 'invalid') {
    while (source[position] === ' ') position += 1;
    const code = source.charCodeAt(position);
    if (code < BLANK || code >= LAST_ASCII) position = matchEnd(SPACE, source, position);
    const mayClose = source[position] === closer[0] || source[position] === '~';
    const isCloser = mayClose && closer && source.startsWith(closer, position + Number(source[position] === '~'));
    if (position >= limit || (isCloser && brackets <= 0)) break;
    token = tokenAt(source, position, brackets > 0 ? '' : closer, token);
    // A closer that is no token ends the tag even inside a bracket, which is then reported as unclosed.
    if (token.kind === 'invalid' && isCloser) break;
    if (token.end > limit) token = { kind: 'invalid', value: '', start: position, end: limit };
    if (token.kind === 'symbol' && (token.value === '(' || token.value === '[')) brackets += 1;
    if (token.kind === 'symbol' && (token.value === ')' || token.value === ']')) brackets -= 1;
    count(token);
    tokens.push(token);
    position = token.end;
  }
  tokens.push({ kind: 'end', value: '', start: position, end: position });
  return tokens;
}
