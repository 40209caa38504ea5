// The type of `t`, for the engine and for generated modules.
import type { LooseData } from '../types';
import type { CatalogData } from './catalog-data';
import type { TranslatorOptions } from './contract';
import type { BareKey, KeyData } from './key-data';

/** Catalogs by locale. One may be a function that loads it. */
export type Catalogs = Readonly<Record<string, object>>;

/** A tag, a list of them, or an Accept-Language header. */
export type Wanted = string | readonly string[] | null | undefined;

/** The data by key, once catalogs are added. */
export type Added<Data, More, Given> = Data & CatalogData<More, Given>;

/** `Data` has each key's data, `Options` is what `with` takes, and `Given` is the type of the first options. */
export interface TranslatorOf<Data = Record<string, LooseData>, Options = TranslatorOptions, Given = unknown> {
  /** With `i18next()`, a default may come before the data. */
  (key: keyof Data & string, defaultValue: string, data: object): string;
  <Key extends keyof Data & string>(key: BareKey<Data, Key>): string;
  <Key extends keyof Data & string, const Passed>(key: Key, data: KeyData<Data, Key, Passed>): string;
  /** Text and objects in order, as `template.parts` gives them. */
  parts<Key extends keyof Data & string>(key: BareKey<Data, Key>): unknown[];
  parts<Key extends keyof Data & string, const Passed>(
    key: Key,
    data: KeyData<Data, Key, Passed>,
    options?: { merge?: boolean | undefined },
  ): unknown[];
  /** Whether the locale or a fallback has the key, in a catalog that is loaded. */
  has(key: string): key is (keyof Data & string) | (keyof Data & string & { readonly __known?: never });
  /** The same catalogs with other options. Changing only the locale reuses the compiled messages. */
  with(options: Options): TranslatorOf<Data, Options, Given>;
  /** Picks the best locale, loads its catalogs and its fallbacks', and gives a `t` in it. Without one, the locale stays. */
  load(wanted?: Wanted): Promise<TranslatorOf<Data, Options, Given>>;
  /** A `t` with further messages, which override those of the same key. */
  add<const More extends Catalogs>(catalogs: More): TranslatorOf<Added<Data, More, Given>, Options, Given>;
  /** Only a type, from which `<Message>` takes each key's data. */
  readonly '~data'?: Data;
  /** The reader's locale, as a canonical tag. */
  readonly locale: string;
  /** The direction of the locale's script, for the `dir` attribute. */
  readonly dir: 'ltr' | 'rtl';
}
