// Turns the uses that a template makes into the type of its data. Each type here takes a path and the
// uses at or below it.

import type { Allows, Below, Fits, ItemKey, Use } from './use';
import type { BodyFunction, Collection, DynamicData, Lazy, LooseData, Present } from './values';

/** The data that `Uses` need. Names in `Provided` come from the globals, and so are optional. */
export type Shape<Uses, Provided, Open> = [Exclude<Uses, Use<''>> | Extract<Uses, Use<'', 'each'>>] extends [never]
  ? LooseData
  :
      | Structure<'', Uses, Provided, Opens<'', Uses, Open>>
      | DynamicData
      | ([Exclude<RequiredKeys<'', Uses>, Provided>] extends [never] ? undefined : never);

/** The uses below `Path`, by their next key. They are sorted once, or each key would go through them all. */
type ByKey<Path extends string, Uses> = { [Each in Extract<Uses, Use> as Keys<Path, Each>]: Each };

type At<Groups, Key extends string> = Groups extends Record<Key, infer Found> ? Found : never;

/** The uses that happen whenever the value at `Path` is there. */
type Sure<Path, Uses> = Uses extends Use ? (Path extends `${Uses['given']}${string}` ? Uses : never) : never;

type DemandsAt<Path, Uses> = Uses extends Use ? (Uses['path'] extends Path ? Uses['demand'] : never) : never;

type Keys<Path extends string, Uses> = Uses extends Use
  ? Uses['path'] extends `${Path}${infer Key}"${string}`
    ? Key
    : never
  : never;

type RequiredKeys<Path extends string, Uses> = Keys<Path, Sure<Path, Uses>>;

/** A value that is used whole may hold more than the template names. */
type Opens<Path, Uses, Open> = [Extract<DemandsAt<Path, Uses>, 'any' | Fits<unknown>>] extends [never] ? Open : true;

/** The type of the value one key below `Path`. */
type Child<Path extends string, Key extends string, Uses, Open, Needed> = Entry<
  Below<Path, Key>,
  At<ByKey<Path, Uses>, Key>,
  Open,
  Needed
>;

type Entry<Path extends string, Uses, Open, Needed, Demands = DemandsAt<Path, Uses>> = 'wrap' extends Demands
  ? BodyFunction | Spared<Demands, Needed>
  : OrLazy<Content<Path, Uses, Open, Demands, DemandsAt<Path, Sure<Path, Uses>>>> | Spared<Demands, Needed>;

type OrLazy<Type> = Type | Lazy<Type>;

/** What an optional value may also be, since a guard stands before its uses. */
type Spared<Demands, Needed> = Needed extends true ? never : Allowed<Demands> | null | undefined;

type Allowed<Demands> = Demands extends Allows<infer Type> ? (unknown extends Type ? Present : Type) : never;

/** Sure uses must all be met. If there are none, the value may be meant for any one of the others. */
type Content<Path extends string, Uses, Open, Demands, SureDemands> = [
  Exclude<RequiredKeys<Path, Uses>, ItemKey>,
] extends [never]
  ? 'each' extends SureDemands
    ? Nested<Path, Uses, Open> | null
    : [Extract<SureDemands, Fits<unknown>>] extends [never]
      ? Alternatives<Path, Uses, Open, Demands>
      : FitsAll<SureDemands> | null
  : Nested<Path, Uses, Open>;

type Alternatives<Path extends string, Uses, Open, Demands> = [Keys<Path, Uses> | Extract<Demands, 'each'>] extends [
  never,
]
  ? [Extract<Demands, Fits<unknown>>] extends [never]
    ? Present
    : 'any' extends DemandsAt<Path, Exclude<Uses, Sure<Path, Uses>>>
      ? Present
      : FitsAny<Demands> | null
  : 'any' extends Demands
    ? Present
    : Nested<Path, Uses, Open> | FitsAny<Demands> | null;

type FitsAny<Demands> = Demands extends Fits<unknown> ? Demands['fits'] : never;

type FitsAll<Demands> = (Demands extends Fits<unknown> ? (value: Demands['fits']) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never;

type Nested<Path extends string, Uses, Open> =
  'each' extends DemandsAt<Path, Uses>
    ? Structure<Path, Uses, never, Opens<Path, Uses, Open>>
    : Structure<Path, Uses, never, Opens<Path, Uses, Open>> | ReadonlyMap<unknown, unknown>;

type Structure<Path extends string, Uses, Provided, Open> =
  'each' extends DemandsAt<Path, Uses>
    ? Walked<Path, Uses, [Exclude<Keys<Path, Uses>, ItemKey | 'length'>] extends [never] ? Open : true>
    : Named<Path, Uses, Keys<Path, Uses>, Exclude<RequiredKeys<Path, Uses>, Provided>, Open>;

/** If a branch walks the value, another may read it by name. */
type Walked<Path extends string, Uses, Open> = [Exclude<Keys<Path, Uses>, ItemKey>] extends [never]
  ? Items<Path, Uses, Open>
  : 'each' extends DemandsAt<Path, Sure<Path, Uses>>
    ? Items<Path, Uses, Open>
    : Items<Path, Uses, Open> | object | string;

type Items<Path extends string, Uses, Open> =
  ItemKey extends RequiredKeys<Path, Uses>
    ? Collection<Child<Path, ItemKey, Uses, Open, true>>
    : Collection<Child<Path, ItemKey, Uses, Open, false>>;

type Named<Path extends string, Uses, All extends string, Needed extends string, Open> =
  | Opened<Members<Path, Uses, All, Needed, Open>, Open>
  | ([Extract<All, 'length' | `${bigint}`>] extends [never]
      ? never
      : [Needed] extends ['length' | `${bigint}`]
        ? Positional<Path, Uses, Extract<All, `${bigint}`>>
        : never);

/** The compiler cannot see how long a list is, so any list of fitting items has every position. */
type Positional<Path extends string, Uses, Position extends string> = [Position] extends [never]
  ? readonly unknown[] | ReadonlySet<unknown> | (Path extends '' ? never : string)
  : readonly (Position extends unknown ? Child<Path, Position, Uses, true, false> : never)[];

/** With `object`, data that shares no name with a shape of optional members is not taken for a mistake. */
type Members<Path extends string, Uses, All extends string, Needed extends string, Open> = Flatten<
  { [Key in Needed]: Child<Path, Key, Uses, Open, true> } & {
    [Key in Exclude<All, Needed>]?: Child<Path, Key, Uses, Open, false>;
  }
> &
  ([Needed] extends [never] ? object : unknown);

type Flatten<Type> = Type extends unknown ? { [Key in keyof Type]: Type[Key] } : never;

/** The second member lets an object literal hold other names. The first takes interfaces and classes. */
type Opened<Type, Open> = Open extends true ? Type | (Type & Record<PropertyKey, unknown>) : Type;
