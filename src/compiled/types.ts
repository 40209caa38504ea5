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
  /** Not read: the catalogs are parsed already. */
  syntax?: object | undefined;
}

type Loose = Record<string, LooseData>;

/** All the members of a union at once. */
type Every<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

type Prefixed<Name, Data> = { [Key in keyof Data & string as `${Name & string}.${Key}`]: Data[Key] };

/** The data of a catalog, of a loader's, or of catalogs under their namespaces. */
type DataIn<Catalog> = unknown extends Catalog
  ? Loose
  : Catalog extends (...args: never[]) => infer Loaded
    ? DataIn<Awaited<Loaded> extends { default: infer Main } ? Main : Awaited<Loaded>>
    : Catalog extends GeneratedCatalog<infer Data>
      ? Data
      : Catalog extends Record<string, GeneratedCatalog<unknown>>
        ? Every<{ [Name in keyof Catalog]: Prefixed<Name, DataIn<Catalog[Name]>> }[keyof Catalog]>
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
