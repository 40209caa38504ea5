import type { IsAny, IsLiteral, IsNever, NumericText, Printable } from './values';

/** The finding that a type does not show what the value holds, as with `Record<string, string>`. */
export type Hidden = true;

/**
 * A member of a template's data type that no value has. With it, data that is `Whole` or hides its keys is not checked.
 * The condition always holds: its result has no name, which a user's declaration file could not import.
 */
export type Complete<Whole = unknown> = [Whole] extends [unknown] ? { readonly __complete: Whole } : never;

type Excused<Data, Given> = Data extends Complete
  ? Given extends Data['__complete'] | Printable
    ? Hidden
    : HidesKeys<Given>
  : never;

/** `unknown` and `object` may hold any key. An empty literal has no keys either, but takes a string. */
type HidesKeys<Given> = unknown extends Given
  ? Hidden
  : [keyof Given, Given] extends [never, object]
    ? string extends Given
      ? never
      : Hidden
    : never;

type MostDepth = 6;

/**
 * Walks the data as far as the template reads it. Finds `Hidden`, and messages for text that is no number.
 * The `infer` keeps the compiler from unrolling the walk in search of a constraint while `Given` is generic.
 */
export type Findings<Data, Given> = Walk<Data, Given> | Excused<Data, Given> extends infer Found extends Hidden | string
  ? Found
  : never;

type Walk<Data, Given, Depth extends 0[] = []> = Depth['length'] extends MostDepth
  ? never
  : Given extends string
    ? TextFindings<Data, Given>
    : Given extends number | bigint | boolean | null | undefined | Date
      ? never
      : Given extends NotNamed | readonly unknown[]
        ? Wrapped<Data, Given, [...Depth, 0]>
        : ClassText<Data, Given> | MemberFindings<Exclude<Data, NotNamed | readonly unknown[]>, Given, [...Depth, 0]>;

type Wrapped<Data, Given, Depth extends 0[]> = Given extends readonly unknown[]
  ? Walk<ItemOf<Data>, Given[number], Depth>
  : Given extends ReadonlySet<infer Item>
    ? Walk<ItemOf<Data>, Item, Depth>
    : Given extends PromiseLike<infer Result> | ((...args: never[]) => infer Result)
      ? Walk<Data, Result, Depth>
      : never;

/** Every object inherits `toString`, so no type can ask for one of its class's own, as URL has. */
type ClassText<Data, Given> = 'toString' extends keyof Given
  ? [string | bigint] extends [Data]
    ? Given extends Data
      ? never
      : Hidden
    : never
  : never;

export type NotNamed =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Date
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | PromiseLike<unknown>
  | ((...args: never[]) => unknown);

export type ItemOf<Data> = Data extends readonly unknown[] ? Data[number] : never;

type MemberFindings<Data, Given, Depth extends 0[]> = Data extends object
  ? string extends keyof Data
    ? RecordFindings<Data, Given>
    : string extends keyof Given
      ? Given extends Data
        ? never
        : Hidden
      : {
          [Key in keyof Data & keyof Given]-?: unknown extends Given[Key]
            ? IsAny<Given[Key]> extends true
              ? never
              : Hidden
            : Walk<Data[Key], Given[Key], Depth>;
        }[keyof Data & keyof Given]
  : never;

/** An interface or a class has no index signature, yet `each` walks it as a record. */
type RecordFindings<Data, Given> = symbol extends keyof Data
  ? never
  : Given extends Data
    ? never
    : Required<Given>[keyof Given] extends Data[keyof Data]
      ? Hidden
      : never;

type TextFindings<Data, Given extends string> =
  IsNever<NumericTextIn<Data>> extends true
    ? never
    : IsLiteral<Given> extends false
      ? never
      : Given extends `${number}` | OtherThanNumericText<Data>
        ? never
        : `Expected a number, but got '${Given}'`;

type NumericTextIn<Data> = Data extends string ? (keyof NumericText extends keyof Data ? Data : never) : never;

type OtherThanNumericText<Data> = Data extends unknown
  ? IsNever<NumericTextIn<Data>> extends true
    ? Data
    : never
  : never;
