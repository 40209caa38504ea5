import type { Safe } from '../values/safe';
import type { CallOf } from './calls';
import type { ItemOf, NotNamed } from './findings';
import type { Setup } from './setup';
import type { IsAny, Printable } from './values';

/** The result of `rich`: a string if no object can reach the output, and otherwise a string or the parts. */
export type Rich<Data, Given, AddsObjects> = [IsAny<Given>] extends [true]
  ? string | unknown[]
  : true extends AddsObjects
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
      ? Objects<ResultData<Data>, Result, [...Depth, 0]>
      : [Depth, symbol] extends [[0, ...0[]], Data]
        ? Whole<Data, Given>
        : Inside<Data, Given, [...Depth, 0]>;

/** A lazy value stands in the place of its result. What a resolver or a body's function gives may be anything. */
type ResultData<Data> = [Extract<Data, (text: string) => unknown>] extends [never] ? Data : unknown;

/** Where the template takes any value, it prints the object itself. Where it is not known, any part of it. */
type Whole<Data, Given> = [Extract<Data, null>] extends [never] ? unknown : Given;

type Inside<Data, Given, Depth extends 0[]> =
  Given extends ReadonlyMap<unknown, infer Item>
    ? Objects<unknown, Item, Depth>
    : Given extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? Objects<[ItemOf<Data>] extends [never] ? unknown : ItemOf<Data>, Item, Depth>
      : Given extends object
        ? Members<Exclude<Data, NotNamed | readonly unknown[]>, Given, Depth>
        : unknown;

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
