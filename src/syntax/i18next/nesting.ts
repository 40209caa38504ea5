// Finds `$t(key, {"option": value}, format)`, and lowers it to an include.
import type { Expression, NamedArgument, Statement } from '../../ast/nodes';
import type { Span } from '../../diagnostics/error';
import { binary, literal } from '../nodes';
import { isPlaceholder, type MessageSource } from './message';
import { formatsIn, lowerPlaceholder, lowerText } from './values';

const OPENING = '$t(';

/** The end of the nesting that opens at `start`. It may hold quotes and one level of brackets; otherwise it is text. */
function endOf({ masked, context }: MessageSource, start: number): number | undefined {
  let depth = 1;
  let at = start + OPENING.length;
  for (; at < masked.length && depth > 0 && depth < 3; at++) {
    const character = masked[at] as string;
    if (character === '"' || character === "'") {
      const closing = masked.indexOf(character, at + 1);
      at = closing < 0 ? masked.length : closing;
    } else depth += Number(character === '(') - Number(character === ')');
  }
  // Paid for, since the next opening may look through the same text again.
  context.count(1 + ((at - start) >> 4), { start, end: start + OPENING.length });
  return depth ? undefined : at;
}

export function findNestings(source: MessageSource): Span[] {
  const found: Span[] = [];
  for (let start = source.masked.indexOf(OPENING); start >= 0; ) {
    const end = endOf(source, start);
    if (end) found.push({ start, end });
    start = source.masked.indexOf(OPENING, end ?? start + 1);
  }
  return found;
}

/** option = quoted ":" ( quoted | list | word ), and then a comma or the closing brace. */
const OPTION = /\s*("(?:[^"\\]|\\.)*")\s*:\s*("(?:[^"\\]|\\.)*"|\[[^\]]*\]|[^\s,{}"]+)\s*(?:,|\}$)/y;

function constantOf(value: unknown, span: Span): Expression {
  if (Array.isArray(value)) return { type: 'list', items: value.map((item) => constantOf(item, span)), ...span };
  if ((typeof value === 'object' && value) || (typeof value === 'number' && !Number.isFinite(value)))
    throw new SyntaxError();
  return literal(value as string | number | boolean | null, span);
}

function optionValue(source: MessageSource, name: string, written: string, span: Span): Expression {
  if (written.startsWith('"'))
    return lowerText(source, { start: span.start + 1, end: span.end - 1 }, (text) => JSON.parse(`"${text}"`));
  const first = source.pieces(span).find(isPlaceholder);
  if (!first) return constantOf(JSON.parse(written), span);
  if (first.end - first.start < written.length) throw new SyntaxError();
  const value = lowerPlaceholder(source, first);
  // Without quotes the JSON holds a number, even where the data has its digits as text.
  return name === 'count' ? binary(value, '*', literal(1, span)) : value;
}

/** Throws a `SyntaxError` for what is no JSON, or cannot be an argument. */
function parseOptions(source: MessageSource, { start, end }: Span): NamedArgument[] {
  const masked = source.masked.slice(start, end);
  const json = masked.includes('"') ? masked : masked.replaceAll("'", '"');
  if (/^\{\s*\}$/.test(json)) return [];
  const options = new Map<string, NamedArgument>();
  const pattern = new RegExp(OPTION);
  for (pattern.lastIndex = 1; pattern.lastIndex < json.length; ) {
    const match = pattern.exec(json);
    if (!match) throw new SyntaxError();
    const [whole, quotedName = '', written = ''] = match;
    const valueEnd = start + match.index + whole.slice(0, -1).trimEnd().length;
    const span = { start: valueEnd - written.length, end: valueEnd };
    const name: string = JSON.parse(quotedName);
    source.context.count(2 + (written.length >> 1), span);
    options.set(name, { name, value: optionValue(source, name, written, span), ...span });
  }
  return [...options.values()];
}

function optionsIn(source: MessageSource, span: Span): NamedArgument[] {
  try {
    return parseOptions(source, span);
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    source.context.report('The options of $t must be JSON without inner objects, such as {"count": {{n}} }.', span);
    return [];
  }
}

export function lowerNesting(source: MessageSource, span: Span): Statement {
  const start = span.start + OPENING.length;
  const end = span.end - 1;
  const inner = source.masked.slice(start, end);
  const comma = inner.indexOf(',');
  const keyEnd = comma < 0 ? end : start + comma;
  const rest = source.trim({ start: Math.min(keyEnd + 1, end), end });
  const hasOptions = rest.start < end && source.masked[rest.start] === '{';
  const optionsEnd = !hasOptions ? keyEnd : inner.includes('}', comma) ? start + inner.lastIndexOf('}') + 1 : end;
  const args = hasOptions ? optionsIn(source, { start: rest.start, end: optionsEnd }) : [];
  const key = source.trim({ start, end: keyEnd });
  return formatsIn(source, { start: optionsEnd, end }, source.slice(key)).reduce<Statement>(
    (body, format) => ({ type: 'wrap', ...format, body: [body] }),
    { type: 'include', name: lowerText(source, key), ...(args.length > 0 && { args }), ...span },
  );
}
