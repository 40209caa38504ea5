import type { stdlib } from '../stdlib';
import type { Arrow, ListFunction, OverItems } from './items';
import type { DemandOf, Mismatch } from './parameters';
import type { Fits, Optional, OptionalFlows, Settle, Tested, Value } from './use';

/** The functions that a template may call. The user's own override the standard ones. */
export type Functions<Standard = unknown, Own = unknown> = { standard: Standard; own: Own };

/** What a call needs to know of a function. A `guard` is called for a missing value too. */
type Callee<Takes = unknown[], Gives = unknown, Guard = boolean> = { takes: Takes; gives: Gives; guard: Guard };

type UnknownCallee = Callee<unknown[], unknown, true>;

export type IsRegistered<Name, Table extends Functions> = Name extends keyof Table['own'] | keyof Table['standard']
  ? true
  : false;

/** Whether a name means the standard function, which a user of the core registers as one of their own. */
export type IsStandard<Name, Table extends Functions> = Name extends keyof Table['own']
  ? Name extends keyof typeof stdlib
    ? [Table['own'][Name], (typeof stdlib)[Name]] extends [(typeof stdlib)[Name], Table['own'][Name]]
      ? true
      : false
    : false
  : Name extends keyof Table['standard']
    ? true
    : false;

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

/** The notes for the arguments after the first. */
type Arguments<Name extends string, Args, Takes, Standard, Seen extends 0[] = [0], Notes = never> = Args extends [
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

/** A call that waits for its first argument, of which it `Needs` something. `Notes` are those of the others. */
type Stage<Needs = unknown, Notes = unknown, Gives = unknown, Guard = boolean> = {
  needs: Needs;
  notes: Notes;
  gives: Gives;
  guard: Guard;
};

/** The stage `default:Fallback`. */
type Defaulting<Fallback = Value> = { fallback: Fallback };

/** A standard function of a list and an item expression. */
type Walking<Name = ListFunction, By = Arrow, Notes = unknown> = { name: Name; by: By; notes: Notes };

/** It does not depend on the first argument, so the compiler works out a stage that recurs only once. */
type StageOf<Name extends string, Later, Named, Table extends Functions> = Name extends ListFunction
  ? [Later, IsStandard<Name, Table>] extends [[infer By extends Arrow], true]
    ? Walking<Name, By, Named>
    : ByParameters<Name, Later, Named, Table>
  : ByParameters<Name, Later, Named, Table>;

type ByParameters<Name extends string, Later, Named, Table extends Functions> = Name extends keyof Table['own']
  ? Staged<Name, OwnCallee<NonNullable<Table['own'][Name]>>, Later, Named, false>
  : Name extends keyof Table['standard']
    ? [Name, Later] extends ['default', [infer Fallback]]
      ? Defaulting<Fallback>
      : Staged<
          Name,
          Describe<CallOf<Table['standard'][Name]>, Name extends 'required' ? true : false>,
          Later,
          Named,
          true
        >
    : Stage<'any', Arguments<Name, Later, unknown[], false> | Named | `Unknown formatter '${Name}'`, unknown, false>;

type Staged<Name extends string, Target, Later, Named, Standard> = [Target] extends [infer Found extends Callee]
  ? Stage<
      DemandOf<Found['takes'], 0, Standard>,
      Arguments<Name, Later, Found['takes'], Standard> | Named,
      Found['gives'],
      Found['guard']
    >
  : never;

/** `left ?? right`. Either side may be the result, and either may be missing. */
export type Either<Left extends Value, Right extends Value, Notes = never> = Value<
  OptionalFlows<Left['flows'] | Right['flows']>,
  Optional<Left['notes'] | Right['notes']> | Notes,
  Left['type'] | Right['type']
>;

/** The value of a call. `Later` is its arguments after the first, and `Named` is the notes of the named ones. */
export type Call<Name extends string, First extends Value, Later, Named, Table extends Functions> = Applied<
  StageOf<Name, Later, Named, Table>,
  Name,
  First
>;

type Applied<To, Name extends string, First extends Value> = To extends Stage
  ? To['guard'] extends true
    ? Value<never, Optional<Argument<Name, First, To['needs']> | To['notes']>, To['gives']>
    : Value<never, Argument<Name, First, To['needs']> | To['notes'], To['gives']>
  : To extends Defaulting
    ? Either<First, To['fallback'], Tested<First>>
    : To extends Walking
      ? OverItems<
          To['name'],
          First,
          To['by'],
          To['notes'] | Mismatch<Name, Exclude<First['type'], null | undefined>, Fits<readonly unknown[]>>,
          ReturnType<CallOf<(typeof stdlib)[To['name']]>>
        >
      : never;
