// The type of the data of <Message>: that of `t`, with wrappers as React has them.
import type { ReactElement, ReactNode } from 'react';
import type { KeyData } from '../translator/key-data';
import type { DynamicData, LooseData } from '../types/values';

type Wrapper = (body: ReactNode, ...args: never[]) => unknown;

/** Any value. Naming the function gives a wrapper that is written inline the type of its body. */
type AnyValue = Wrapper | NonNullable<unknown> | null | undefined;

export type AnyData = Readonly<Record<string, AnyValue>> | object;

/** Whether a member is a function of a body. A lazy value is one of the data. */
type Wraps<Member> = Member extends (first: infer First, ...rest: never[]) => unknown
  ? string extends First
    ? true
    : never
  : never;

type Entry<Member> = unknown extends Member
  ? AnyValue
  : [Wraps<Member>] extends [never]
    ? Member
    : Wrapper | ReactElement | Exclude<Member, (...args: never[]) => unknown>;

/** Where two messages' data meet, a Map or a resolver is crossed with the other's record. Nobody passes that. */
type Members<Data> = Data extends DynamicData
  ? [Exclude<keyof Data, keyof ReadonlyMap<unknown, unknown>>] extends [never]
    ? Data
    : never
  : Data extends readonly unknown[]
    ? Data
    : keyof Data extends never
      ? Data
      : { [Name in keyof Data]: Entry<Data[Name]> };

type ReactData<Data> = { [Key in keyof Data]: Members<Data[Key]> };

/** The data of a key. `Passed` is inferred from it. */
export type MessageData<Data, Key extends keyof Data, Passed> = [Checked<Data, Key>] extends [never]
  ? AnyData | undefined
  : KeyData<ReactData<Data>, Key, Passed>;

/** Those of the keys whose data is known. */
type Checked<Data, Key extends keyof Data> = Key extends unknown
  ? [LooseData] extends [Data[Key]]
    ? never
    : Key
  : never;
