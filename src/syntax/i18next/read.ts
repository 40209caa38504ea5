// Puts a message's text, placeholders, nestings and tags together.
import type { Statement } from '../../ast/nodes';
import type { Span } from '../../diagnostics/error';
import type { ReadContext } from '../../parser/syntax';
import { print } from '../nodes';
import { isPlaceholder, MessageSource } from './message';
import { findNestings, lowerNesting } from './nesting';
import { findTags, lowerTag, type Tag } from './tags';
import { lowerPlaceholder } from './values';

/** A tag makes two blocks, one inside the other. */
const LEVELS_PER_TAG = 2;

export function readMessage(text: string, context: ReadContext): Statement[] {
  const source = new MessageSource(text, context);
  const lowerPlain = (span: Span): Statement[] =>
    source
      .pieces(span)
      .map((piece) =>
        isPlaceholder(piece)
          ? { ...print(lowerPlaceholder(source, piece), piece), ...(piece.isRaw && { raw: true }) }
          : { type: 'text', value: source.slice(piece), ...piece },
      );

  const nestings = findNestings(source);
  const marks: (Span | Tag)[] = [...nestings, ...findTags(source, nestings)];
  const outer: { opening: Tag; body: Statement[] }[] = [];
  let body: Statement[] = [];
  let at = 0;
  const add = (statements: Statement[]) => {
    for (const statement of statements) body.push(statement);
  };
  for (const mark of marks.sort((left, right) => left.start - right.start)) {
    add(lowerPlain({ start: at, end: mark.start }));
    at = mark.end;
    if (!('kind' in mark)) body.push(lowerNesting(source, mark));
    else if (mark.kind === 'empty') add(lowerTag(source, mark, undefined, [], lowerPlain));
    else if (mark.kind === 'opening') {
      context.nest(LEVELS_PER_TAG * outer.push({ opening: mark, body }), mark);
      body = [];
    } else {
      const inner = body;
      const parent = outer.pop() as (typeof outer)[number];
      body = parent.body;
      add(lowerTag(source, parent.opening, mark, inner, lowerPlain));
    }
  }
  add(lowerPlain({ start: at, end: text.length }));
  return body;
}
