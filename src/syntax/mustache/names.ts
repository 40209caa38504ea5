import type { Expression } from '../../ast/nodes';
import type { ReadContext } from '../../parser/syntax';
import { coalesce, member, payForPath, variable } from '../nodes';

const LOOP_NAME = /^@(index|first|last)$/;

/** name = "." | ( "this" | "@index" | "@first" | "@last" | key ) { "." key } */
export function readName(name: string, start: number, context: ReadContext, dottedKeys: boolean): Expression {
  const span = { start, end: start + name.length };
  if (name === '.') return { type: 'this', ...span };
  let keyCount = 1;
  for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) keyCount += 1;
  payForPath(context, keyCount, span);

  const [first = '', ...keys] = name.split('.');
  let end = start + first.length;
  let path: Expression = first === 'this' ? { type: 'this', start, end } : variable(first, { start, end });
  if (LOOP_NAME.test(first)) path = member(variable('@loop', path), first.slice(1), end);
  for (const key of keys) {
    end += 1 + key.length;
    path = member(path, key, end);
  }
  return dottedKeys && keys.length ? coalesce(path, variable(name, span)) : path;
}
