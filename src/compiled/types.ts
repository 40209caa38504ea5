// The type of `t` for generated catalogs, whose declarations carry the data of each key.
import type { TranslatorOptions } from '../translator/contract';
import type { Catalogs, TranslatorOf } from '../translator/types';
import type { LooseData } from '../types';
import type { EscapeMode } from '../values/escape';
import type { GeneratedCatalog } from './catalog';
import type { RenderOptions } from './run';

/**
 * The options of `createMessages`. Those that shape the code, such as `syntax` and `missing`, are given when building.
 *
 * @example
 * const options: MessagesOptions = { locale: 'pt-BR', fallback: ['es', 'en'], currency: 'BRL' };
 */
export interface MessagesOptions extends RenderOptions, TranslatorOptions {
  /** Another name for `formatters`; both fill one table. */
  functions?: RenderOptions['formatters'];
  /** `false` turns escaping off. A mode must be the one that the catalogs were built with. */
  escape?: EscapeMode | false | undefined;
  /** It must be what the catalogs were built with. */
  missing?: 'error' | 'empty' | 'keep' | undefined;
  /** It only makes sure that the catalogs were built with a `syntax`. */
  syntax?: object | undefined;
}

type Loose = Record<string, LooseData>;

/** All the members of a union at once. */
type Every<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

type AnyCatalog<DefaultNS = unknown> = GeneratedCatalog<unknown, DefaultNS>;

type KeyIn<Carrier> = Carrier extends `~${infer Key}` ? Key : never;

/** i18next also has a key with a colon, and in the default namespace with none. */
type KeyUnder<Name extends string, Key extends string, DefaultNS> =
  `${Name}.${Key}` | (DefaultNS extends string ? `${Name}:${Key}` | (Name extends DefaultNS ? Key : never) : never);

type Main<Loaded> = Loaded extends { default: infer Catalog } ? Catalog : Loaded;

type Under<Name extends string, Catalog> =
  Catalog extends AnyCatalog<infer DefaultNS>
    ? { [Carrier in keyof Catalog as KeyUnder<Name, KeyIn<Carrier>, DefaultNS>]: Catalog[Carrier] }
    : never;

/** The data of a catalog, of a loader's, or of catalogs under their namespaces. */
type DataIn<Catalog> = unknown extends Catalog
  ? Loose
  : Catalog extends (...args: never[]) => infer Loaded
    ? DataIn<Main<Awaited<Loaded>>>
    : Catalog extends AnyCatalog
      ? { [Carrier in keyof Catalog as KeyIn<Carrier>]: Catalog[Carrier] }
      : Catalog extends Record<string, AnyCatalog | { default: AnyCatalog }>
        ? Every<{ [Name in keyof Catalog]: Under<Name & string, Main<Catalog[Name]>> }[keyof Catalog]>
        : Loose;

/** Any locale's message may be the one rendered, so a key's data must suit them all. */
export type DataOf<Given> = Every<{ [Locale in keyof Given]: DataIn<Given[Locale]> }[keyof Given]>;

/**
 * Renders messages by key. `Data` has each key's data, as a catalog's module declares it.
 *
 * @example
 * import type { MessageData } from './build/en.js';
 * const title = (t: Translator<MessageData>) => t('cart.size', { n: 3 });
 */
export type Translator<Data = Loose> = {
  with(options: MessagesOptions): Translator<Data>;
  load(wanted?: string | readonly string[] | null): Promise<Translator<Data>>;
  add<More extends Catalogs>(catalogs: More): Translator<Data & DataOf<More>>;
} & TranslatorOf<Data, MessagesOptions>;
