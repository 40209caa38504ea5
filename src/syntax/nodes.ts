import type { Binary, Call, Expression, Literal, Logical, Print, Statement, Variable } from '../ast/nodes';
import type { Span } from '../diagnostics/error';
import type { ReadContext } from '../parser/syntax';

export function literal(value: Literal['value'], { start, end }: Span): Literal {
  return { type: 'literal', value, start, end };
}

export function variable(name: string, { start, end }: Span): Variable {
  return { type: 'variable', name, start, end };
}

export function call(name: string, args: Expression[], { start, end }: Span): Call {
  return { type: 'call', name, args, start, end };
}

export function print(value: Expression, { start, end }: Span): Print {
  return { type: 'print', value, start, end };
}

export function binary(left: Expression, operator: Binary['operator'], right: Expression): Binary {
  return { type: 'binary', operator, left, right, start: left.start, end: left.end };
}

/** `left ?? right` */
export function coalesce(left: Expression, right: Expression): Logical {
  return { type: 'logical', operator: '??', left, right, start: left.start, end: left.end };
}

/** `value ?? ""` */
export function orEmpty(value: Expression): Logical {
  return coalesce(value, literal('', value));
}

/** `object[key]`, for a path that ends at `end`. */
export function member(object: Expression, key: string, end: number): Expression {
  const span = { start: object.start, end };
  return { type: 'member', object, key: literal(key, span), ...span };
}

/** Pays for a path of this many keys. Each key nests the tree one level deeper. */
export function payForPath(context: ReadContext, keys: number, span: Span): void {
  context.nest(keys, span);
  context.count(2 * keys, span);
}

/** Adds text to a body, merged with any text before it. */
export function appendText(body: Statement[], value: string, start: number, end: number): void {
  if (!value) return;
  const last = body.at(-1);
  if (last?.type === 'text') {
    last.value += value;
    last.end = end;
  } else {
    body.push({ type: 'text', value, start, end });
  }
}
