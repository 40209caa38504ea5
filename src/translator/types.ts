// The type of `t`, for the engine and for generated modules.
import type { DataArgument, LooseData } from '../types';
import type { CatalogData } from './catalog-data';
import type { TranslatorOptions } from './contract';

/** Catalogs by locale. One may be a function that loads it. */
export type Catalogs = Readonly<Record<string, object>>;

/** `Data` has each key's data, and `Options` is what `with` takes. */
export interface TranslatorOf<Data = Record<string, LooseData>, Options = TranslatorOptions> {
  <Key extends keyof Data & string>(key: BareKey<Key, Data[Key]>): string;
  <Key extends keyof Data & string, const Given>(key: Key, data: DataArgument<Data[Key], Given>): string;
  /** Text and objects in order, as `template.parts` gives them. */
  parts<Key extends keyof Data & string>(key: BareKey<Key, Data[Key]>): unknown[];
  parts<Key extends keyof Data & string, const Given>(key: Key, data: DataArgument<Data[Key], Given>): unknown[];
  /** Whether the locale or a fallback has the key, in a catalog that is loaded. */
  has(key: string): key is keyof Data & string;
  /** The same catalogs with other options. Changing only the locale reuses the compiled messages. */
  with(options: Options): TranslatorOf<Data, Options>;
  /**
   * Picks the best locale of a tag, a list or an Accept-Language header, loads its catalogs and its fallbacks', and
   * gives a `t` in it. Without an argument, the locale stays.
   */
  load(wanted?: string | readonly string[] | null): Promise<TranslatorOf<Data, Options>>;
  /** A `t` with further messages, which override those of the same key. */
  add<const More extends Catalogs>(catalogs: More): TranslatorOf<Data & CatalogData<More, unknown>, Options>;
  /** The reader's locale, as a canonical tag. */
  readonly locale: string;
  /** The direction of the locale's script, for the `dir` attribute. */
  readonly dir: 'ltr' | 'rtl';
}

/** The key of a call that passes no data, or the message for the compiler to show. */
type BareKey<Key, Data> = undefined extends Data ? Key : 'This message needs data';
