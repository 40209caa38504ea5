// The contract between the walk over a template and what listens to it.
import type { Ast, Call, Embed, Expression, Include, Literal, Match, Statement, Variable, Wrap } from '../ast/nodes';
import type { Span } from '../diagnostics/error';
import type { ValueType } from '../values/contract';

/**
 * What a place in a template accepts. Beyond a signature's types: `string` is text that a number cannot
 * stand for, `printed` is the value of a tag, and `function` takes a piped body.
 */
export type Wanted = ValueType | 'string' | 'printed' | 'function';

/** What a template makes for itself. `words` are text that is never a number or a date. */
export type Made = ValueType | 'words' | 'loop';

export interface Use {
  /** Any one of these will do. */
  wanted: readonly Wanted[];
  /** The function, operator or block that takes the value. */
  by: string;
  /** It is in a branch, which some renders skip. */
  isConditional: boolean;
  /** It is a count that only picks a plural form, and is not shown. */
  picksForm: boolean;
}

/** Where a key is read. */
export type KeySpan = Span & { ignoreCase?: true };

/** A name that a block, a partial's argument or an item expression binds. */
export interface Binding<Value> {
  value: Value;
  /** The expression that it names, or whose items it names in turn. */
  from?: Expression | undefined;
  isItem?: true;
  /** Something reads it, or may. */
  isRead?: true;
}

/** What the enclosing blocks bind, innermost first. */
export interface Scope<Value> {
  parent: Scope<Value> | undefined;
  names: ReadonlyMap<string, Binding<Value>>;
  section?: Value | undefined;
}

/** Where a name stands that no block binds. */
export interface NamePlace<Value> {
  scope: Scope<Value> | undefined;
  /** The block whose body it is to take. */
  calledBy?: Wrap;
  /** It is tested, or given a default, right there. */
  isTested?: boolean;
}

/** An expression that has been walked, after its operands. */
export interface Visit<Value> {
  node: Expression;
  parent: Expression | Statement;
  value: Value;
  scope: Scope<Value> | undefined;
  /** What a variable names, unless it is the data's. */
  binding: Binding<Value> | undefined;
}

/** Looks on at the walk, and changes no value. */
export interface Observer<Value> {
  expression?(visit: Visit<Value>): void;
  /** Told after the statement and all that is in it. `bound` is what a `let` named. */
  statement?(node: Statement, bound?: Binding<Value>): void;
  /** What is walked next is reached only if a test has this outcome. Gives the function that ends that stretch. */
  assume?(test: Expression, outcome: boolean): () => void;
}

/** What one analysis knows of values. The walk supplies the scopes and the order of things. */
export interface Analysis<Value> {
  readonly data: Value;
  readonly observers?: readonly Observer<Value>[];
  made(kind: Made, constant?: Literal['value']): Value;
  /** A list that a function makes of such items, or with `key` a Map. */
  collection(item: Value, key?: Value): Value;
  /** A name that no block binds. `sections` are the values of the open sections, innermost first. */
  name(node: Variable, sections: readonly Value[], place: NamePlace<Value>): Value;
  /** `key` is `undefined` if it is computed. */
  member(object: Value, key: string | undefined, span: KeySpan): Value;
  /** An item of a list or a record. In a section, a value that is no list is its own item. */
  item(list: Value, isSection: boolean): Value;
  /** The position or the key of an item. */
  key(list: Value): Value;
  either(first: Value, second: Value): Value;
  /** Two ways to read one name, of which a syntax takes the first that exists. */
  readings(first: () => Value, second: () => Value): Value;
  /** The value, in a place that copes with its absence. */
  guarded(value: Value): Value;
  use(value: Value, use: Use, span: Span): void;

  /** Whether the value is known to have a property of this name. */
  declares?(object: Value, key: string): boolean;
  /** Whether a call is sound. If it is not, nothing is asked of its arguments. */
  call?(node: Call | Wrap): boolean;
  match?(node: Match): void;
  /** Gives the AST of a partial, or of an embedded source if there is no name. */
  open(stored: unknown, name: string | undefined, hint: string | undefined): Ast;
  /** Reads partials in place of the `partials` option, whose loader is never called. */
  readonly load?: ((name: string) => unknown) | undefined;
  /** Told of the template that spans refer to from now on. */
  enter?(ast: Ast): void;
  /** The statements to walk, each with its place in the markup. `opener` is the tag that asks for a partial. */
  place?(ast: Ast, opener: Include | Embed | undefined): readonly Statement[];
  /** A partial that cannot be followed. `unknown` is its name if the options surely lack it. */
  skip?(node: Include, unknown: string | undefined): void;
  /** An `@body` tag, and the tag whose body it places. */
  placeBody?(node: Include, layout: Include): void;
}
