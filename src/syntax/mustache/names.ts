import type { Expression } from '../../ast/nodes';
import type { Span } from '../../diagnostics/error';
import type { ReadContext } from '../../parser/syntax';
import { coalesce, member, payForPath, variable } from '../nodes';

const LOOP_NAME = /^@(index|first|last)$/;

/** What the first key of a name stands for. */
type Root = (key: string, span: Span) => Expression;

/** name = "." | key { "." key } */
export function readPath(
  name: string,
  start: number,
  context: ReadContext,
  dottedKeys: boolean,
  root: Root = variable,
): Expression {
  const span = { start, end: start + name.length };
  if (name === '.') return { type: 'this', ...span };
  let keyCount = 1;
  for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) keyCount += 1;
  payForPath(context, keyCount, span);

  const [first = '', ...keys] = name.split('.');
  let end = start + first.length;
  let path = root(first, { start, end });
  for (const key of keys) {
    end += 1 + key.length;
    path = member(path, key, end);
  }
  return dottedKeys && keys.length ? coalesce(path, variable(name, span)) : path;
}

/** A path that may also start with `this`, `@index`, `@first` or `@last`. */
export function readName(name: string, start: number, context: ReadContext, dottedKeys: boolean): Expression {
  return readPath(name, start, context, dottedKeys, (key, span) => {
    if (key === 'this') return { type: 'this', ...span };
    return LOOP_NAME.test(key) ? member(variable('@loop', span), key.slice(1), span.end) : variable(key, span);
  });
}
