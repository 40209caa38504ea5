// The AST: the one form that every syntax is read into.
import type { Span } from '../diagnostics/error';

/**
 * A parsed template: plain JSON, and the same for every syntax.
 *
 * @example
 * const stored = JSON.stringify(parse('Hi {{ name }}'));
 */
export interface Ast {
  /** 2 if it holds an item expression, a partial's arguments or a layout. */
  version: 1 | 2;
  /** The text that the spans refer to. Error frames and `missing: 'keep'` need it. */
  source: string;
  name?: string;
  /** What the template's syntax assumes, so that a stored Mustache template still escapes. Options override it. */
  defaults?: AstDefaults;
  body: Statement[];
}

export interface AstDefaults {
  escape?: 'html' | 'json' | 'url' | 'shell' | 'csv';
  missing?: 'error' | 'empty' | 'keep';
}

/** A node that writes output. */
export type Statement = Text | Print | If | Match | Each | Let | Wrap | Section | Include | Embed;

/** A node that gives a value. Expressions never hold statements. */
export type Expression =
  Literal | This | Variable | Member | List | Unary | Binary | Logical | Conditional | Join | Call | Arrow;

interface Placed extends Span {
  /** @internal Set by a `Placer`, and never stored. */
  place?: string;
}

export interface Text extends Span {
  type: 'text';
  value: string;
}

/** Prints a value. The span is the whole tag, which `missing: 'keep'` prints. */
export interface Print extends Placed {
  type: 'print';
  value: Expression;
  /** Not escaped. */
  raw?: true;
  /** If the value is a function, the text that it returns is rendered as a template and then printed. */
  lambda?: true;
}

/** Renders the first branch whose test is true. */
export interface If extends Placed {
  type: 'if';
  branches: { test: Expression; body: Statement[] }[];
  otherwise?: Statement[];
}

/** Renders the first case with a value that equals (`==`) the subject. */
export interface Match extends Placed {
  type: 'match';
  subject: Expression;
  cases: { values: Expression[]; body: Statement[] }[];
  otherwise?: Statement[];
}

/** Renders the body for each item of a list, Set, Map or record. Binds `item`, `index` and `loop`. */
export interface Each extends Placed {
  type: 'each';
  list: Expression;
  item: string;
  index?: string;
  body: Statement[];
  otherwise?: Statement[];
}

export interface Let extends Placed {
  type: 'let';
  name: string;
  value: Expression;
  body: Statement[];
}

/** Renders the body and pipes it into a function: a registered one, or else the data's. */
export interface Wrap extends Placed {
  type: 'wrap';
  name: string;
  args: Expression[];
  named?: NamedArgument[];
  body: Statement[];
  /** The function is always the data's, and the body always arrives as a list of parts. */
  tag?: true;
}

/**
 * Renders the body once for a true value, or for each item of a list or Set. Inside, `this` is that value
 * or item, its properties are variables, and a list binds `@loop` as `each` binds `loop`.
 */
export interface Section extends Placed {
  type: 'section';
  value: Expression;
  body: Statement[];
  /** Renders the body, with nothing bound, only if the value is false. A function counts as true. */
  inverted?: true;
  /**
   * If the value is a function, it is called with this stretch of the source. Text that it returns is
   * rendered as a template; anything else becomes the section's value. With `raw`, it also gets a function that
   * renders text here, and its result is written as it is.
   */
  lambda?: Span & { hint?: string; raw?: true };
}

/** Renders a partial, which sees the caller's variables. */
export interface Include extends Placed {
  type: 'include';
  name: Expression;
  /** An unknown partial renders as nothing. */
  optional?: true;
  /** The line break after a tag that stands alone. It is written unless the partial ends with its own. */
  lineEnd?: string;
  /** Handed to the syntax when it reads the partial: an indentation, say. */
  hint?: string;
  /** Further variables for the partial. */
  args?: NamedArgument[];
  /** Makes the partial a layout: inside it, an include named `@body` renders this, with the caller's variables. */
  body?: Statement[];
}

/** Reads `source` with the template's syntax when it is reached, and renders it like a partial. */
export interface Embed extends Placed {
  type: 'embed';
  source: string;
  hint?: string;
}

export interface Literal extends Span {
  type: 'literal';
  value: string | number | boolean | null;
}

/** The data, or inside a section that section's value. */
export interface This extends Span {
  type: 'this';
}

/** A name: the nearest block that binds it, else the data, else the globals. */
export interface Variable extends Span {
  type: 'variable';
  name: string;
  ignoreCase?: true;
}

/** `object[key]`. The span is the path that a `missing` option receives. */
export interface Member extends Span {
  type: 'member';
  object: Expression;
  key: Expression;
  ignoreCase?: true;
}

export interface List extends Span {
  type: 'list';
  items: Expression[];
}

export interface Unary extends Span {
  type: 'unary';
  operator: '!' | '-';
  operand: Expression;
}

export type BinaryOperator = '==' | '!=' | '===' | '!==' | '<' | '<=' | '>' | '>=' | 'in' | '+' | '-' | '*' | '/' | '%';

/** `+` here always adds; joining text is `join`. */
export interface Binary extends Span {
  type: 'binary';
  operator: BinaryOperator;
  left: Expression;
  right: Expression;
}

/** The right side is evaluated only if it is needed. */
export interface Logical extends Span {
  type: 'logical';
  operator: '&&' | '||' | '??';
  left: Expression;
  right: Expression;
}

export interface Conditional extends Span {
  type: 'conditional';
  test: Expression;
  consequent: Expression;
  alternate: Expression;
}

/** The text of each item, joined. */
export interface Join extends Span {
  type: 'join';
  items: Expression[];
}

/** `name(args)`. A pipe is a call whose first argument is the piped value. The span is the name. */
export interface Call extends Span {
  type: 'call';
  name: string;
  args: Expression[];
  named?: NamedArgument[];
}

/** An item expression, `(item, index) => body`. It stands only as an argument of a call or of a piped body. */
export interface Arrow extends Span {
  type: 'arrow';
  item: string;
  index?: string;
  body: Expression;
}

/** The span is the name. */
export interface NamedArgument extends Span {
  name: string;
  value: Expression;
}
