// Warns of what looks like a tag and is printed as it stands: one inside quotes, and one of Liquid's.
import type { Expression, Statement, Text } from '../../ast/nodes';
import { charge } from '../../eval/run/limits';
import { textSize } from '../../values/size';
import type { Observer, Visit } from '../analysis';
import { textIn } from '../operands';
import type { Type } from '../schema';
import type { WarningContext } from './context';

/** What a tag holds, near enough to tell it from braces in prose or JSON. */
const CODE = /^~?\s*[#/>]?\s*[\p{L}_$]/u;
const LIQUID_TAG = /\{%-?\s*(\w+\b|#)(?:(?!\{%|%\})[\s\S]){0,1000}%\}/g;

/** What stands for each of Liquid's tags. */
const COUNTERPARTS: readonly (readonly [RegExp, string])[] = [
  [/^if$/, '#if test'],
  [/^unless$/, '#if !test'],
  [/^elsif$/, 'else if test'],
  [/^else$/, 'else'],
  [/^end(if|unless)$/, '/if'],
  [/^for$/, '#each items as item'],
  [/^endfor$/, '/each'],
  [/^case$/, '#match value'],
  [/^when$/, 'when value'],
  [/^endcase$/, '/match'],
  [/^(assign|capture)$/, '#let name = value'],
  [/^(include|render)$/, '> name'],
  [/^layout$/, '#> name'],
  [/^(comment|#)$/, '! comment'],
];

/** Whether the text is looked for or compared with, as by a template that fills in another's tags. */
function isSought(node: Expression, parent: Expression | Statement): boolean {
  if (parent.type === 'call') return (parent.name === 'replace' || parent.name === 'split') && parent.args[1] === node;
  if (parent.type === 'wrap') return parent.name === 'replace' && parent.args[0] === node;
  if (parent.type === 'include') return parent.name === node;
  return parent.type === 'binary' || parent.type === 'match' || parent.type === 'member';
}

export function inertWarnings(context: WarningContext): Observer<Type> {
  const [opener, closer] = context.options.delimiters ?? ['{{', '}}'];

  function quotedTag({ node, parent }: Visit<Type>): void {
    const text = textIn(node) ?? '';
    const start = text.indexOf(opener);
    const end = start < 0 ? -1 : text.indexOf(closer, start + opener.length);
    if (end < 0 || !CODE.test(text.slice(start + opener.length, end)) || isSought(node, parent)) return;
    // Printing a quoted tag and nothing else is a way to show one.
    if (parent.type === 'print' && start === 0 && end + closer.length === text.length) return;
    const advice = `Join the pieces with "+", as in "for " + name. For plural forms with tags, write ${opener}#match count | pluralForm${closer}.`;
    context.warn('syntax', node, () => `A tag inside quoted text is printed as it is written. ${advice}`);
  }

  function liquidTags(node: Text): void {
    const written = context.current().source.slice(node.start, node.end);
    if (!written.includes('{%')) return;
    charge(context.budget, textSize(written));
    for (const { 0: tag, 1: name = '', index } of written.matchAll(LIQUID_TAG)) {
      const start = node.start + index;
      context.warn('syntax', { start, end: start + tag.length }, () => {
        const ours = COUNTERPARTS.find(([theirs]) => theirs.test(name))?.[1];
        const advice = ours ? `Write ${opener}${ours}${closer}.` : `Blocks are written ${opener}#if test${closer}.`;
        return `"{% … %}" is a Liquid tag, and is printed as it is written. ${advice}`;
      });
    }
  }

  return {
    expression: quotedTag,
    statement(node) {
      if (node.type === 'text' && !opener.startsWith('{%') && opener !== '{') liquidTags(node);
    },
  };
}
