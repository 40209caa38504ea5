import { fail, quote } from '../diagnostics/error';
import { describe, isObject, isThenable } from '../values/kinds';
import { asLocale } from '../values/locale';
import { Catalog } from './catalog';

/** A catalog to look in, and the locale that its messages are rendered in. */
export interface Language {
  catalog: Catalog;
  locale: string;
}

/** The catalogs by their canonical tags. */
export function catalogsOf(given: unknown): Map<string, Catalog> {
  if (!isObject(given) || Array.isArray(given))
    fail('bad-option', `Expected catalogs by locale, as in { en: { … } }, but got ${describe(given)}.`);
  const catalogs = new Map<string, Catalog>();
  for (const [tag, content] of Object.entries(given)) {
    const locale = asLocale(tag);
    if (!locale || !isObject(content) || isThenable(content))
      fail('bad-option', `${quote(tag)} must be a locale with an object of messages, as in { en: { … } }.`);
    if (catalogs.has(locale)) fail('bad-option', `There are two catalogs for ${quote(locale)}. Merge them.`);
    catalogs.set(locale, new Catalog(locale, content));
  }
  return catalogs;
}

/** `pt-BR`, then `pt`. */
export function lineageOf(locale: string): string[] {
  const subtags = locale.split('-');
  const tags = subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
  // The script decides between catalogs such as zh-Hans and zh-Hant, and a region implies one.
  const { language, script } = new Intl.Locale(locale).maximize();
  return [...new Set([...tags.slice(0, -1), ...(script ? [`${language}-${script}`] : []), ...tags.slice(-1)])];
}

function fallbacksOf(fallback: unknown): string[] {
  return [fallback ?? []]
    .flat()
    .map(
      (tag) =>
        asLocale(tag) ??
        fail('bad-option', `The option "fallback" must be a BCP 47 tag or a list of them, but got ${describe(tag)}.`),
    );
}

const languageOf = (locale: string) => locale.split('-')[0];

/** Where to look for a message, in order. */
export function languagesFor(catalogs: ReadonlyMap<string, Catalog>, wanted: string, fallback: unknown): Language[] {
  const languages = new Map<Catalog, Language>();
  for (const tag of [wanted, ...fallbacksOf(fallback)]) {
    const found = lineageOf(tag).flatMap((each) => catalogs.get(each) ?? []);
    // A reader of de-CH keeps Swiss numbers in a German message, but an English message is English throughout.
    const locale = languageOf(tag) === languageOf(wanted) ? wanted : tag;
    for (const catalog of found) if (!languages.has(catalog)) languages.set(catalog, { catalog, locale });
  }
  return [...languages.values()];
}
