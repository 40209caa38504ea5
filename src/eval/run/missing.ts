// A value that the data lacks, and the error that says so.
import { quote, type Span, type TemplateError } from '../../diagnostics/error';
import { errorAt, type Origin } from '../../diagnostics/position';
import { didYouMean, LONGEST_NAME, MOST_CANDIDATES } from '../../diagnostics/suggest';
import { findFunction } from '../../values/tables';
import { charge } from './limits';
import { namesIn } from './read';
import type { Run } from './run';

/**
 * Stands in for a value that the data lacks, and remembers where it was asked for. It never leaves the
 * evaluator. A bare `undefined` is a function's result instead, and prints as nothing.
 */
export class Missing {
  constructor(
    readonly origin: Origin,
    /** The whole path, and its name if it is a plain variable. */
    readonly node: Span & { name?: string },
    /** Where the path broke off. */
    readonly holder: unknown,
    readonly key: string | number,
  ) {}

  get path(): string {
    return this.node.name ?? this.origin.source.slice(this.node.start, this.node.end);
  }
}

export function isAbsent(value: unknown): value is Missing | undefined {
  return value === undefined || value instanceof Missing;
}

/** The value as the host may see it. */
export function plain(value: unknown): unknown {
  return value instanceof Missing ? undefined : value;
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

function advice(run: Run, { origin: { source }, node, holder, key, path }: Missing): string {
  const names = namesIn(run, holder);
  const suggestion = hyphenAdvice(source, node, key, names) || suggest(run, `${key}`, names);
  if (suggestion) return suggestion;
  if (node.name && /(\|[^|{}?]*[:=(]) *$/.test(textBefore(source, node)))
    return ' If it is meant as text, put it in quotes.';
  if (node.name && findFunction(run.program.options, path)) return ` To call the function, write ${path}().`;
  return ' Add it to the data, or give it a default.';
}

export function missingError(run: Run, missing: Missing): TemplateError {
  return errorAt(
    missing.origin,
    missing.node,
    'missing-value',
    `${quote(missing.path)} is missing.${advice(run, missing)}`,
  );
}
