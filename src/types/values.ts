// A user's declaration file must spell these types out, since it cannot import them. So they are no interfaces,
// and those that other parts of the package share are `Unnamed`.
import type { Unnamed } from '../values/unnamed';

/** Text in the place of a number. Any string fits, but a call rejects a literal that is not numeric. */
export type NumericText = string & { readonly __numeric?: never };

/** A Decimal of decimal.js, big.js, bignumber.js or Prisma. */
export type DecimalLike = Unnamed<{ toFixed(): string }>;

/**
 * What arithmetic and the number formatters read as a number.
 *
 * @example
 * const amounts: Numeric[] = [1.5, 2n, '3.50'];
 */
export type Numeric = number | bigint | NumericText | DecimalLike;

/** What reads as text. `toJSON` stands in for a `toString` of the class's own, which no type can ask for. */
export type Textual = string | number | bigint | boolean | Date | DecimalLike | { toJSON(): unknown };

/** What never becomes a part of its own. */
export type Printable = string | number | bigint | boolean | null | undefined;

/** Any value but `undefined`. Objects count, since `parts` keeps them. */
export type Present = NonNullable<unknown> | null;

/** Takes a function whatever its parameters. Two signatures keep it from typing an arrow's parameters. */
export type Returning<Result> = Unnamed<{
  (...args: never[]): Result;
  <_Unused>(...args: never[]): Result;
}>;

/** A function in the data, called when the template reads it. */
export type Lazy<Type> =
  | ((data: Readonly<Record<string, unknown>>, name: string) => Type | null | undefined)
  | Returning<Type | null | undefined>;

/** A function in the data that a block's body is piped into. */
export type BodyFunction = ((body: string | unknown[], ...args: unknown[]) => unknown) | Returning<unknown>;

/** A React element, which wraps a body too where the output is parts. */
export type ElementLike = Unnamed<{ readonly type: Present; readonly key: string | null }>;

/** What `each` walks. */
export type Collection<Item> =
  readonly Item[] | ReadonlySet<Item> | ReadonlyMap<unknown, Item> | { readonly [key: string]: Item };

/** Data whose names the compiler cannot see: a Map, or a resolver. */
export type DynamicData = Unnamed<ReadonlyMap<unknown, unknown> | ((name: string) => unknown)>;

/**
 * Data that is not checked: any value. The last members only give a type to the parameters of arrows in it.
 *
 * @example
 * const preview = (source: string, data: LooseData) => render(source, data);
 */
export type LooseData = Present | undefined | LooseRecord<LooseRecord<never>> | ((name: string) => unknown);

type LooseRecord<Inner> = { readonly [name: string]: Present | undefined | Inner | ((...args: unknown[]) => unknown) };

export type IsAny<Type> = unknown extends Type ? (0 extends 1 & Type ? true : false) : false;

/** Written in place, the test would build and compare a new tuple, with all of an array's members, at each use. */
export type IsNever<Type> = [Type] extends [never] ? true : false;

/** The type of a literal's text is itself; `string`, a pattern and a brand are not literals. */
export type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, 0> ? false : true;
