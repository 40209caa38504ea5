// Makes `t`: one reader's view of the catalogs. It never changes, so requests can share it.
import { fail, quote, type TemplateError } from '../diagnostics/error';
import { BoundedCache } from '../values/cache';
import { asLocale } from '../values/locale';
import { toText } from '../values/text';
import type { Backend, Message, Source, TranslatorOptions } from './contract';
import { createFinder } from './finder';
import { createLibrary, type Shelves, shelve } from './library';
import { directionOf, languageOf, matchesOf, wishesOf } from './locales';

/** A server asks for its visitors' locales, which strangers choose. */
const MOST_LOCALES = 100;

const asText = (message: Message, data: unknown) => message(data);

const tagOf = (tag: unknown) =>
  asLocale(tag) ?? fail('bad-option', `${quote(`${tag}`)} must be a locale, such as "pt-BR".`);

/** An untyped `t`. */
export function createTranslator<Options extends TranslatorOptions>(
  backend: Backend<Options>,
  catalogs: object,
  given: Options,
): object {
  const library = createLibrary(backend.list);

  function stock(more: object, before?: Shelves): Shelves {
    backend.verify?.(more);
    return shelve(more, before);
  }

  /** Where a reader's messages are looked for, in order. */
  function sourcesFor(shelves: Shelves, reader: string, fallbacks: readonly string[]): Source[] {
    const sources = new Map<string, Source>();
    for (const wanted of [reader, ...fallbacks]) {
      // A reader of de-CH keeps Swiss numbers in a German message, but an English message is English throughout.
      const locale = languageOf(wanted) === languageOf(reader) ? reader : wanted;
      for (let among: Shelves | undefined = shelves; among; among = among.earlier) {
        for (const tag of matchesOf(wanted, [...among.keys()], fallbacks)) {
          const layers = () => (shelves.get(tag) as object[]).map(library.layerOf);
          if (!sources.has(tag)) sources.set(tag, { tag, locale, layers });
        }
      }
    }
    return [...sources.values()];
  }

  /** `relatives` holds those that differ from this one only in their locale. */
  function derive(shelves: Shelves, options: Options, relatives = new BoundedCache<string, Relative>(MOST_LOCALES)) {
    const { onFailure } = options;
    const locale = tagOf(options.locale ?? 'en-US');
    const fallbacks = [options.fallback ?? []].flat().map(tagOf);
    const sources = sourcesFor(shelves, locale, fallbacks);
    const finder = createFinder(backend, sources, options);

    /** `undefined` if a failure was reported and nothing is left to try. */
    const render = <Result>(key: string, data: unknown, use: (message: Message, data: unknown) => Result) => {
      const result = finder.find(key, data, use, onFailure);
      if (result !== undefined) return result;
      try {
        return use(backend.absent(key, data, options, finder), data);
      } catch (error) {
        if (!onFailure) throw error;
        onFailure(error as TemplateError, { key, locale });
        return undefined;
      }
    };
    const relativeFor = (tag: string): Relative =>
      relatives.get(tag) ?? derive(shelves, { ...options, locale: tag }, relatives);

    const { shortcuts } = finder;
    const t = (key: string, given?: unknown, after?: unknown) => {
      // i18next's callers may pass a default before the data.
      const data = after && typeof given === 'string' ? { ...after, defaultValue: given } : given;
      const message = !onFailure && shortcuts.get(key)?.(data)?.message;
      return message ? message(data) : (render(key, data, asText) ?? `${key}`);
    };
    // React passes a function that makes the nodes, so that a part which it cannot render is a failure like any other.
    t.parts = (key: string, data?: unknown, how?: unknown) =>
      render(key, data, (message) =>
        typeof how === 'function' ? how(message, { toText, fail }) : message.parts(data, how),
      ) ?? [`${key}`];
    t.has = (key: string) => sources.some((source) => (backend.has ?? backend.choose)(key, source, sources, options));
    t.locale = locale;
    t.dir = directionOf(locale);
    t.with = (changes: Options) => {
      const tag = Object.keys(changes ?? {}).length === 1 && asLocale(changes.locale);
      return (tag ? relativeFor(tag) : derive(shelves, backend.merge(options, changes))).t;
    };
    t.add = (more: object) => derive(stock(more, shelves), options).t;
    t.load = async (wanted?: string | readonly string[] | null) => {
      const wishes = wanted ? [...wishesOf(wanted), ...fallbacks] : [];
      const best = relativeFor(wishes.find((tag) => matchesOf(tag, [...shelves.keys()]).length) ?? locale);
      await Promise.all(best.sources.flatMap(({ tag }) => shelves.get(tag)?.map((each) => library.load(each, tag))));
      return best.t;
    };
    return relatives.set(locale, { t: Object.freeze(t), sources });
  }

  return derive(stock(catalogs), backend.merge({} as Options, given)).t;
}

interface Relative {
  t: object;
  sources: readonly Source[];
}
