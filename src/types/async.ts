import type { DecimalLike, Returning } from './values';

/**
 * `Data` for `renderAsync` and `renderStream`: any value in it, and what a lazy value returns, may be a promise.
 *
 * @example
 * const data: AsyncData<{ user: { name: string } }> = { user: fetchUser() };
 */
export type AsyncData<Data> = Data | Deferred<Data>;

type Eventually<Type> = AsyncData<Type> | PromiseLike<AsyncData<Type>>;

type Deferred<Type> = Type extends string | number | bigint | boolean | null | undefined | Date | DecimalLike
  ? never
  : Type extends (...args: infer Args) => infer Result
    ? [Args] extends [never[]]
      ? DeferredCall<Result>
      : (...args: Args) => Eventually<Result>
    : Type extends readonly unknown[]
      ? readonly Eventually<Type[number]>[]
      : Type extends ReadonlyMap<infer Key, infer Item>
        ? ReadonlyMap<Key, Eventually<Item>>
        : Type extends ReadonlySet<infer Item>
          ? ReadonlySet<Eventually<Item>>
          : [keyof Type] extends [never]
            ? never
            : { [Key in keyof Type]: Eventually<Type[Key]> } & object;

type DeferredCall<Result> = Returning<Eventually<Result>>;
