// The lexer's tags, in a text where one may be half typed.
import { Lexer } from '../lexer/lexer';
import type { Tag } from '../lexer/token';
import type { Setup } from './setup';

function shift(tag: Tag, offset: number): void {
  for (const span of [tag, tag.content, ...tag.tokens]) {
    span.start += offset;
    span.end += offset;
  }
}

/** Where the next tag opens, if the lexer took it for more of this one. */
function swallowedAt({ tokens, end }: Tag, source: string, opener: string): number | undefined {
  const last = tokens.at(-2);
  // A token with a reason is quoted text, in which an opener is none.
  if (last?.kind !== 'invalid' || last.value) return undefined;
  const at = source.indexOf(opener, last.start);
  return at >= 0 && at + opener.length < end ? at : undefined;
}

/** A tag whose closer is not typed yet is `unclosed`, and ends where the next one opens. */
export function tagsIn(source: string, { opener, closer }: Setup): Tag[] {
  const lexerAt = (start: number) => new Lexer(source.slice(start), opener, closer, () => undefined);
  const tags: Tag[] = [];
  for (let offset = 0, lexer = lexerAt(0); ; ) {
    lexer.text();
    const tag = lexer.tag();
    if (!tag) return tags;
    if (offset) shift(tag, offset);
    if (tag.kind === 'unclosed') tag.content.end = source.length;
    const next = swallowedAt(tag, source, opener);
    if (next === undefined) {
      tags.push(tag);
      continue;
    }
    const tokens = [...tag.tokens.slice(0, -2), ...tag.tokens.slice(-1)];
    tags.push({ ...tag, kind: 'unclosed', tokens, content: { ...tag.content, end: next }, end: next });
    offset = next;
    lexer = lexerAt(next);
  }
}
