// Lines as mustache.js sees them: only LF ends one, and any number of tags may have one to themselves.
import type { Span } from '../../../diagnostics/error';
import type { Tag } from '../tags';

/** Where a tag stands in its line. */
export interface Standing extends Span {
  /** Its line prints nothing. The span then also covers the white space that goes with the tag. */
  isAlone: boolean;
  /** The text before it, if it is the first tag of its line. */
  lead?: string;
}

const PRINTING = ['', '&', '{'];

function inOrder(tags: readonly Tag[], ordered: Tag[] = []): Tag[] {
  for (const tag of tags) {
    ordered.push(tag);
    if (tag.children) inOrder(tag.children, ordered);
    // After a mistake, one tag may close several sections.
    if (tag.closer && tag.closer !== ordered.at(-1)) ordered.push(tag.closer);
  }
  return ordered;
}

/** The standing of every tag, those that close a section too. */
export function standingsOf(source: string, nested: readonly Tag[]): Map<Tag, Standing> {
  const tags = inOrder(nested);
  const standings = new Map<Tag, Standing>();
  /** The text between a tag and the one before it. */
  const gapBefore = (index: number) => source.slice(tags[index - 1]?.end ?? 0, tags[index]?.start);

  for (let first = 0, next = 1; first < tags.length; first = next++) {
    while (next < tags.length && !gapBefore(next).includes('\n')) next += 1;
    const before = gapBefore(first);
    const after = gapBefore(next);
    const lead = before.slice(before.lastIndexOf('\n') + 1);
    const trail = after.slice(0, after.indexOf('\n') + 1 || undefined);
    const line = tags.slice(first, next);
    const isAlone =
      !trail.trim() &&
      line.every(({ sigil }, index) => !PRINTING.includes(sigil) && !(index ? gapBefore(first + index) : lead).trim());
    for (const [index, tag] of line.entries()) {
      const start = isAlone && !index ? tag.start - lead.length : tag.start;
      const end = isAlone ? (line[index + 1]?.start ?? tag.end + trail.length) : tag.end;
      standings.set(tag, index ? { start, end, isAlone } : { start, end, isAlone, lead });
    }
  }
  return standings;
}

/** Puts `indent` before each line that starts after a line break in `text`, unless that line is empty. */
export function indented(text: string, indent: string): string {
  return indent ? text.replace(/\n(?!\n)/g, `\n${indent}`) : text;
}
