import type { PartList } from '../values/part-list';
import type { Safe } from '../values/safe';

/** Recursive types, such as a tree of texts, are followed this far. */
type MostDepth = 8;

/** `true` if a value of this type always holds a promise, `false` if it never does, and `boolean` if it may. */
type Waits<Value, Depth extends 0[]> = 0 extends 1 & Value
  ? false
  : unknown extends Value
    ? boolean
    : Value extends PromiseLike<unknown>
      ? true
      : Depth['length'] extends MostDepth
        ? false
        : Value extends () => infer Result
          ? Waits<Result, [...Depth, 0]>
          : Value extends readonly unknown[]
            ? AnyWaits<Value, [...Depth, 0]>
            : Value extends ReadonlySet<infer Item>
              ? AnyWaits<Item[], [...Depth, 0]>
              : false;

/** A list of unknown length may be empty, and then holds no promise. */
type AnyWaits<Values extends readonly unknown[], Depth extends 0[], Found = false> = [Found] extends [true]
  ? true
  : Values extends readonly [infer First, ...infer Rest]
    ? AnyWaits<Rest, Depth, Or<Found, Waits<First, Depth>>>
    : Values extends readonly []
      ? Found
      : Found | Or<Found, Waits<Values[number], Depth>>;

type Or<Left, Right> = Left extends true ? true : Right;

type Wrapped<IsLater, Result> = IsLater extends true ? Promise<Result> : Result;

/** `Result`, a promise of it, or either, by what the values hold. */
export type TextResult<Values extends readonly unknown[], Result> = Wrapped<AnyWaits<Values, []>, Result>;

/** The objects that `parts` keeps of a value, once functions are called, promises settled and lists flattened. */
type Objects<Value, Depth extends 0[]> = unknown extends Value
  ? unknown
  : Value extends string | number | bigint | boolean | null | undefined | Safe
    ? never
    : Depth['length'] extends MostDepth
      ? unknown
      : Value extends
            | PromiseLike<infer Inner>
            | (() => infer Inner)
            | readonly (infer Inner)[]
            | ReadonlySet<infer Inner>
        ? Objects<Inner, [...Depth, 0]>
        : Value;

/** What `text.parts` gives for these values. */
export type TextParts<Values extends readonly unknown[]> = PartList<Objects<Values[number], []>>;
