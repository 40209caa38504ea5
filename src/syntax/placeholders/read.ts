import type { Expression, Statement } from '../../ast/nodes';
import type { Span } from '../../diagnostics/error';
import type { ReadContext } from '../../parser/syntax';
import { appendText, binary, call, coalesce, literal, member, payForPath, print, variable } from '../nodes';
import { needsNoArgument } from '../registered';
import { anyOf, matchAt, searchFrom } from '../scan';
import { type Key, PathReader } from './path';
import type { Rules } from './settings';

const BLANKS = /[ \t]*/y;
const DIGIT = /^\d/;

/** A placeholder that has been found, and not yet paid for. */
interface Placeholder extends Span {
  pathStart: number;
  keys: Key[];
  /** The `argument` or `fallback` separator that follows the path, and the text after that. */
  separator?: string | undefined;
  text?: string;
}

export class PlaceholderReader {
  private readonly statements: Statement[] = [];
  /** The source before this is in `statements`. */
  private written = 0;
  private readonly separators: string[];
  private readonly delimiters: string[];
  private readonly anyDelimiter: RegExp;
  private readonly paths: PathReader;
  private functionNames: Map<string, string> | undefined;

  constructor(
    private readonly source: string,
    private readonly context: ReadContext,
    private readonly rules: Rules,
  ) {
    // The longer first, in case one begins the other.
    const present = (...texts: (string | undefined)[]) =>
      texts.filter((text): text is string => Boolean(text)).sort((left, right) => right.length - left.length);
    this.separators = present(rules.argument, rules.fallback);
    this.delimiters = present(rules.open, rules.close);
    this.anyDelimiter = anyOf(this.delimiters);
    this.paths = new PathReader(source, [...this.delimiters, ...this.separators]);
  }

  body(): Statement[] {
    if (this.rules.pattern) this.scanPattern(this.rules.pattern);
    else this.scanDelimiters();
    this.text(this.source.length);
    return this.statements;
  }

  private scanDelimiters(): void {
    const { source, anyDelimiter } = this;
    for (let start = searchFrom(anyDelimiter, source, 0); start < source.length; ) {
      const delimiter = this.delimiters.find((text) => source.startsWith(text, start)) as string;
      const end = start + delimiter.length;
      if (this.rules.doubles && source.startsWith(delimiter, end)) {
        this.text(end);
        this.written = end + delimiter.length;
      } else if (!this.escapes({ start, end })) {
        this.add(this.delimited(start));
      }
      start = searchFrom(anyDelimiter, source, Math.max(start + 1, this.written));
    }
  }

  private scanPattern(pattern: RegExp): void {
    for (const match of this.source.matchAll(pattern)) {
      const span = { start: match.index, end: match.index + match[0].length };
      const group = match[1]?.trim();
      if (!group || !match[0] || this.escapes(span)) continue;
      const pathStart = (match.indices?.[1]?.[0] as number) + (match[1] as string).indexOf(group);
      const keys = new PathReader(group, this.separators).keys(0);
      const padded = group.slice(keys.at(-1)?.end ?? 0);
      const rest = this.separatorAfter(keys, padded, 0) ? padded : padded.trimStart();
      const separator = this.separatorAfter(keys, rest, 0);
      if (rest && !separator) {
        // The pattern says that this is a placeholder, so what is no path is one key.
        this.add({ ...span, pathStart, keys: [{ name: group, end: pathStart + group.length }] });
      } else {
        for (const key of keys) key.end += pathStart;
        this.add({ ...span, pathStart, keys, separator, text: rest.slice(separator?.length) });
      }
    }
  }

  /** placeholder = open path [ separator text ] close. Blanks may pad it, unless that would catch prose. */
  private delimited(start: number): Placeholder | undefined {
    const { source } = this;
    const { open, close } = this.rules;
    if (!source.startsWith(open, start)) return undefined;
    const mayPad = close !== '' && close !== open && !/^\s/.test(close) && open.trim() !== '';
    const skipBlanks = (position: number) => position + (mayPad ? matchAt(BLANKS, source, position).length : 0);
    const pathStart = skipBlanks(start + open.length);
    // Digits on both sides are a time of day or a ratio.
    if (!close && DIGIT.test(source.charAt(start - 1)) && DIGIT.test(source.charAt(pathStart))) return undefined;
    const keys = this.paths.keys(pathStart);
    const last = keys.at(-1);
    if (!last) return undefined;
    const pathEnd = skipBlanks(last.end);
    if (source.startsWith(close, pathEnd)) return { start, end: pathEnd + close.length, pathStart, keys };

    // The separator may itself be a blank, as in `{link our terms}`.
    const separatorAt = this.separatorAfter(keys, source, last.end) ? last.end : pathEnd;
    const separator = this.separatorAfter(keys, source, separatorAt);
    if (!separator) return undefined;
    // The text stops at an opener too, so that no stretch is searched twice.
    const textEnd = searchFrom(this.anyDelimiter, source, separatorAt + separator.length);
    if (!source.startsWith(close, textEnd)) return undefined;
    const text = source.slice(separatorAt + separator.length, textEnd);
    const isPadded = pathStart > start + open.length || separatorAt > last.end;
    return { start, end: textEnd + close.length, pathStart, keys, separator, text: isPadded ? text.trim() : text };
  }

  /** Only a plain name takes an argument: `{12:30}` is text. */
  private separatorAfter([first, second]: Key[], text: string, position: number): string | undefined {
    const separator = this.separators.find((candidate) => text.startsWith(candidate, position));
    if (!first || (separator === this.rules.argument && (second || DIGIT.test(first.name)))) return undefined;
    return separator;
  }

  /** Writes the span as text if a backslash escapes it. */
  private escapes({ start, end }: Span): boolean {
    if (this.backslashesBefore(start) % 2 === 0) return false;
    this.textBefore(start);
    this.text(end);
    return true;
  }

  private backslashesBefore(position: number): number {
    if (this.rules.doubles) return 0;
    let from = position;
    while (from > this.written && this.source[from - 1] === '\\') from -= 1;
    return position - from;
  }

  /** Writes the text before a delimiter, where two backslashes stand for one. */
  private textBefore(position: number): void {
    this.text(position - Math.ceil(this.backslashesBefore(position) / 2));
    this.written = position;
  }

  private text(end: number): void {
    appendText(this.statements, this.source.slice(this.written, end), this.written, end);
    this.written = end;
  }

  private add(placeholder: Placeholder | undefined): void {
    if (!placeholder) return;
    const span = { start: placeholder.start, end: placeholder.end };
    this.context.count(3, span);
    payForPath(this.context, placeholder.keys.length, span);
    this.textBefore(span.start);
    this.statements.push(print(this.value(placeholder), span));
    this.written = span.end;
  }

  private value(placeholder: Placeholder): Expression {
    const { pathStart, separator, text = '' } = placeholder;
    const [first, ...keys] = placeholder.keys as [Key, ...Key[]];
    const nameSpan = { start: pathStart, end: first.end };
    if (separator && separator === this.rules.argument) {
      return call(this.functionName(first.name), [literal(text, placeholder)], nameSpan);
    }
    const letterCase = this.rules.ignoreCase ? { ignoreCase: true as const } : {};
    let path: Expression = { ...variable(first.name, nameSpan), ...letterCase };
    for (const { name, end } of keys) path = { ...member(path, name, end), ...letterCase };
    if (this.rules.bareCalls && !keys.length) path = this.orCall(path, this.functionName(first.name), text);
    return separator ? coalesce(path, literal(text, placeholder)) : path;
  }

  /** `name ?? (name === null ? text : null) ?? name()`: data that holds `null` does not lack the name. */
  private orCall(value: Expression, name: string, text: string): Expression {
    if (!needsNoArgument(this.context, name)) return value;
    const span = { start: value.start, end: value.end };
    const nothing = literal(null, span);
    this.context.count(9, span);
    const test = binary(value, '===', nothing);
    const ifNull: Expression = {
      type: 'conditional',
      test,
      consequent: literal(text, span),
      alternate: nothing,
      ...span,
    };
    return coalesce(coalesce(value, ifNull), call(name, [], span));
  }

  /** The user's functions are listed first, and in any letter case they win over standard ones. */
  private functionName(name: string): string {
    if (!this.rules.ignoreCase) return name;
    this.functionNames ??= new Map(
      this.context
        .functionNames()
        .reverse()
        .map((known) => [known.toLowerCase(), known]),
    );
    return this.functionNames.get(name.toLowerCase()) ?? name;
  }
}
