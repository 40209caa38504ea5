// Turns the uses that a template makes into the type of its data. Each type here takes the uses of one value, with
// paths that start at that value. So values that are used alike, under whatever name, are worked out only once.

import type { Digit, Initial } from './tokens';
import type { Allows, Fits, ItemKey, Use } from './use';
import type { BodyFunction, Collection, DynamicData, ElementLike, IsNever, Lazy, LooseData, Present } from './values';

/** The data that `Uses` need. Names in `Provided` come from the globals, and so are optional. */
export type Shape<Uses extends Use, Provided, Open, All extends string = Keys<Uses>> =
  IsNever<All | Extract<Demands<Uses>, 'each'>> extends true
    ? LooseData
    : Root<Uses, Demands<Uses>, All, Without<Keys<Sure<Uses>>, Provided>, Open>;

type Root<Uses extends Use, Own, All extends string, Needed extends string, Open> =
  | Structure<Uses, Own, All, Needed, Opens<Own, Open>, never>
  | DynamicData
  | ([Needed] extends [never] ? undefined : never);

type Without<Names extends string, Left> = [Left] extends [never] ? Names : Exclude<Names, Left>;

/** The uses of the members, by their key. They are sorted once, or each key would go through them all. */
type ByKey<Uses extends Use> = { [Each in Uses as FirstKey<Each['path']>]: Inward<Each> };

/** The same uses, as seen from one key further in. */
type Inward<Uses extends Use> = Uses extends unknown
  ? Use<AfterFirstKey<Uses['path']>, Uses['demand'], AfterFirstKey<Uses['given']>>
  : never;

type FirstKey<Path> = Path extends `${infer Key}"${infer _Rest}` ? Key : never;

type AfterFirstKey<Path> = Path extends `${infer _Key}"${infer Rest}` ? Rest : '';

/** The uses that happen whenever the value is there. */
type Sure<Uses extends Use> = Uses extends unknown ? ('' extends Uses['given'] ? Uses : never) : never;

/** What is done with the value itself. */
type Demands<Uses extends Use> = '' extends Uses['path'] ? Extract<Uses, Use<''>>['demand'] : never;

type Keys<Uses extends Use> = FirstKey<Uses['path']>;

/** A value that is used whole may hold more than the template names. */
type Opens<Own, Open> = [Extract<Own, 'any' | Fits<unknown>>] extends [never] ? Open : true;

/** The type of the member at `Key`. */
type Child<Groups extends Record<string, Use>, Key extends string, Open, Needed> = Entry<Groups[Key], Open, Needed>;

type Entry<Uses extends Use, Open, Needed> =
  'wrap' extends Demands<Uses>
    ? BodyFunction | ElementLike | Spared<Demands<Uses>, Needed>
    : OrLazy<Content<Uses, Open, Demands<Uses>, Demands<Sure<Uses>>>> | Spared<Demands<Uses>, Needed>;

type OrLazy<Type> = Type | Lazy<Type>;

/** What an optional value may also be, since a guard stands before its uses. */
type Spared<Own, Needed> = Needed extends true ? never : Allowed<Own> | null | undefined;

type Allowed<Own> = Own extends Allows<infer Type> ? (unknown extends Type ? Present : Type) : never;

/** Sure uses must all be met. If there are none, the value may be meant for any one of the others. */
type Content<Uses extends Use, Open, Own, SureOwn> = [Keys<Sure<Uses>>] extends [ItemKey]
  ? 'each' extends SureOwn
    ? Nested<Uses, Open, Own> | null
    : [Extract<SureOwn, Fits<unknown>>] extends [never]
      ? Alternatives<Uses, Open, Own>
      : FitsAll<SureOwn> | null
  : Nested<Uses, Open, Own>;

type Alternatives<Uses extends Use, Open, Own> = [Keys<Uses> | Extract<Own, 'each'>] extends [never]
  ? [Extract<Own, Fits<unknown>>] extends [never]
    ? Present
    : 'any' extends Demands<Exclude<Uses, Sure<Uses>>>
      ? Present
      : FitsAny<Own> | null
  : 'any' extends Own
    ? Present
    : Nested<Uses, Open, Own> | FitsAny<Own> | null;

type FitsAny<Own> = Own extends Fits<unknown> ? Own['fits'] : never;

type FitsAll<Own> = (Own extends Fits<unknown> ? (value: Own['fits']) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never;

type Nested<Uses extends Use, Open, Own> =
  | Structure<Uses, Own, Keys<Uses>, Keys<Sure<Uses>>, Opens<Own, Open>, string>
  | ('each' extends Own ? never : ReadonlyMap<unknown, unknown>);

/** `Text` is `string` where text may stand for a list, which is anywhere but at the root. */
type Structure<Uses extends Use, Own, All extends string, Needed extends string, Open, Text> = 'each' extends Own
  ? Walked<Uses, [All] extends [ItemKey | 'length'] ? Open : true>
  : Opened<Members<Uses, All, Needed, Open>, Open> | AsList<Uses, ListKeys<All>, Needed, Text>;

/** If a branch walks the value, another may read it by name. */
type Walked<Uses extends Use, Open> = [Keys<Uses>] extends [ItemKey]
  ? Items<Uses, Open>
  : 'each' extends Demands<Sure<Uses>>
    ? Items<Uses, Open>
    : Items<Uses, Open> | object | string;

type Items<Uses extends Use, Open> = Holder<
  Entry<ItemUses<Uses>, Open, ItemKey extends Keys<Sure<Uses>> ? true : false>,
  Demands<Sure<Uses>>
>;

type Holder<Item, SureOwn> = 'list' extends SureOwn ? readonly Item[] | ReadonlySet<Item> : Collection<Item>;

type ItemUses<Uses extends Use> = Uses extends unknown ? (ItemKey extends Keys<Uses> ? Inward<Uses> : never) : never;

/** The keys that a list has. The test for a position is slow, so the first character rules most keys out. */
type ListKeys<Key extends string> = Key extends 'length'
  ? Key
  : Initial<Key> extends Digit | '-'
    ? Extract<Key, `${bigint}`>
    : never;

type AsList<Uses extends Use, Listed extends string, Needed, Text> = [Listed] extends [never]
  ? never
  : [Needed] extends [Listed]
    ? Positional<Uses, Exclude<Listed, 'length'>, Text>
    : never;

/** The compiler cannot see how long a list is, so any list of fitting items has every position. */
type Positional<Uses extends Use, Position extends string, Text> = [Position] extends [never]
  ? readonly unknown[] | ReadonlySet<unknown> | Text
  : readonly (Position extends unknown ? Child<ByKey<Uses>, Position, true, false> : never)[];

/** With `object`, data that shares no name with a shape of optional members is not taken for a mistake. */
type Members<Uses extends Use, All extends string, Needed extends string, Open> = [Needed] extends [never]
  ? { [Key in All]?: Child<ByKey<Uses>, Key, Open, false> } & object
  : IsNever<Exclude<All, Needed>> extends true
    ? { [Key in All]: Child<ByKey<Uses>, Key, Open, true> }
    : Flatten<
        { [Key in Needed]: Child<ByKey<Uses>, Key, Open, true> } & {
          [Key in Exclude<All, Needed>]?: Child<ByKey<Uses>, Key, Open, false>;
        }
      >;

type Flatten<Type> = Type extends unknown ? { [Key in keyof Type]: Type[Key] } : never;

/** The second member lets an object literal hold other names. The first takes interfaces and classes. */
type Opened<Type, Open> = Open extends true ? Type | (Type & Record<PropertyKey, unknown>) : Type;
