// The data that a call must pass for a key. Of a union of keys, any may be the one rendered.
import type { DataArgument } from '../types';
import type { IfGeneric } from '../types/arguments';

/** Whether only `t.has` vouches for the key. It could then be any of them, so the data of one will do. */
type IsKnown<Key> = true extends (Key extends unknown ? ('__known' extends keyof Key ? true : never) : never)
  ? true
  : false;

/** Those of the keys that need data. */
type Needy<Data, Key extends keyof Data> = Key extends unknown ? (undefined extends Data[Key] ? never : Key) : never;

/** The key of a call that passes no data, or the message for the compiler to show. */
export type BareKey<Data, Key extends keyof Data> = undefined extends Data[Key]
  ? IsKnown<Key> extends true
    ? Key
    : [Needy<Data, Key>] extends [never]
      ? Key
      : 'This message needs data'
  : 'This message needs data';

/** The data of each key that `Passed` does not suit. */
type Unsuited<Data, Key extends keyof Data, Passed> = Key extends unknown
  ? [Passed] extends [DataArgument<Data[Key], Passed>]
    ? never
    : DataArgument<Data[Key], Passed>
  : never;

type IsSingle<Key, All = Key> = Key extends unknown ? ([All] extends [Key] ? true : never) : never;

/** Nothing more, unless some key of a union is left wanting. To intersect their data would take exponential time. */
type AlsoNeeded<Data, Key extends keyof Data, Passed> = true extends
  | IsSingle<Key>
  | IsKnown<Key>
  | (unknown extends Passed ? true : false)
  ? unknown
  : [Unsuited<Data, Key, Passed>] extends [never]
    ? unknown
    : Unsuited<Data, Key, Passed>;

/** The data argument for a key. `Passed` is inferred from it. */
export type KeyData<Data, Key extends keyof Data, Passed> = DataArgument<Data[Key], Passed> &
  (AlsoNeeded<Data, Key, Passed> | IfGeneric<AlsoNeeded<Data, Key, Passed>, unknown>);
