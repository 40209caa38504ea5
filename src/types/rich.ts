import type { PartList } from '../values/part-list';
import type { Safe } from '../values/safe';
import type { CallOf } from './calls';
import type { ItemOf, NotNamed } from './findings';
import type { Setup } from './setup';
import type { ItemKey, MakesBoolean } from './use';
import type { ElementLike, IsAny, Printable } from './values';

/** `true` for any object, the paths of values that are printed as well as piped, and the note of a boolean. */
export type Additions = boolean | string | MakesBoolean;

// Each result first asks whether `Given` is `any`, which it is when the compiler compares two templates. So the
// results have no say in whether one template may stand for another.

/**
 * The result of `parts`, for a template of `Data` that is given `Given`. Without merging, any template may work a
 * number out.
 *
 * @example
 * const parts: Parts<TemplateData<'Due {{ day }}'>, { day: Date }> = ['Due ', new Date()];
 */
export type Parts<Data, Given, AddsObjects = false, Merge = true> = [IsAny<Given>] extends [true]
  ? unknown[]
  : true extends AddsObjects
    ? unknown[]
    : PartList<
        false extends Merge
          ?
              | number
              | (MakesBoolean extends AddsObjects ? boolean : never)
              | Printed<Data, Given, AddsObjects, string | number | null | undefined>
          : Printed<Data, Given, AddsObjects, Printable>
      >;

/** The result of `rich`: a string if no object can reach the output, and otherwise a string or the parts. */
export type Rich<Data, Given, AddsObjects> = [IsAny<Given>] extends [true]
  ? string | unknown[]
  : true extends AddsObjects
    ? string | unknown[]
    : Printed<Data, Given, AddsObjects, Printable> extends infer Part
      ? TextOrParts<Part>
      : never;

type TextOrParts<Part> = [Part] extends [never] ? string : string | (string | Part)[];

/** Whether the user's functions or globals may put objects in the output. */
export type OptionsAddObjects<Of extends Setup> = [Of['objects'], Results<Of['own'][keyof Of['own']]>] extends [
  false,
  Printable | Safe,
]
  ? false
  : boolean;

type Results<Entry> = Entry extends unknown
  ? [CallOf<Entry>] extends [never]
    ? unknown
    : CallOf<Entry> extends (...args: never[]) => infer Result
      ? Result
      : unknown
  : never;

type Printed<Data, Given, Paths, Merged> =
  Objects<Data, Given, Merged> | (Paths extends string ? Exclude<At<Given, Paths>, Merged | Safe> : never);

/** What the data holds at a path. */
type At<Given, Path> = Given extends (...args: never[]) => infer Result
  ? At<Result, Path>
  : Path extends `${infer Key}"${infer Rest}`
    ? At<Member<Given, Key>, Rest>
    : Given;

type Member<Given, Key> = Given extends
  | ReadonlyMap<unknown, infer Item>
  | ReadonlySet<infer Item>
  | readonly (infer Item)[]
  ? Key extends 'length'
    ? number
    : Item
  : Given[(Key extends ItemKey ? keyof Given : Key) & keyof Given];

type MostDepth = 6;

/** What a template with this `Data` may print of `Given`, but for the types that are `Merged` into its text. */
type Objects<Data, Given, Merged, Depth extends 0[] = []> = Depth['length'] extends MostDepth
  ? unknown
  : Given extends Merged | Safe
    ? never
    : Given extends boolean
      ? boolean
      : Given extends bigint
        ? bigint
        : IsWrapper<Data> extends true
          ? Written<Given extends (...args: never[]) => infer Result ? Result : unknown, Merged>
          : Given extends (...args: never[]) => infer Result
            ? Objects<ResultData<Data>, Result, Merged, [...Depth, 0]>
            : [Depth, symbol] extends [[0, ...0[]], Data]
              ? Whole<Data, Given>
              : Inside<Data, Given, Merged, [...Depth, 0]>;

/** Only the type of a name that wraps a body has an element among its members. */
type IsWrapper<Data> = [Extract<Data, ElementLike>] extends [never] ? false : true;

/** What a body's function gives is written item by item. */
type Written<Result, Merged> = Result extends readonly (infer Item)[]
  ? Item extends readonly unknown[]
    ? unknown
    : Exclude<Item, Merged | Safe>
  : Exclude<Result, Merged | Safe>;

/** A lazy value stands in the place of its result. What a resolver gives may be anything. */
type ResultData<Data> = [Extract<Data, (text: string) => unknown>] extends [never] ? Data : unknown;

/** Where the template takes any value, it prints the object itself. Where it is not known, any part of it. */
type Whole<Data, Given> = [Extract<Data, null>] extends [never] ? unknown : Given;

type Inside<Data, Given, Merged, Depth extends 0[]> =
  Given extends ReadonlyMap<unknown, infer Item>
    ? Objects<unknown, Item, Merged, Depth>
    : Given extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? Objects<[ItemOf<Data>] extends [never] ? unknown : ItemOf<Data>, Item, Merged, Depth>
      : Given extends object
        ? Members<Exclude<Data, NotNamed | readonly unknown[]>, Given, Merged, Depth>
        : unknown;

type Members<Data, Given, Merged, Depth extends 0[]> = Data extends unknown
  ? [keyof Data] extends [never]
    ? Objects<unknown, Given[keyof Given], Merged, Depth>
    : {
        [Key in keyof Given]-?: Key extends keyof Data
          ? Objects<Data[Key], Given[Key], Merged, Depth>
          : string extends Key
            ? Objects<unknown, Given[Key], Merged, Depth>
            : never;
      }[keyof Given]
  : never;
