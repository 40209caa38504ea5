// Names, and the members that are read from them.

import type { Digit, Initial, OpaqueText, Pair, Punctuation } from './tokens';
import type { Below, Constant, Flow, Parsed, Settle, ThisPath, Value } from './use';

/** The first characters of text and of numbers. */
export type LiteralInitial = Digit | '"' | OpaqueText;

type NoNameInitial = Punctuation | LiteralInitial;

export type IsName<Token> = Initial<Token> extends NoNameInitial ? false : true;

export type NoKey = Punctuation | Pair | OpaqueText | `"${string}` | `0${Digit}${string}`;

export interface Keywords {
  this: Value<Flow<ThisPath, ''>, never>;
  true: Constant<true>;
  false: Constant<false>;
  null: Constant<null>;
}

/** The keys of the plain members that `Tokens` starts with, as a path, and the tokens after them. */
export type Dots<Tokens, Path extends string = ''> = Tokens extends `. ${infer Key} ${infer Rest}`
  ? Key extends NoKey
    ? Parsed<Path, Tokens>
    : Dots<Rest, Below<Path, Key>>
  : Parsed<Path, Tokens>;

/** The variable `Name`, with the plain members that `Tokens` starts with. */
export type Variable<Name extends string, Tokens> =
  Dots<Tokens> extends infer Members extends Parsed<string>
    ? Parsed<Value<Flow<`${Below<'', Name>}${Members['value']}`, ''>, never>, Members['rest']>
    : never;

export type Member<Holder extends Value, Key extends string> = Value<Deeper<Holder['flows'], Key>, Holder['notes']>;

type Deeper<Flows, Key extends string> = Flows extends Flow ? Flow<Below<Flows['path'], Key>, Flows['given']> : never;

export type Computed<Holder extends Value, Key extends Value> = Value<
  never,
  Settle<Holder, 'any'> | Settle<Key, 'any'>
>;
