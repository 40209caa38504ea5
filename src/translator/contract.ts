// What a translator is handed, and what it hands back. It knows no syntax and no evaluator itself.
import type { TemplateError } from '../diagnostics/error';

/** A message that is ready to render. */
export interface Message {
  (data: unknown): string;
  parts(data: unknown, options?: unknown): unknown[];
}

/** What a catalog holds, by dotted key. */
export type Layer = ReadonlyMap<string, unknown>;

/** One locale's messages, as one reader sees them. */
export interface Source {
  /** The catalog's locale. */
  tag: string;
  /** The locale that its messages are rendered in. */
  locale: string;
  /** Its catalog and those that `add` gave, the latest first. One that is not loaded is `undefined`. */
  layers(): (Layer | undefined)[];
}

/** A message of a catalog. */
export interface Entry {
  key: string;
  stored: unknown;
  source: Source;
  /** Set when it is first rendered. */
  message?: Message;
}

/** Gives the message that the data asks for, if the source has it. */
export type Choose = (data: unknown) => Entry | undefined;

/** Says what a key stands for in a source, if anything. `sources` are all of the reader's, in order. */
export type KeyRule = (key: string, source: Source, sources: readonly Source[]) => Choose | undefined;

/**
 * Hears of a message that is unknown, or fails to compile or render. `locale` is that of the catalog at fault.
 *
 * @example
 * const onFailure: OnFailure = (error, { key, locale }) => console.warn(locale, key, error.message);
 */
export type OnFailure = (error: TemplateError, where: { key: string; locale: string }) => void;

/** The options that the translator reads itself. */
export interface TranslatorOptions {
  locale?: string | undefined;
  /** Where to look for a message that the locale's own catalogs lack. */
  fallback?: string | readonly string[] | undefined;
  /** With it, a message that fails gives way to the next language's, and at last to its key. */
  onFailure?: OnFailure | undefined;
}

/** The messages of one `t`. */
export interface Finder {
  sources: readonly Source[];
  /** For keys that were found before, the choice within the first source that has the key. */
  shortcuts: ReadonlyMap<string, Choose>;
  /**
   * What `use` gives for the first message that suits the data and does not fail. It is `null` if all of them
   * failed, and `undefined` if there is none.
   */
  find<Result>(
    key: string,
    data: unknown,
    use: (message: Message, data: unknown, entry: Entry) => Result,
    onFailure: OnFailure | undefined,
  ): Result | null | undefined;
}

/** What differs between the engine's `t` and that of generated modules. */
export interface Backend<Options extends TranslatorOptions> {
  /** Checks what `createMessages` or `add` is given, beyond each locale and catalog. */
  verify?(catalogs: unknown): void;
  /** Lists a catalog, once, when it is first needed. */
  list(catalog: object): Layer;
  /** Checks `added`, and lays it over `base`. */
  merge(base: Options, added: Options): Options;
  choose(key: string, source: Source, sources: readonly Source[], options: Options): Choose | undefined;
  /** What `t.has` asks, where `choose` cannot tell without the data. */
  has?(key: string, source: Source, sources: readonly Source[], options: Options): unknown;
  build(entry: Entry, options: Options, finder: Finder): Message;
  /** For a key that no source has a message for: throws, or gives one to render in its place. */
  absent(key: string, data: unknown, options: Options, finder: Finder): Message;
}
