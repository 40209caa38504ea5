// Recursive descent, as in src/parser, but each rule gives what its expression needs and not a tree.
// `Depth` grows with each rule that is not a tail call, because the compiler allows only 100 levels.

import type { Call, Either, Functions } from './calls';
import type { ArrowValue } from './items';
import type { Joined, Operation, Tighter } from './operators';
import type { Computed, Dots, IsName, Keywords, LiteralInitial, Member, NoKey, Variable } from './paths';
import type { Initial, OpaqueText, Punctuation } from './tokens';
import type { Constant, Fits, Nothing, Optional, Parsed, Settle, Tested, Unreadable, Value } from './use';
import type { Numeric } from './values';

type TooDeep = [0, 0, 0, 0, 0, 0, 0, 0, ...0[]];

/** pipeline = ( name arguments | conditional ) { "|" name arguments } */
export type Pipeline<Tokens, Table extends Functions, Depth extends 0[] = []> = Depth extends TooDeep
  ? Unreadable
  : Pipes<Head<Tokens, Table, Depth>, Table, Depth>;

/** Most pipelines open with a path and no more, which need not go down through the operators. */
type Head<Tokens, Table extends Functions, Depth extends 0[]> = Tokens extends `${infer Name} ${infer Rest}`
  ? IsVariable<Name> | EndsAfterDots<Rest> extends true
    ? Variable<Name, Rest>
    : IsName<Name> | OpensArguments<Rest> extends true
      ? Called<Invocation<Tokens, Table, Depth>, Table>
      : Branches<Binary<Tokens, Table, Depth>, never, Table, Depth>
  : Unreadable;

type IsVariable<Token> = Token extends keyof Keywords ? false : IsName<Token>;

type EndsAfterDots<Tokens> = FirstToken<Dots<Tokens>['rest']> extends '' | '|' | ')' | ']' | ',' | 'as' ? true : false;

type OpensArguments<Tokens> = Initial<Tokens> extends ':' | LiteralInitial ? true : false;

type Pipes<Left, Table extends Functions, Depth extends 0[]> = Left extends Parsed
  ? Left['rest'] extends `| ${infer Rest}`
    ? Pipes<Piped<Invocation<Rest, Table, Depth>, Left['value'], Table>, Table, Depth>
    : Left
  : Unreadable;

/** A call as it is written, without what is piped into it. `Named` is the notes of its named arguments. */
type Written<Name = string, Args = unknown[], Named = unknown, Rest = string> = {
  name: Name;
  args: Args;
  named: Named;
  rest: Rest;
};

export type Piped<To, First extends Value, Table extends Functions> = To extends Written
  ? Parsed<Call<To['name'], First, To['args'], To['named'], Table>, To['rest']>
  : Unreadable;

type Called<To, Table extends Functions> = To extends Written
  ? To['args'] extends [infer First extends Value, ...infer Later]
    ? Parsed<Call<To['name'], First, Later, To['named'], Table>, To['rest']>
    : Piped<To, Nothing, Table>
  : Unreadable;

/** name arguments, where arguments = "(" list ")" | [ ( ":" | before a literal ) binary { ":" binary } ] */
export type Invocation<
  Tokens,
  Table extends Functions,
  Depth extends 0[],
> = Tokens extends `${infer Name} ${infer Rest}`
  ? IsName<Name> extends false
    ? Unreadable
    : Rest extends `( ${infer Inside}`
      ? Parenthesized<Name, Inside, [], never, Table, [...Depth, 0]>
      : Colons<Name, Initial<Rest> extends LiteralInitial ? `: ${Rest}` : Rest, [], Table, Depth>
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
  : Written<Name, Args, never, Tokens>;

/** argument = ( name | "(" name [ "," name ] ")" ) "=>" pipeline | pipeline */
type Argument<Tokens, Table extends Functions, Depth extends 0[]> = Tokens extends `${infer Start} => ${infer Body}`
  ? ArrowNames<Start> extends [infer Item extends string, infer Index extends string]
    ? Pipeline<Body, Table, Depth> extends infer Read extends Parsed
      ? Parsed<ArrowValue<Item, Index, Read['value']>, Read['rest']>
      : Unreadable
    : Pipeline<Tokens, Table, Depth>
  : Pipeline<Tokens, Table, Depth>;

/** The names of the item and of its index, if the tokens are no more than those. */
type ArrowNames<Tokens> = Tokens extends `( ${infer Item} , ${infer Index} )`
  ? Single<`${Item}${Index}`, [Item, Index]>
  : Tokens extends `( ${infer Item} )`
    ? Single<Item, [Item, never]>
    : Single<Tokens, [Tokens, never]>;

type Single<Tokens, Names> = Tokens extends `${string} ${string}` ? false : Names;

/** list = { [ key "=" ] argument [ "," ] } */
type Parenthesized<
  Name extends string,
  Tokens,
  Args extends Value[],
  Named,
  Table extends Functions,
  Depth extends 0[],
> = Tokens extends `) ${infer Rest}`
  ? Written<Name, Args, Named, Rest>
  : Argument<AfterKey<Tokens>, Table, Depth> extends infer Next extends Parsed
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

/** binary = unary { operator unary }, by precedence */
type Binary<Tokens, Table extends Functions, Depth extends 0[]> = Operators<
  Unary<Tokens, Table, Depth>,
  null,
  Table,
  Depth
>;

/** A stack of left operands with their operators. With it, precedence costs no depth. */
type Pending<Left = Value, Operator = keyof Tighter, Outer = unknown> = {
  left: Left;
  operator: Operator;
  outer: Outer;
};

type Operators<Right, Waiting, Table extends Functions, Depth extends 0[]> = Right extends Parsed
  ? Waiting extends Pending
    ? FirstToken<Right['rest']> extends Tighter[Waiting['operator']]
      ? Shift<Right, Waiting, Table, Depth>
      : Operators<
          Parsed<Operation<Waiting['left'], Waiting['operator'], Right['value']>, Right['rest']>,
          Waiting['outer'],
          Table,
          Depth
        >
    : Shift<Right, Waiting, Table, Depth>
  : Unreadable;

type FirstToken<Tokens> = Tokens extends `${infer Token} ${infer _Rest}` ? Token : '';

type Shift<
  Left extends Parsed,
  Waiting,
  Table extends Functions,
  Depth extends 0[],
> = Left['rest'] extends `${infer Operator} ${infer Rest}`
  ? Operator extends keyof Tighter
    ? Operators<Unary<Rest, Table, Depth>, Pending<Left['value'], Operator, Waiting>, Table, Depth>
    : Left
  : Left;

/** unary = { "!" | "-" } postfix */
type Unary<Tokens, Table extends Functions, Depth extends 0[]> = Tokens extends `${infer Token} ${infer Rest}`
  ? Token extends '!' | '-'
    ? Depth extends TooDeep
      ? Unreadable
      : Unary<Rest, Table, [...Depth, 0]> extends infer Operand extends Parsed
        ? Parsed<
            Token extends '!'
              ? Value<never, Tested<Operand['value']>, boolean>
              : Value<never, Settle<Operand['value'], Fits<Numeric>>, number | bigint>,
            Operand['rest']
          >
        : Unreadable
    : Postfix<Primary<Token, Rest, Table, Depth>, Table, Depth>
  : Unreadable;

/** postfix = primary { ( "." | "?." ) key | [ "?." ] "[" pipeline "]" } */
type Postfix<Left, Table extends Functions, Depth extends 0[]> = Left extends Parsed
  ? FirstToken<Left['rest']> extends '.' | '?.' | '['
    ? Postfix<
        Left['rest'] extends `[ ${infer Rest}`
          ? Index<Left['value'], Rest, Table, Depth>
          : Dot<Left['value'], AfterFirst<Left['rest']>, Table, Depth>,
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

/** primary = text | number | keyword | name [ "(" list ")" ] | "(" pipeline ")" | "[" list "]" */
type Primary<Token extends string, Rest extends string, Table extends Functions, Depth extends 0[]> =
  IsVariable<Token> extends true
    ? Rest extends `( ${infer Inside}`
      ? Called<Parenthesized<Token, Inside, [], never, Table, [...Depth, 0]>, Table>
      : Variable<Token, Rest>
    : Initial<Token> extends Punctuation
      ? Bracketed<Token, Rest, Table, [...Depth, 0]>
      : `${Token} ${Rest}` extends `"${infer Text}" ${infer After}`
        ? Parsed<Constant<Text> & Joined, After>
        : Parsed<
            Token extends keyof Keywords
              ? Keywords[Token]
              : Token extends OpaqueText
                ? Constant<string> & Joined
                : Constant<number>,
            Rest
          >;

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
