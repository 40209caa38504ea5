// Lowers what a placeholder holds: `name, format(option: value; …), format`.
import type { Expression, NamedArgument } from '../../ast/nodes';
import type { Span } from '../../diagnostics/error';
import { coalesce, literal, member, payForPath, variable } from '../nodes';

import { isPlaceholder, type MessageSource, type Placeholder } from './message';

/** A call of a format, without the value. */
export interface Format extends Span {
  name: string;
  args: Expression[];
  named?: NamedArgument[];
}

export const BUILT_IN = ['number', 'currency', 'datetime', 'relativetime', 'list'];

/** The option that a format's one bare argument stands for: `currency(USD)`. */
const BARE_OPTIONS = new Map([
  ['currency', 'currency'],
  ['relativetime', 'range'],
]);

function optionValue(written: string): string | number | boolean {
  const text = written.trim().replace(/^'(.*)'$/s, '$1');
  if (text === 'true' || text === 'false') return text === 'true';
  return /^[+-]?\d{1,15}(\.\d*)?$/.test(text) ? Math.trunc(Number(text)) : text;
}

function optionsOf(format: string, written: string, span: Span): NamedArgument[] {
  const bare = !written.includes(':') && BARE_OPTIONS.get(format);
  const options = new Map<string, string>();
  for (const option of bare ? [`${bare}:${written}`] : written.split(';')) {
    const [name = '', ...value] = option.split(':');
    if (name.trim() && value.join('').trim()) options.set(name.trim(), value.join(':'));
  }
  return [...options].map(([name, value]) => ({ name, value: literal(optionValue(value), span), ...span }));
}

/** The formats in a span. `subject` is the name that the data's `formatParams` knows the value by. */
export function formatsIn(source: MessageSource, { start, end }: Span, subject: string): Format[] {
  const { context } = source;
  // A comma in brackets belongs to an option.
  const written = [...source.slice({ start, end }).matchAll(/([^,(\s][^,(]*)(?:\(([^)]*)\)?)?/g)];
  context.nest(written.length, { start, end });
  return written.map(({ 1: head = '', 2: options = '', index }) => {
    const span = source.trim({ start: start + index, end: start + index + head.length });
    const format = head.trim().toLowerCase();
    const named = optionsOf(format, options, span);
    context.count(2 + 2 * named.length, span);
    const isBuiltIn = BUILT_IN.includes(format);
    const names = isBuiltIn ? [] : context.functionNames();
    // i18next ignores the case of a format's name.
    const own = names.includes(head.trim()) ? undefined : names.find((name) => name.toLowerCase() === format);
    return {
      name: isBuiltIn ? `i18next:${format}` : (own ?? head.trim()),
      args: isBuiltIn ? [literal(subject, span)] : [],
      ...(named.length > 0 && { named }),
      ...span,
    };
  });
}

/** `a.b` is a path, or one key with a dot in it. */
function pathAt(source: MessageSource, span: Span): Expression {
  const name = source.slice(span);
  const [first = '', ...keys] = name.split('.');
  if (!keys.length) return variable(name, span);
  payForPath(source.context, keys.length + 1, span);
  let path: Expression = variable(first, { start: span.start, end: span.start + first.length });
  for (const key of keys) path = member(path, key, path.end + key.length + 1);
  return coalesce(variable(name, span), path);
}

export function lowerPlaceholder(source: MessageSource, { inner }: Placeholder): Expression {
  const comma = source.slice(inner).indexOf(',');
  const nameEnd = comma < 0 ? inner.end : inner.start + comma;
  const name = source.trim({ start: inner.start, end: nameEnd });
  return formatsIn(source, { start: nameEnd, end: inner.end }, source.slice(name)).reduce<Expression>(
    (value, format) => ({ type: 'call', ...format, args: [value, ...format.args] }),
    pathAt(source, name),
  );
}

/** Text that may hold placeholders, as one value. */
export function lowerText(
  source: MessageSource,
  span: Span,
  decode = (text: string) => text,
  lower = lowerPlaceholder,
): Expression {
  const items = source
    .pieces(span)
    .map((piece) => (isPlaceholder(piece) ? lower(source, piece) : literal(decode(source.slice(piece)), piece)));
  if (!items.length) return literal('', span);
  return items.length === 1 && items[0]?.type === 'literal' ? items[0] : { type: 'join', items, ...span };
}
