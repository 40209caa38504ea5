// Highlighting for the other syntaxes. They share no lexer, so it comes from the spans of the tree.
import type { Expression, Statement } from '../ast/nodes';
import type { Span } from '../diagnostics/error';
import { readTemplate } from '../parser/read';
import { isObject } from '../values/kinds';
import type { TemplateToken, TokenKind } from './kinds';
import type { Setup } from './setup';

function* nodesIn(tree: unknown): Generator<Expression | Statement> {
  const pending = [tree];
  while (pending.length) {
    const node = pending.pop();
    if (!isObject(node)) continue;
    if ('type' in node) yield node as Expression | Statement;
    for (const inner of Object.values(node)) pending.push(inner);
  }
}

/** A name is looked for this far into its node, which may be a whole block. */
const REACH = 200;

/** Where a node's own word is written. A reader also makes nodes that nobody wrote. */
function wordOf(node: Expression | Statement, source: string): TemplateToken | undefined {
  const find = (word: string, kind: TokenKind, isLast = false): TemplateToken | undefined => {
    const from = isLast ? Math.max(node.start, node.end - REACH) : node.start;
    const written = source.slice(from, Math.min(node.end, from + REACH));
    const at = isLast ? written.lastIndexOf(word) : written.indexOf(word);
    const around = (written[at - 1] ?? '') + (written[at + word.length] ?? '');
    const isWhole = word && at >= 0 && !/[\p{L}\p{N}]/u.test(around);
    return isWhole ? { start: from + at, end: from + at + word.length, kind } : undefined;
  };
  if (node.type === 'variable') return find(node.name, 'variable');
  if (node.type === 'call') return find(node.name.replace(/^.*\//, ''), 'formatter');
  if (node.type === 'member' && node.key.type === 'literal')
    return find(String(node.key.value), node.object.type === 'this' ? 'variable' : 'property', true);
  if (node.type === 'include' && node.name.type === 'literal') return find(String(node.name.value), 'partial');
  return undefined;
}

/** All that is neither a word nor plain text belongs to a tag. */
export function treeTokens(source: string, { options }: Setup): TemplateToken[] {
  let isBroken = false;
  const collect = () => {
    isBroken = true;
  };
  const known: (Span & { kind?: TokenKind })[] = [];
  for (const node of nodesIn(readTemplate(source, options, { collect }).body)) {
    const stretch = node.type === 'text' ? { start: node.start, end: node.end } : wordOf(node, source);
    if (stretch) known.push(stretch);
  }
  known.sort((one, other) => one.start - other.start);

  const found: TemplateToken[] = [];
  let position = 0;
  for (const { start, end, kind } of [...known, { start: source.length, end: source.length, kind: undefined }]) {
    if (start < position) continue;
    const between = source.slice(position, start);
    // A reader skips what it cannot read, and that may be plain text.
    if (between.trim() && !isBroken)
      found.push({
        start: start - between.trimStart().length,
        end: position + between.trimEnd().length,
        kind: 'delimiter',
      });
    if (kind) found.push({ start, end, kind });
    position = end;
  }
  return found;
}
