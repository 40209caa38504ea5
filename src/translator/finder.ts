// Finds a key's message, language by language, and builds it when it is first rendered.
import { fail, quote, type TemplateError } from '../diagnostics/error';
import type { Backend, Choose, Finder, Source, TranslatorOptions } from './contract';

export function createFinder<Options extends TranslatorOptions>(
  backend: Backend<Options>,
  sources: readonly Source[],
  options: Options,
): Finder {
  // By key and source. Only keys that exist are kept, so the catalogs bound it.
  const known = new Map<string, (Choose | null)[]>();
  const shortcuts = new Map<string, Choose>();

  const chooserOf = (key: string, index: number, choosers: (Choose | null)[]): Choose | null => {
    const source = sources[index] as Source;
    const choose = backend.choose(key, source, sources, options) ?? null;
    if (source.layers().every(Boolean)) {
      choosers[index] = choose;
      return choose;
    }
    // What is yet to load may change the answer, so this one is not kept.
    return (data) =>
      choose?.(data) ?? fail('bad-option', `The catalog ${quote(source.tag)} is not loaded. Await t.load() first.`);
  };

  const finder: Finder = {
    sources,
    shortcuts,
    find(key, data, use, onFailure) {
      const kept = known.get(key);
      const choosers = kept ?? [];
      let outcome: null | undefined;
      for (let index = 0; index < sources.length; index++) {
        try {
          const choose = choosers[index];
          const entry = (choose === undefined ? chooserOf(key, index, choosers) : choose)?.(data);
          if (!entry) continue;
          if (!kept) {
            known.set(key, choosers);
            // Passing over a source is safe only if it is known to lack the key.
            const first = choosers.findIndex((each) => each !== null);
            if (choosers[first]) shortcuts.set(key, choosers[first]);
          }
          entry.message ??= backend.build(entry, options, finder);
          return use(entry.message, data, entry);
        } catch (error) {
          if (!onFailure) throw error;
          onFailure(error as TemplateError, { key, locale: (sources[index] as Source).tag });
          outcome = null;
        }
      }
      return outcome;
    },
  };
  return finder;
}
