import type { Safe } from '../values/safe';
import type { Functions, IsRegistered, IsStandard } from './calls';
import type { Invocation, Piped, Pipeline } from './expression';
import type { ItemsOf } from './items';
import type { Bind, Guarded, Resolve, ResolveNotes, Scope, Unsure } from './scope';
import type { Digit, Initial, Pair, Punctuation } from './tokens';
import type {
  Allows,
  Below,
  MakesBoolean,
  MakesObject,
  Nothing,
  Optional,
  Parsed,
  Settle,
  Tested,
  Unreadable,
  Use,
  Value,
} from './use';
import type { IsNever } from './values';

/** An open block: its name, the scope around it, and the blocks around it. */
type Block<Name = string, Outer = Scope, Around = unknown, Depth = 0[]> = {
  name: Name;
  outer: Outer;
  around: Around;
  depth: Depth;
};

/** The types of nested loops nest too, and the compiler compares only so many levels. */
type MostBlocks = 8;

/** The reader's state between tags. `Open` is the innermost open block, or `null`. */
export type State<Notes = unknown, Place = Scope, Open = Block | null> = { notes: Notes; scope: Place; open: Open };

/** The note that a template may read more than it shows. */
type ReadsMore = Use<'', 'any', never>;

/** The value of an expression that fills `Tokens`. */
export type Expression<Tokens, Table extends Functions> = Whole<Pipeline<Tokens, Table>>;

type Whole<Result> = Result extends Parsed<Value, ''> ? Result['value'] : Unreadable;

type Mark = '#' | '/' | '>' | 'else' | 'if' | 'each' | 'when';

/** The state after one tag. */
export type Tag<Tokens, Now extends State, Table extends Functions> = Tokens extends `${infer First} ${infer Rest}`
  ? First extends Mark
    ? Marked<First, Rest, Now, Table>
    : Print<Pipeline<Initial<First> extends Digit ? Positioned<Tokens> : Tokens, Table>, Now>
  : Now;

/** A whole number alone in a tag is a position in the data. */
type Positioned<Tokens> = Tokens extends `${infer Position} `
  ? Position extends `${bigint}`
    ? `this . ${Position} `
    : Tokens
  : Tokens;

type Marked<First extends string, Rest extends string, Now extends State, Table extends Functions> = First extends '#'
  ? Opening<Rest, Now, Table>
  : First extends '/'
    ? Closing<Rest, Now>
    : First extends '>'
      ? Include<Bindings<Rest, Table>, Now, false>
      : [First, Rest] extends ['else', '' | `if ${string}`]
        ? Else<Rest, Now, Table>
        : First extends 'if' | 'each' | 'when'
          ? Keyword<First, Rest, Now, Table>
          : Print<Pipeline<`${First} ${Rest}`, Table>, Now>;

type Noted<Now extends State, Notes> = State<Now['notes'] | Notes, Now['scope'], Now['open']>;

type Print<Result, Now extends State> =
  Result extends Parsed<Value, ''>
    ? State<
        | Now['notes']
        | ResolveNotes<Settle<Result['value'], 'any' | 'printed'>, Now['scope']>
        | Made<Result['value']['type']>
        | ([Extract<Result['value']['type'], boolean>] extends [never] ? never : MakesBoolean),
        Now['scope'],
        Now['open']
      >
    : Unreadable;

/**
 * Whether a result is an object that the data need not hold: a date that is worked out, or nothing but an object. The
 * result of `max` or `slice` is one only if the data is.
 */
type Made<Type, Kept = Exclude<Type, Safe | null | undefined>> = number extends Kept
  ? never
  : Date extends Kept
    ? MakesObject
    : [Kept, IsNever<Kept>] extends [object, false]
      ? MakesObject
      : never;

/** bindings = { name "=" pipeline }. The partial may not read them, or may guard what it reads. */
type Bindings<Tokens, Table extends Functions, Notes = never> = Tokens extends ''
  ? Value<never, Notes>
  : Tokens extends `${infer _Name} = ${infer Rest}`
    ? Pipeline<Rest, Table> extends infer Next extends Parsed
      ? Bindings<Next['rest'], Table, Notes | Optional<Settle<Next['value'], 'any'>>>
      : Unreadable
    : Unreadable;

/** The name of a layout's block. Its own name is not kept, so any closing tag ends it. */
type Layout = '>';

type Include<Args, Now extends State, HasBody> = Args extends Value
  ? HasBody extends true
    ? Enter<Layout, Now, ResolveNotes<Args['notes'], Now['scope']> | ReadsMore, Now['scope']>
    : Noted<Now, ResolveNotes<Args['notes'], Now['scope']> | ReadsMore>
  : Unreadable;

type NoValue = '' | `${Exclude<Punctuation | Pair, '(' | '!' | '[' | '-'> | 'in'} ${string}`;

/** These words are variables unless a value follows. Before `[` and `-` that turns on spaces, which tokens drop. */
type Keyword<
  Word extends string,
  Rest extends string,
  Now extends State,
  Table extends Functions,
> = Rest extends NoValue
  ? Print<Pipeline<`${Word} ${Rest}`, Table>, Now>
  : [Word, Now['open']] extends ['when', Block<'match'>]
    ? When<Expression<`[ ${Rest}] `, Table>, Now>
    : Rest extends `${'[' | '-'} ${string}`
      ? Unreadable
      : Opening<`${Word} ${Rest}`, Now, Table>;

type When<Values, Now extends State> = Values extends Value
  ? Noted<Now, ResolveNotes<Values['notes'], Now['scope']>>
  : Unreadable;

type Enter<
  Name,
  Now extends State,
  Notes,
  Inner,
  Depth extends 0[] = DepthOf<Now['open']>,
> = Depth['length'] extends MostBlocks
  ? Unreadable
  : State<Now['notes'] | Notes, Inner, Block<Name, Now['scope'], Now['open'], [...Depth, 0]>>;

type DepthOf<Open> = Open extends Block ? Open['depth'] : [];

type Opening<Tokens, Now extends State, Table extends Functions> = Tokens extends `${infer Name} ${infer Rest}`
  ? Name extends 'if'
    ? If<Expression<Rest, Table>, Now>
    : Name extends 'each'
      ? Each<Pipeline<Rest, Table>, Now>
      : Name extends 'match'
        ? Match<Expression<Rest, Table>, Now>
        : Name extends 'let'
          ? Rest extends `${infer Bound} = ${infer Right}`
            ? Let<Bound, Expression<Right, Table>, Now>
            : Unreadable
          : Name extends Layout
            ? Include<Bindings<Rest, Table>, Now, true>
            : Wrap<Name, Rest, Now, Table>
  : Unreadable;

type If<Test, Now extends State> = Test extends Value
  ? Enter<
      'if',
      Now,
      ResolveNotes<Tested<Test>, Now['scope']>,
      Guarded<Now['scope'], Resolve<Test, Now['scope']>['flows']>
    >
  : Unreadable;

type Match<Subject, Now extends State> = Subject extends Value
  ? Enter<
      'match',
      Now,
      ResolveNotes<Optional<Settle<Subject, Allows<string | number | boolean>>>, Now['scope']>,
      Unsure<Now['scope']>
    >
  : Unreadable;

type Let<Name extends string, Of, Now extends State> = Of extends Value
  ? Enter<
      'let',
      Now,
      ResolveNotes<Optional<Settle<Of, Allows<never>>>, Now['scope']>,
      Bind<Now['scope'], Name, Resolve<Of, Now['scope']>>
    >
  : Unreadable;

/** each = pipeline "as" name [ "," name ] */
type Each<Head, Now extends State> = Head extends Parsed
  ? Head['rest'] extends `as ${infer Item} ${infer Rest}`
    ? Enter<
        'each',
        Now,
        ResolveNotes<Settle<Head['value'], 'each'>, Now['scope']>,
        Bind<
          Bind<Bind<Now['scope'], 'loop', Nothing>, Rest extends `, ${infer Index} ` ? Index : 'loop', Nothing>,
          Item,
          Value<ItemsOf<Resolve<Head['value'], Now['scope']>['flows']>, never>
        >
      >
    : Unreadable
  : Unreadable;

// biome-ignore format: a table
/** The standard functions that leave a piped body to the data's function of their name. */
export type YieldsBody =
  | 'currencyRange' | 'dateAdd' | 'dateDiff' | 'dateRange' | 'displayName' | 'duration' | 'escape' | 'every' | 'fileSize'
  | 'find' | 'groupBy' | 'map' | 'nl2br' | 'numberRange' | 'some' | 'toDate';

/** A name that is not registered is the data's. If any name may be registered, it may be either. */
type Wrap<Name extends string, Rest extends string, Now extends State, Table extends Functions> =
  IsRegistered<Name, Table> extends false
    ? IntoData<Name, Rest, Now, Table, Use<Below<'', Name>, 'wrap', ''>>
    : [Name, IsStandard<Name, Table>] extends [YieldsBody, true]
      ? IntoData<
          Name,
          Rest,
          Now,
          Table,
          Use<Below<'', Name>, 'wrap', never> | Use<Below<'', Name>, Allows<unknown>, never>
        >
      : Wrapped<Name, Rest, Now, Table, string extends keyof Table['own'] ? ReadsMore : never>;

type IntoData<Name extends string, Rest extends string, Now extends State, Table extends Functions, Notes> = Wrapped<
  Name,
  Rest,
  Now,
  Functions<Table['standard'], Omit<Table['own'], Name> & Record<Name, () => unknown>>,
  Notes
>;

type Wrapped<Name extends string, Rest extends string, Now extends State, Table extends Functions, Notes> =
  Whole<Piped<Invocation<`${Name} ${Rest}`, Table, []>, Nothing, Table>> extends infer Of extends Value
    ? Enter<Name, Now, ResolveNotes<Of['notes'] | Notes, Now['scope']>, Now['scope']>
    : Unreadable;

type Else<Rest, Now extends State, Table extends Functions> = Now['open'] extends infer Open extends Block
  ? Rest extends ''
    ? State<Now['notes'], Unsure<Open['outer']>, Open>
    : Rest extends `if ${infer Tokens}`
      ? Expression<Tokens, Table> extends infer Test extends Value
        ? State<Now['notes'] | ResolveNotes<Tested<Test>, Open['outer']>, Unsure<Open['outer']>, Open>
        : Unreadable
      : Unreadable
  : Unreadable;

type Closing<Rest, Now extends State> = Now['open'] extends infer Open extends Block
  ? Rest extends (Open['name'] extends Layout ? string : `${Open['name']} `)
    ? State<Now['notes'], Open['outer'], Open['around']>
    : Unreadable
  : Unreadable;
