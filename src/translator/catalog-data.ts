// Reads catalogs in the type system: their keys, and the data of each.
import type { LooseData, Numeric, TemplateData } from '../types';

interface Message<Key extends string = string, Source = unknown> {
  key: Key;
  source: Source;
}

/** A type that holds itself would never end, and no real catalog is this deep. */
type Deepest = 8;

/** A list's names are its positions. */
type NamesOf<Group> = keyof Group &
  (string | number) &
  (Group extends readonly unknown[] ? (number extends Group['length'] ? number : `${number}`) : unknown);

type MessagesOf<Group, Prefix extends string = '', Depth extends 0[] = []> = {
  [Name in NamesOf<Group>]: string extends Name
    ? Message<`${Prefix}${string}`>
    : MessagesAt<Group[Name], `${Prefix}${Name}`, Depth>;
}[NamesOf<Group>];

type MessagesAt<Value, Key extends string, Depth extends 0[]> = unknown extends Value
  ? Message<Key | `${Key}.${string}`>
  : Value extends null | undefined
    ? never
    : Value extends object
      ? Depth['length'] extends Deepest
        ? Message<`${Key}.${string}`>
        : MessagesOf<Value, `${Key}.`, [...Depth, 0]>
      : Message<Key, Value>;

/** What a loader gives: a module's default export, if it has one. */
type Loaded<Result> = unknown extends Result
  ? unknown
  : Result extends { default: infer Main extends object }
    ? Main
    : Result;

/** A loader of no known shape, such as a `fetch`, says nothing, so that the other catalogs still type the keys. */
type LoadedMessages<Catalog> = unknown extends Catalog
  ? never
  : string extends keyof Catalog
    ? never
    : MessagesOf<Catalog>;

type MessagesIn<Catalog> = unknown extends Catalog
  ? Message
  : [Catalog] extends [(...args: never[]) => infer Result]
    ? LoadedMessages<Loaded<Awaited<Result>>>
    : MessagesOf<Catalog>;

type AllMessages<Catalogs> = { [Locale in keyof Catalogs]: MessagesIn<Catalogs[Locale]> }[keyof Catalogs];

type Ending = `_${Intl.LDMLPluralRule}`;

type StemOf<Key> = Key extends `${infer Stem}_ordinal${Ending}`
  ? Stem
  : Key extends `${infer Stem}${Ending}`
    ? Stem
    : never;

/** Loose data is left out: its index signature would hide what the other messages need. */
type Taker<Data> = [LooseData] extends [Data] ? never : (data: Data) => void;

/** The data that suits every one of the messages, since any of them may be the one rendered. */
type DataOfAll<Messages, Given> = (
  Messages extends Message<string, infer Source>
    ? Source extends string
      ? string extends Source
        ? never
        : Taker<TemplateData<Source, Given>>
      : never
    : never
) extends infer Takers
  ? [Takers] extends [never]
    ? LooseData
    : [Takers] extends [(data: infer Data) => void]
      ? Data
      : never
  : never;

type Count = { count: Numeric; ordinal?: boolean };

/** A key with forms needs `count`, unless there is also a message without an ending. */
type DataAt<Messages extends Message, Key, Given> =
  Key extends StemOf<Messages['key']>
    ? Key extends Messages['key']
      ? DataOfAll<Extract<Messages, { key: Key }>, Given> | Counted<DataOfAll<Messages, Given>>
      : Counted<DataOfAll<Messages, Given>>
    : DataOfAll<Messages, Given>;

type Counted<Data> = [LooseData] extends [Data]
  ? Count | (Count & Record<PropertyKey, unknown>)
  : NonNullable<Data> & Count;

/** The messages that each key may stand for. */
type ByKey<Messages extends Message> = { [Each in Messages as Each['key'] | StemOf<Each['key']>]: Each };

type DataByKey<Groups, Given> = { [Key in keyof Groups]: DataAt<Extract<Groups[Key], Message>, Key, Given> };

/**
 * The data of each key, given the type of the options. Catalogs of no known shape take any key, and so do i18next's,
 * whose keys a namespace, a context or a default may complete.
 */
export type CatalogData<Catalogs, Given> = [Given] extends [{ syntax: { keys: string } }]
  ? Record<string, LooseData>
  : AllMessages<Catalogs> extends infer All extends Message
    ? [All] extends [never]
      ? Record<string, LooseData>
      : DataByKey<ByKey<All>, Given>
    : never;

/**
 * As much of the options' type as reading further messages takes. The rest would land in users' declaration files,
 * which cannot name all of it. The condition always holds: its result has no name either.
 */
export type ReadingOptions<Given> = Given extends unknown
  ? {
      [Name in keyof Given & (Verbatim | 'onError' | 'syntax')]: Name extends Verbatim
        ? Given[Name]
        : Given[Name] extends { keys: string }
          ? { keys: string }
          : true;
    }
  : never;

type Verbatim = 'formatters' | 'functions' | 'globals' | 'missing' | 'delimiters';
