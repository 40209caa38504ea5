import type { DemandOf, Mismatch } from './parameters';
import type { Optional, OptionalFlows, Settle, Tested, Value } from './use';

/** The functions that a template may call. The user's own override the standard ones. */
export type Functions<Standard = unknown, Own = unknown> = { standard: Standard; own: Own };

/** What a call needs to know of a function. A `guard` is called for a missing value too. */
type Callee<Takes = unknown[], Gives = unknown, Guard = boolean> = { takes: Takes; gives: Gives; guard: Guard };

type UnknownCallee = Callee<unknown[], unknown, true>;

export type IsRegistered<Name, Table extends Functions> = Name extends keyof Table['own'] | keyof Table['standard']
  ? true
  : false;

type Find<Name, Table extends Functions> = Name extends keyof Table['own']
  ? OwnCallee<NonNullable<Table['own'][Name]>>
  : Name extends keyof Table['standard']
    ? Describe<CallOf<Table['standard'][Name]>, Name extends 'required' ? true : false>
    : UnknownCallee;

/** A signature may ask for missing values, which only the parameter's type gives away. */
type OwnCallee<Entry> = [Entry] extends [AnyFunction]
  ? Describe<Entry, false>
  : Describe<CallOf<Entry>, CallOf<Entry> extends (value: undefined, ...args: never[]) => unknown ? true : false>;

type AnyFunction = (...args: never[]) => unknown;

/** A plain function, or the call type that `prepared` and `contextual` keep under a symbol. */
export type CallOf<Entry> = Entry extends AnyFunction ? Entry : Extract<Entry[keyof Entry & symbol], AnyFunction>;

/** An overloaded function says too much to be held to one signature. */
type Describe<Call, Guard> = [Call] extends [never]
  ? UnknownCallee
  : [Call] extends [{ (...args: infer Earlier): unknown; (...args: infer Takes): infer Gives }]
    ? [Earlier, Takes] extends [Takes, Earlier]
      ? Callee<Takes, Awaited<Gives>, Guard>
      : Callee<unknown[], unknown, Guard>
    : UnknownCallee;

/** The notes for one argument. */
type Argument<Name extends string, Of extends Value, Needs> =
  Settle<Of, Needs> | Mismatch<Name, Exclude<Of['type'], null | undefined>, Needs>;

type Arguments<Name extends string, Args, Takes, Standard, Seen extends 0[] = [], Notes = never> = Args extends [
  infer First extends Value,
  ...infer Rest,
]
  ? Arguments<
      Name,
      Rest,
      Takes,
      Standard,
      [...Seen, 0],
      Notes | Argument<Name, First, DemandOf<Takes, Seen['length'], Standard>>
    >
  : Notes;

type CallWith<
  Name extends string,
  Args,
  Named,
  Table extends Functions,
  Standard = Name extends keyof Table['own'] ? false : true,
> =
  Find<Name, Table> extends infer Target extends Callee
    ? Target['guard'] extends true
      ? Value<never, Optional<Arguments<Name, Args, Target['takes'], Standard> | Named>, Target['gives']>
      : Value<never, Arguments<Name, Args, Target['takes'], Standard> | Named, Target['gives']>
    : never;

/** `left ?? right`. Either side may be the result, and either may be missing. */
export type Either<Left extends Value, Right extends Value, Notes = never> = Value<
  OptionalFlows<Left['flows'] | Right['flows']>,
  Optional<Left['notes'] | Right['notes']> | Notes,
  Left['type'] | Right['type']
>;

/** The value of a call. `Named` is the notes of its named arguments. */
export type Call<Name extends string, Args, Named, Table extends Functions> =
  IsRegistered<Name, Table> extends false
    ? Value<never, Arguments<Name, Args, unknown[], false> | Named | `Unknown formatter '${Name}'`>
    : [Name, Args] extends ['default', [infer Left extends Value, infer Right extends Value]]
      ? 'default' extends keyof Table['own']
        ? CallWith<Name, Args, Named, Table>
        : Either<Left, Right, Tested<Left>>
      : CallWith<Name, Args, Named, Table>;
