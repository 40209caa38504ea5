import type { Span } from '../../diagnostics/error';
import type { ReadContext } from '../../parser/syntax';

/** Indentation and hints repeat text, which is paid for as nodes so that it cannot grow quadratically. */
export const CHARACTERS_PER_NODE = 32;

export type Delimiters = readonly [open: string, close: string];

/** How to read a stretch of source that was cut out of a template. */
export interface Excerpt {
  delimiters?: Delimiters | undefined;
  /** Indentation to take off each line. */
  dedent?: string | undefined;
  /** The first line is the rest of a line with a tag on it, so nothing there stands alone. */
  inline?: boolean | undefined;
}

/** A block given to a parent, to replace the parent's block of that name. */
export interface Override extends Excerpt {
  name: string;
  source: string;
  /** How many overrides were in force where this one was written. Only those apply inside it. */
  sees: number;
}

/** What a partial, a block or a lambda's result takes from its place. Stored ASTs hold it as JSON. */
export interface Hint extends Excerpt {
  /** Indentation to put before each line. */
  indent?: string | undefined;
  /** The first line goes on with a line of output, so it is not indented. */
  continues?: boolean | undefined;
  /** Outermost template first. No name occurs twice. */
  overrides?: readonly Override[] | undefined;
}

export function decodeHint(text: string | undefined): Hint {
  return text === undefined ? {} : JSON.parse(text);
}

/** A node's `hint`, paid for: the JSON of the fields that are not empty, or nothing if all are. */
export function paidHint(context: ReadContext, hint: Hint, span: Span): { hint?: string } {
  const fields = Object.entries(hint).filter(([, value]) => (Array.isArray(value) ? value.length : value));
  if (!fields.length) return {};
  const text = JSON.stringify(Object.fromEntries(fields));
  context.count(Math.ceil(text.length / CHARACTERS_PER_NODE), span);
  return { hint: text };
}
