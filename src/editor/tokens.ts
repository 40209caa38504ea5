import type { CheckOptions } from '../check/check';
import type { Tag } from '../lexer/token';
import { TagRoles, type TemplateToken, type TokenKind } from './kinds';
import { type Setup, withSetup } from './setup';
import { tagsIn } from './tags';
import { treeTokens } from './tree-tokens';

/** What leads up to the name of a partial or a layout, or to that in a closing tag. */
export const MARK = /^(\s*)((?:#\s*)?>|\/)\s*/;

/** `layouts` holds the names of those opened so far, and gains this tag's. */
function tokensOfTag(tag: Tag, source: string, layouts: Set<string>): TemplateToken[] {
  const { start, end, content, tokens: lexed } = tag;
  const written = source.slice(content.start, content.end);
  if (written.startsWith('!')) return [{ start, end, kind: 'comment' }];
  const found: TemplateToken[] = [];
  const add = (from: number, to: number, kind: TokenKind) => to > from && found.push({ start: from, end: to, kind });
  add(start, content.start, 'delimiter');

  const [lead = '', space = '', mark = ''] = MARK.exec(written) ?? [];
  const isPartial = mark.endsWith('>') && (tag.kind === 'unclosed' ? !lexed.length : tag.kind !== 'code');
  const endsLayout = mark === '/' && layouts.has(written.slice(lead.length).trimEnd());
  if (isPartial || endsLayout) {
    const nameStart = content.start + lead.length;
    const name = source.slice(nameStart, (isPartial ? lexed[0]?.start : undefined) ?? content.end).trimEnd();
    add(content.start + space.length, content.start + space.length + mark.length, 'keyword');
    add(nameStart, nameStart + name.length, 'partial');
    if (tag.kind === 'layout') layouts.add(name);
  }
  const roles = new TagRoles(lexed, !isPartial);
  for (let index = 0; !endsLayout && index < lexed.length - 1; index++) {
    const token = lexed[index] as Tag['tokens'][number];
    const kind = roles.kindAt(index);
    // The lexer stops at quoted text that it cannot read.
    const isBroken = token.kind === 'invalid' && kind === 'string';
    add(token.start, isBroken ? content.end : Math.min(token.end, content.end), kind);
  }
  add(content.end, end, 'delimiter');
  return found;
}

export function tokensIn(source: string, setup: Setup): TemplateToken[] {
  if (setup.options.syntax) return treeTokens(source, setup);
  const layouts = new Set<string>();
  return tagsIn(source, setup).flatMap((tag) => tokensOfTag(tag, source, layouts));
}

/**
 * The stretches of a template to highlight, in order and without overlap. Plain text has none.
 *
 * @example
 * tokens('Hi {{ name }}').map(({ kind }) => kind); // ['delimiter', 'variable', 'delimiter']
 */
export function tokens(source: string, options?: CheckOptions): TemplateToken[] {
  return withSetup(options, (setup) => tokensIn(source, setup)) ?? [];
}
