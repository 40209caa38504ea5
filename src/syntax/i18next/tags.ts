// Finds the tags that `Trans` reads, and lowers each so that it stays text unless the data has a wrapper of its name.
import type { Expression, NamedArgument, Statement } from '../../ast/nodes';
import type { Span } from '../../diagnostics/error';
import { call, coalesce, literal } from '../nodes';
import { isPlaceholder, type MessageSource, type Placeholder } from './message';
import { lowerPlaceholder, lowerText } from './values';

export interface Tag extends Span {
  name: string;
  kind: 'opening' | 'closing' | 'empty';
}

export const TAG = /<(\/?)([\p{L}\p{N}_][\p{L}\p{N}_.:-]*)(?:[\s/](?:[^<>"']|"[^"<]*"|'[^'<]*')*)?>/gu;
const ATTRIBUTE = /\s([\w:-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+?)(?=\s|\/?>)))?/dg;

/** HTML needs no slash in these. */
const VOID = /^(br|hr|img|input|wbr)$/;
/** What these hold is no prose, and escaping by place has to see them. */
const CODE = /^(script|style)$/i;

/** The tags outside `nestings` that are empty or have a partner, in order. Any other is text. */
export function findTags({ masked, context }: MessageSource, nestings: readonly Span[]): Tag[] {
  const tags: Tag[] = [];
  const open: Tag[] = [];
  const openCounts = new Map<string, number>();
  const adjust = ({ name }: Tag, change: number) => openCounts.set(name, (openCounts.get(name) ?? 0) + change);
  const abandon = (tag: Tag) => VOID.test(tag.name) && tags.push({ ...tag, kind: 'empty' });
  let next = 0;
  for (const { 0: whole, 1: slash, 2: name = '', index: start } of masked.matchAll(TAG)) {
    const end = start + whole.length;
    const tag: Tag = { name, kind: slash ? 'closing' : whole.endsWith('/>') ? 'empty' : 'opening', start, end };
    context.count(8, tag);
    while ((nestings[next]?.end ?? Infinity) <= start) next++;
    if (CODE.test(name) || (nestings[next]?.start ?? Infinity) < end) continue;
    if (tag.kind === 'empty') tags.push(tag);
    else if (tag.kind === 'opening') {
      open.push(tag);
      adjust(tag, 1);
    } else if (openCounts.get(name)) {
      let partner = open.pop() as Tag;
      for (; partner.name !== name; partner = open.pop() as Tag) {
        adjust(partner, -1);
        abandon(partner);
      }
      adjust(partner, -1);
      tags.push(partner, tag);
    }
  }
  open.forEach(abandon);
  return tags.sort((left, right) => left.start - right.start);
}

/** A tag that stays text keeps a missing placeholder, so its attributes must not fail for one. */
const orAsWritten = (source: MessageSource, placeholder: Placeholder): Expression =>
  coalesce(lowerPlaceholder(source, placeholder), literal(source.slice(placeholder), placeholder));

function attributesOf(source: MessageSource, tag: Tag): NamedArgument[] {
  const attributes = new Map<string, NamedArgument>();
  for (const match of source.masked.slice(tag.start, tag.end).matchAll(ATTRIBUTE)) {
    const name = match[1] as string;
    const [from = 0, to = 0] = match.indices?.slice(2).find(Boolean) ?? [];
    const span = { start: tag.start + from, end: tag.start + to };
    source.context.count(2, span);
    attributes.set(name, { name, value: lowerText(source, span, undefined, orAsWritten), ...span });
  }
  return [...attributes.values()];
}

/**
 * Binds a wrapper and pipes the body into it: the data's, or else one that puts the tag's own text around the body.
 * `lowerPlain` lowers a stretch that holds only text and placeholders.
 */
export function lowerTag(
  source: MessageSource,
  opening: Tag,
  closing: Tag | undefined,
  body: Statement[],
  lowerPlain: (span: Span) => Statement[],
): Statement[] {
  const span = { start: opening.start, end: (closing ?? opening).end };
  const text = (value: string) => literal(value, opening);
  const hasValues = source.pieces(opening).some(isPlaceholder);
  const around = [hasValues ? '' : source.slice(opening), closing ? source.slice(closing) : ''];
  const named = attributesOf(source, opening);
  // No placeholder can name it, so it hides none of the data.
  const name = `<${opening.name}>`;
  const tag: Statement = {
    type: 'let',
    name,
    value: call('i18next:tag', [opening.name, ...around].map(text), opening),
    body: [{ type: 'wrap', name, args: [], ...(named.length > 0 && { named }), body, tag: true, ...span }],
    ...span,
  };
  if (!hasValues) return [tag];
  // The values in its attributes are escaped as any others are.
  const test = call('i18next:wraps', [text(opening.name)], opening);
  return [{ type: 'if', branches: [{ test, body: [] }], otherwise: lowerPlain(opening), ...span }, tag];
}
