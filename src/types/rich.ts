import type { Safe } from '../eval/safe';
import type { CallOf } from './calls';
import type { ItemOf, NotNamed } from './findings';
import type { Setup } from './setup';
import type { IsAny, Printable } from './values';

/** The result of `rich`: a string if no object can reach the output, and otherwise a string or the parts. */
export type Rich<Data, Given, AddsObjects> = true extends AddsObjects
  ? string | unknown[]
  : IsAny<Given> extends true
    ? string | unknown[]
    : Objects<Data, Given> extends infer Part
      ? TextOrParts<Part>
      : never;

type TextOrParts<Part> = [Part] extends [never] ? string : string | (string | Part)[];

/** Whether the user's functions or globals may put objects in the output. */
export type AddsObjects<Of extends Setup> = [Of['objects'], Results<Of['own'][keyof Of['own']]>] extends [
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

type MostDepth = 6;

/** The objects in `Given` that a template with this `Data` may print. */
type Objects<Data, Given, Depth extends 0[] = []> = Depth['length'] extends MostDepth
  ? unknown
  : Given extends Printable | Safe
    ? never
    : Given extends (...args: never[]) => infer Result
      ? Objects<Data, Result, [...Depth, 0]>
      : Given extends ReadonlyMap<unknown, infer Item>
        ? Objects<unknown, Item, [...Depth, 0]>
        : Given extends readonly (infer Item)[] | ReadonlySet<infer Item>
          ? Objects<[ItemOf<Data>] extends [never] ? unknown : ItemOf<Data>, Item, [...Depth, 0]>
          : Given extends object
            ? InObject<Data, Given, Depth>
            : unknown;

/** An object is printed whole if the template takes any value there, and looked into if it names members. */
type InObject<Data, Given, Depth extends 0[]> = Depth extends []
  ? Members<Exclude<Data, NotNamed | readonly unknown[]>, Given, [0]>
  : symbol extends Data
    ? IsUnknown<Data> extends true
      ? unknown
      : Given
    : Members<Exclude<Data, NotNamed | readonly unknown[]>, Given, [...Depth, 0]>;

type Members<Data, Given, Depth extends 0[]> = Data extends unknown
  ? [keyof Data] extends [never]
    ? Objects<unknown, Given[keyof Given], Depth>
    : {
        [Key in keyof Given]-?: Key extends keyof Data
          ? Objects<Data[Key], Given[Key], Depth>
          : string extends Key
            ? Objects<unknown, Given[Key], Depth>
            : never;
      }[keyof Given]
  : never;

/** Only `unknown` itself, and not a union that takes every value, has no member that is `null`. */
type IsUnknown<Type> = [Extract<Type, null>] extends [never] ? true : false;
