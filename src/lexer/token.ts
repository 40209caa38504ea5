import type { Span } from '../diagnostics/error';

export interface Token extends Span {
  /** An `invalid` token is the last that the lexer could read; `end` closes every list of tokens. */
  kind: 'name' | 'number' | 'string' | 'symbol' | 'invalid' | 'end';
  /** The text as written; for a string, its value; for an invalid token, the reason if there is one. */
  value: string;
}

/** One tag, from its opener to its closer. */
export interface Tag extends Span {
  kind: 'code' | 'comment' | 'partial' | 'layout' | 'unclosed';
  /** A comment has none. Those of a partial or a layout are its arguments. */
  tokens: Token[];
  /** The name of a partial or a layout, if the tag has one. */
  name: string | undefined;
  /** What stands between the delimiters and any `~`. */
  content: Span;
  trimsBefore: boolean;
  trimsAfter: boolean;
}
