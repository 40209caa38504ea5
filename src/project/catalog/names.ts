import { basename, dirname } from 'node:path';
import type { CatalogLabel } from '../../catalogs/catalog';
import type { Settings } from '../../config/settings';
import { documentFormat } from '../../node/documents/read';
import { absolutePath, joinPath } from '../../node/paths';
import { asLocale } from '../../values/locale';

/** What a catalog's path says of it. */
export interface CatalogName extends CatalogLabel {
  /** Equal for the translations of one catalog. */
  family: string;
  /** Where another language's file would be, without its extension. */
  siblingStem(tag: string): string;
}

const TAG = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_](?:[a-z]{2}|\d{3}))?$/i;

/** Intl takes `app`, `config` and `my-site` for tags, so a name counts only if its language and script are known. */
function localeNamed(name: string): string | undefined {
  const [, language = '', script] = TAG.exec(name) ?? [];
  const locale = language && asLocale(name);
  if (!locale) return undefined;
  if (script && !new Intl.DisplayNames('en', { type: 'script', fallback: 'none' }).of(script)) return undefined;
  // Two letters need only be a language. Of three, many words are one, or an old code for one: `man`, `cat`.
  const isKnown =
    language.length === 2
      ? new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(language)
      : locale.startsWith(language.toLowerCase()) && Intl.PluralRules.supportedLocalesOf(locale).length;
  return isKnown ? locale : undefined;
}

function byFolder(file: string, stem: string): CatalogName | undefined {
  const locale = localeNamed(basename(absolutePath(dirname(file))));
  const siblingStem = (tag: string) => joinPath(dirname(file), `../${tag}/${stem}`);
  return locale ? { file, locale, namespace: stem, family: absolutePath(siblingStem('*')), siblingStem } : undefined;
}

function byFile(file: string, stem: string, locale = localeNamed(stem.slice(stem.lastIndexOf('.') + 1))) {
  const prefix = stem.slice(0, stem.lastIndexOf('.') + 1);
  const siblingStem = (tag: string) => joinPath(dirname(file), prefix + tag);
  const namespace = prefix.slice(0, -1) || undefined;
  return locale ? { file, locale, namespace, family: absolutePath(siblingStem('*')), siblingStem } : undefined;
}

const stemOf = (file: string) => basename(file).replace(/\.[^.]+$/, '');

/** The name of a JSON or YAML file that is called, or lies in a folder that is called, for a locale. */
export function catalogNameOf(file: string): CatalogName | undefined {
  if (!documentFormat(file)) return undefined;
  const inFolder = byFolder(file, stemOf(file));
  const named = byFile(file, stemOf(file));
  // `de/id.json` is German. A folder of three letters is the likelier to be a word.
  return inFolder && !(named && /^[a-z]{3}$/.test(inFolder.locale)) ? inFolder : named;
}

/** The name of a file that is a catalog whatever it is called. */
export function assumedCatalogName(file: string, locale = 'en-US'): CatalogName {
  const known = catalogNameOf(file);
  if (known) return known;
  return { ...(byFile(file, '', asLocale(locale)) as CatalogName), family: absolutePath(file) };
}

/** The name of a file that is a catalog: by what it is called, or because the settings make every document one. */
export function catalogNameFor(file: string, settings: Pick<Settings, 'catalog' | 'locale'>): CatalogName | undefined {
  return settings.catalog && documentFormat(file) ? assumedCatalogName(file, settings.locale) : catalogNameOf(file);
}
