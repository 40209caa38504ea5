// Warns of blocks that do not do what they seem to: a `let` that nothing reads, and a layout without its ">".
import type { Expression, Let, Wrap } from '../../ast/nodes';
import { quote } from '../../diagnostics/error';
import type { Observer } from '../analysis';
import { operandsOf } from '../operands';
import type { Type } from '../schema';
import type { WarningContext } from './context';

function mentions(node: Expression, name: string): boolean {
  return node.type === 'variable' ? node.name === name : operandsOf(node).some((each) => mentions(each, name));
}

function unreadLet({ name, value, start }: Let, context: WarningContext): void {
  // It is there to fail, and prints nothing otherwise.
  if (value.type === 'call' && value.name === 'required') return;
  const { source } = context.current();
  const at = source.indexOf(name, source.indexOf('let', start) + 'let'.length);
  context.warnIfSound('unused-variable', { start: at, end: at + name.length }, () => {
    const advice = mentions(value, name)
      ? 'It keeps no running total. Use sum, as in "items | sum(item => item.price)".'
      : 'Put what needs it inside the block, or remove the block.';
    return `Nothing reads ${quote(name)}: a "let" names a value only inside its own block. ${advice}`;
  });
}

export function letWarnings(context: WarningContext): Observer<Type> {
  // A partial is walked for each of its callers.
  const unread = new Set<Let>();
  return {
    statement(node, bound) {
      if (node.type !== 'let' || bound?.isRead || unread.has(node)) return;
      unread.add(node);
      unreadLet(node, context);
    },
  };
}

/** Warns if a body that no known function takes is meant for a partial. Gives whether it did. */
export function warnOfLayout({ name, start }: Wrap, context: WarningContext): boolean {
  if (context.options.syntax || !context.hasPartial(name)) return false;
  const [opener, closer] = context.options.delimiters ?? ['{{', '}}'];
  const at = context.current().source.indexOf(name, start + opener.length);
  const reason = `${quote(name)} is a partial, not a function. To use it as a layout, write ${opener}#> ${name}${closer}.`;
  context.warn('unknown-function', { start: at, end: at + name.length }, () => reason);
  return true;
}
