// Recursive descent, as in src/parser, but each rule gives what its expression needs and not a tree.
// `Depth` grows with each rule that is not a tail call, because the compiler allows only 100 levels.

import type { Call, Either, Functions } from './calls';
import type { OpaqueText, Pair, Punctuation } from './tokens';
import type { Allows, Below, Fits, Flow, Optional, Settle, Tested, ThisPath, Unreadable, Value } from './use';
import type { Numeric } from './values';

/** A value, and the tokens after it. */
export type Parsed<Of = Value, Rest = string> = { value: Of; rest: Rest };

type TooDeep = [0, 0, 0, 0, 0, 0, 0, 0, ...0[]];
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
type LiteralStart = `${Digit}${string}` | `${'"' | OpaqueText}${string}`;
type ArgumentStart = `: ${string}` | LiteralStart;
type NoName = Punctuation | Pair | LiteralStart;
type NoKey = Punctuation | Pair | OpaqueText | `"${string}` | `0${Digit}${string}`;
type Constant<Type> = Value<never, never, Type>;

/** pipeline = ( name arguments | conditional ) { "|" name arguments } */
export type Pipeline<Tokens, Table extends Functions, Depth extends 0[] = []> = Depth extends TooDeep
  ? Unreadable
  : Pipes<
      OpensWithCall<Tokens> extends true ? Piped<Tokens, [], Table, Depth> : Conditional<Tokens, Table, Depth>,
      Table,
      Depth
    >;

type OpensWithCall<Tokens> = Tokens extends `${infer Name} ${infer Rest}`
  ? Rest extends ArgumentStart
    ? Name extends NoName
      ? false
      : true
    : false
  : false;

type Pipes<Left, Table extends Functions, Depth extends 0[]> = Left extends Parsed
  ? Left['rest'] extends `| ${infer Rest}`
    ? Pipes<Piped<Rest, [Left['value']], Table, Depth>, Table, Depth>
    : Left
  : Unreadable;

/** name arguments, where arguments = "(" list ")" | [ ( ":" | before a literal ) binary { ":" binary } ] */
export type Piped<
  Tokens,
  Args extends Value[],
  Table extends Functions,
  Depth extends 0[],
> = Tokens extends `${infer Name} ${infer Rest}`
  ? Name extends NoName
    ? Unreadable
    : Rest extends `( ${infer Inside}`
      ? Parenthesized<Name, Inside, Args, never, Table, [...Depth, 0]>
      : Colons<Name, Rest extends LiteralStart ? `: ${Rest}` : Rest, Args, Table, Depth>
  : Unreadable;

type Colons<
  Name extends string,
  Tokens,
  Args extends Value[],
  Table extends Functions,
  Depth extends 0[],
> = Tokens extends `: ${infer Rest}`
  ? Binary<Rest, Table, Depth> extends infer Next extends Parsed
    ? Colons<Name, Next['rest'], [...Args, Next['value']], Table, Depth>
    : Unreadable
  : Parsed<Call<Name, Args, never, Table>, Tokens>;

/** list = { [ key "=" ] pipeline [ "," ] } */
type Parenthesized<
  Name extends string,
  Tokens,
  Args extends Value[],
  Named,
  Table extends Functions,
  Depth extends 0[],
> = Tokens extends `) ${infer Rest}`
  ? Parsed<Call<Name, Args, Named, Table>, Rest>
  : Pipeline<AfterKey<Tokens>, Table, Depth> extends infer Next extends Parsed
    ? AfterKey<Tokens> extends Tokens
      ? Parenthesized<Name, AfterComma<Next['rest']>, [...Args, Next['value']], Named, Table, Depth>
      : Parenthesized<Name, AfterComma<Next['rest']>, Args, Named | Settle<Next['value'], 'any'>, Table, Depth>
    : Unreadable;

type AfterKey<Tokens> =
  AfterFirst<Tokens extends `- ${infer Unsigned}` ? Unsigned : Tokens> extends `= ${infer Rest}` ? Rest : Tokens;

type AfterFirst<Tokens> = Tokens extends `"${string}" ${infer Rest}`
  ? Rest
  : Tokens extends `${string} ${infer Rest}`
    ? Rest
    : '';

type AfterComma<Tokens> = Tokens extends `, ${infer Rest}` ? Rest : Tokens;

/** conditional = binary [ "?" conditional [ ":" conditional ] ] */
type Conditional<Tokens, Table extends Functions, Depth extends 0[]> = Depth extends TooDeep
  ? Unreadable
  : Branches<Binary<Tokens, Table, Depth>, never, Table, Depth>;

/** `Earlier` is the value of the branches before this one in a chain, if there are any. */
type Branches<Test, Earlier extends Value, Table extends Functions, Depth extends 0[]> = Test extends Parsed
  ? Test['rest'] extends `? ${infer Rest}`
    ? Conditional<Rest, Table, [...Depth, 0]> extends infer Then extends Parsed
      ? Then['rest'] extends `: ${infer Else}`
        ? Branches<Binary<Else, Table, Depth>, Either<Earlier, Then['value'], Tested<Test['value']>>, Table, Depth>
        : Parsed<Either<Earlier | Constant<''>, Then['value'], Tested<Test['value']>>, Then['rest']>
      : Unreadable
    : [Earlier] extends [never]
      ? Test
      : Parsed<Either<Earlier, Test['value']>, Test['rest']>
  : Unreadable;

/** For each operator, those that bind tighter. */
interface Tighter {
  '??': '||' | Tighter['||'];
  '||': '&&' | Tighter['&&'];
  '&&': '==' | '!=' | Tighter['=='];
  '==': Ordering | Tighter['<'];
  '!=': Tighter['=='];
  '<': '+' | '-' | Tighter['+'];
  '<=': Tighter['<'];
  '>': Tighter['<'];
  '>=': Tighter['<'];
  in: Tighter['<'];
  '+': '*' | '/' | '%';
  '-': Tighter['+'];
  '*': never;
  '/': never;
  '%': never;
}

type Ordering = '<' | '<=' | '>' | '>=' | 'in';

/** binary = unary { operator unary }, by precedence */
export type Binary<Tokens, Table extends Functions, Depth extends 0[]> = Operators<
  Unary<Tokens, Table, Depth>,
  [],
  Table,
  Depth
>;

/** `Waiting` is a stack of left operands with their operators. With it, precedence costs no depth. */
type Operators<Right, Waiting, Table extends Functions, Depth extends 0[]> = Right extends Parsed
  ? Waiting extends [infer Left extends Value, infer Operator extends keyof Tighter, infer Outer]
    ? Right['rest'] extends `${Tighter[Operator]} ${string}`
      ? Shift<Right, Waiting, Table, Depth>
      : Operators<Parsed<Operation<Left, Operator, Right['value']>, Right['rest']>, Outer, Table, Depth>
    : Shift<Right, Waiting, Table, Depth>
  : Unreadable;

type Shift<
  Left extends Parsed,
  Waiting,
  Table extends Functions,
  Depth extends 0[],
> = Left['rest'] extends `${infer Operator extends keyof Tighter} ${infer Rest}`
  ? Operators<Unary<Rest, Table, Depth>, [Left['value'], Operator, Waiting], Table, Depth>
  : Left;

/** The type of quoted text and of a join, which make `+` join. */
type Joined = { joins: true };

type Operation<Left extends Value, Operator, Right extends Value> = Operator extends '??'
  ? Either<Left, Right>
  : Operator extends '||' | '&&'
    ? Either<Operator extends '||' ? Left : Constant<unknown>, Right, Tested<Left>>
    : Operator extends '==' | '!=' | Ordering
      ? Value<never, Compared<Left, Operator, Right['type']> | Compared<Right, Operator, Left['type']>, boolean>
      : [Operator, Extract<Left | Right, Joined>] extends ['+', never] | ['-' | '*' | '/' | '%', unknown]
        ? Value<never, Settle<Left, Fits<Numeric>> | Settle<Right, Fits<Numeric>>, number | bigint>
        : Value<never, Settle<Left, 'any'> | Settle<Right, 'any'>, string> & Joined;

type Compared<Of extends Value, Operator, Other> = Optional<
  Settle<Of, Operator extends 'in' ? 'any' : Allows<Operator extends Ordering ? never : Other>>
>;

/** unary = { "!" | "-" } postfix */
type Unary<
  Tokens,
  Table extends Functions,
  Depth extends 0[],
> = Tokens extends `${infer Operator extends '!' | '-'} ${infer Rest}`
  ? Depth extends TooDeep
    ? Unreadable
    : Unary<Rest, Table, [...Depth, 0]> extends infer Operand extends Parsed
      ? Parsed<
          Operator extends '!'
            ? Value<never, Tested<Operand['value']>, boolean>
            : Value<never, Settle<Operand['value'], Fits<Numeric>>, number | bigint>,
          Operand['rest']
        >
      : Unreadable
  : Postfix<Primary<Tokens, Table, Depth>, Table, Depth>;

/** postfix = primary { ( "." | "?." ) key | [ "?." ] "[" pipeline "]" } */
type Postfix<Left, Table extends Functions, Depth extends 0[]> = Left extends Parsed
  ? Left['rest'] extends `${infer Mark extends '.' | '?.' | '['} ${infer Rest}`
    ? Postfix<
        Mark extends '[' ? Index<Left['value'], Rest, Table, Depth> : Dot<Left['value'], Rest, Table, Depth>,
        Table,
        Depth
      >
    : Left
  : Unreadable;

type Dot<
  Holder extends Value,
  Tokens,
  Table extends Functions,
  Depth extends 0[],
> = Tokens extends `${infer Key} ${infer Rest}`
  ? Key extends '['
    ? Index<Holder, Rest, Table, Depth>
    : Key extends NoKey
      ? Unreadable
      : Parsed<Member<Holder, Key>, Rest>
  : Unreadable;

type Index<Holder extends Value, Tokens, Table extends Functions, Depth extends 0[]> =
  Pipeline<Tokens, Table, [...Depth, 0]> extends infer Key extends Parsed
    ? Key['rest'] extends `] ${infer Rest}`
      ? Parsed<
          AfterFirst<Tokens> extends `] ${string}`
            ? Tokens extends `"${infer Name}" ${string}`
              ? Member<Holder, Name>
              : Tokens extends `${infer Position extends `${bigint}`} ${string}`
                ? Member<Holder, Position>
                : Computed<Holder, Key['value']>
            : Computed<Holder, Key['value']>,
          Rest
        >
      : Unreadable
    : Unreadable;

type Member<Holder extends Value, Key extends string> = Value<Deeper<Holder['flows'], Key>, Holder['notes']>;

type Deeper<Flows, Key extends string> = Flows extends Flow ? Flow<Below<Flows['path'], Key>, Flows['given']> : never;

type Computed<Holder extends Value, Key extends Value> = Value<never, Settle<Holder, 'any'> | Settle<Key, 'any'>>;

interface Keywords {
  this: Value<Flow<ThisPath, ''>, never>;
  true: Constant<true>;
  false: Constant<false>;
  null: Constant<null>;
}

/** primary = text | number | keyword | name [ "(" list ")" ] | "(" pipeline ")" | "[" list "]" */
type Primary<Tokens, Table extends Functions, Depth extends 0[]> = Tokens extends `"${infer Text}" ${infer Rest}`
  ? Parsed<Constant<Text> & Joined, Rest>
  : Tokens extends `${infer Token} ${infer Rest}`
    ? Token extends Punctuation | Pair
      ? Bracketed<Token, Rest, Table, [...Depth, 0]>
      : Token extends keyof Keywords
        ? Parsed<Keywords[Token], Rest>
        : Token extends LiteralStart
          ? Parsed<Token extends OpaqueText ? Constant<string> & Joined : Constant<number>, Rest>
          : Rest extends `( ${infer Inside}`
            ? Parenthesized<Token, Inside, [], never, Table, [...Depth, 0]>
            : Parsed<Value<Flow<Below<'', Token>, ''>, never>, Rest>
    : Unreadable;

type Bracketed<Opener, Tokens, Table extends Functions, Depth extends 0[]> = Opener extends '['
  ? Items<Tokens, never, Table, Depth>
  : Opener extends '('
    ? Pipeline<Tokens, Table, Depth> extends infer Inner extends Parsed
      ? Inner['rest'] extends `) ${infer Rest}`
        ? Parsed<Inner['value'], Rest>
        : Unreadable
      : Unreadable
    : Unreadable;

type Items<Tokens, Notes, Table extends Functions, Depth extends 0[]> = Tokens extends `] ${infer Rest}`
  ? Parsed<Value<never, Notes, unknown[]>, Rest>
  : Pipeline<Tokens, Table, Depth> extends infer Item extends Parsed
    ? Items<AfterComma<Item['rest']>, Notes | Optional<Settle<Item['value'], 'any'>>, Table, Depth>
    : Unreadable;
