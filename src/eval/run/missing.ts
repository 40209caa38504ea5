// Where the data lacks a value, and the error that says so.
import { quote, type Span, type TemplateError } from '../../diagnostics/error';
import { errorAt, type Origin } from '../../diagnostics/position';
import { didYouMean, LONGEST_NAME, MOST_CANDIDATES } from '../../diagnostics/suggest';
import { Missing } from '../../values/missing';
import { namesIn } from '../../values/read';
import { findFunction } from '../../values/tables';
import { charge } from './limits';
import type { Run } from './run';

/** Where a missing value was asked for. */
export interface Where {
  origin: Origin;
  /** The whole path, and its name if it is a plain variable. */
  node: Span & { name?: string };
  /** Where the path broke off. */
  holder: unknown;
}

export function missingAt(origin: Origin, node: Where['node'], holder: unknown, key: string | number): Missing<Where> {
  return new Missing(key, { origin, node, holder });
}

export function pathOf({ where: { origin, node } }: Missing<Where>): string {
  return node.name ?? origin.source.slice(node.start, node.end);
}

/** Suggests one of `names`, and pays for it: comparing two names takes the square of their length. */
export function suggest(run: Run, name: string, names: readonly string[]): string {
  charge(run, (Math.min(names.length, MOST_CANDIDATES) * Math.min(name.length, LONGEST_NAME) ** 2) >> 1);
  return didYouMean(name, names);
}

const textBefore = (source: string, { start }: Span) => source.slice(Math.max(0, start - 40), start);

/** A sentence for `a.first-name`, which reads as a subtraction, if `names` has such a name. */
export function hyphenAdvice(
  source: string,
  node: Span & { name?: string },
  key: string | number,
  names: readonly string[],
): string {
  const hyphenated = `${/(\w+-)*$/.exec(textBefore(source, node))?.[0]}${key}${/^(-\w+)*/.exec(source.slice(node.end, node.end + 40))?.[0]}`;
  if (hyphenated === `${key}` || !names.includes(hyphenated)) return '';
  const holder = node.name ? '' : source.slice(node.start, node.end).replace(/\??\.[^.]*$/, '');
  return ` A name with a hyphen is written ${holder || 'this'}[${quote(hyphenated)}].`;
}

function advice(run: Run, { key, where }: Missing<Where>, path: string): string {
  const { node, holder } = where;
  const { source } = where.origin;
  const names = namesIn(run, holder);
  const suggestion = hyphenAdvice(source, node, key, names) || suggest(run, `${key}`, names);
  if (suggestion) return suggestion;
  if (node.name && /(\|[^|{}?]*[:=(]) *$/.test(textBefore(source, node)))
    return ' If it is meant as text, put it in quotes.';
  if (node.name && findFunction(run.program.options, path)) return ` To call the function, write ${path}().`;
  return ' Add it to the data, or give it a default.';
}

export function missingError(run: Run, missing: Missing<Where>): TemplateError {
  const { origin, node } = missing.where;
  const path = pathOf(missing);
  return errorAt(origin, node, 'missing-value', `${quote(path)} is missing.${advice(run, missing, path)}`);
}
