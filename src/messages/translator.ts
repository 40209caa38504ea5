import { fail, quote } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import { mergeOptions } from '../engine/merge';
import { type Options, verifyOptions } from '../engine/options';
import { BoundedCache } from '../values/cache';
import { describe, isObject } from '../values/kinds';
import { asLocale } from '../values/locale';
import type { Catalog } from './catalog';
import { type Choose, chooseByCount } from './forms';
import { type Language, languagesFor } from './languages';

/** A compiled message. */
export interface Rendering {
  (data: unknown): string;
  parts(data: unknown): unknown[];
}

/** Makes a template of what a catalog holds. */
export type Build = (stored: unknown, options: Options) => Rendering;

type Settings = Options & { fallback?: unknown };

/** A server asks for its visitors' locales, which strangers choose. */
const MOST_LOCALES = 100;

/** Finds messages by key, and compiles each when it is first rendered. */
function createFinder(languages: readonly Language[], options: Options, build: Build) {
  // Only keys that exist are kept, so the catalogs bound it.
  const choosers = new Map<string, Choose<() => Rendering>>();

  const messageOf = ({ catalog, locale }: Language, key: string) => {
    const stored = catalog.messages.get(key);
    if (stored === undefined) return undefined;
    const name = `${options.name ? `${options.name}/` : ''}${catalog.locale}/${key}`;
    let template: Rendering | undefined;
    return () => {
      template ??= build(stored, { ...options, locale, name });
      return template;
    };
  };

  const unknownKey = (key: unknown): never => {
    if (typeof key !== 'string') return fail('missing-value', `A key must be text, but got ${describe(key)}.`);
    const tags = languages.map(({ catalog }) => catalog.locale).join(' or ');
    if (!tags)
      fail('missing-value', `No catalog fits the locale ${quote(options.locale ?? 'en-US')}. Add one, or a fallback.`);
    const keys = languages.flatMap(({ catalog }) => [...catalog.stems, ...catalog.messages.keys()]);
    // Only the first candidates are compared, and a slip is seldom at both ends of a key.
    const alike = keys.filter((each) => each.startsWith(key.slice(0, -3)) || each.endsWith(key.slice(-4)));
    const advice = didYouMean(key, [...alike, ...keys]) || ' Add it to a catalog.';
    return fail('missing-value', `There is no message ${quote(key)} in ${tags}.${advice}`);
  };

  const chooserOf = (key: string): Choose<() => Rendering> => {
    for (const language of languages) {
      if (language.catalog.stems.has(key)) return chooseByCount(key, languages, messageOf);
      const message = messageOf(language, key);
      if (message) return () => message;
    }
    return unknownKey(key);
  };

  return (key: string, data: unknown): Rendering => {
    let choose = choosers.get(key);
    if (!choose) {
      choose = chooserOf(key);
      choosers.set(key, choose);
    }
    return choose(data)();
  };
}

/** An untyped `t`. `relatives` holds those that differ from it only in their locale. */
export function createTranslator(
  catalogs: ReadonlyMap<string, Catalog>,
  build: Build,
  base: Settings,
  added: Settings,
  relatives = new BoundedCache<string, object>(MOST_LOCALES),
): object {
  if (!isObject(added)) verifyOptions(added);
  const { fallback = base.fallback, ...engineOptions } = added;
  const { fallback: _, ...baseOptions } = base;
  const options = mergeOptions(baseOptions, engineOptions);
  const languages = languagesFor(catalogs, asLocale(options.locale) ?? 'en-US', fallback);
  const find = createFinder(languages, options, build);

  const t = (key: string, data?: unknown) => find(key, data)(data);
  t.parts = (key: string, data?: unknown) => find(key, data).parts(data);
  t.has = (key: string) => languages.some(({ catalog }) => catalog.messages.has(key) || catalog.stems.has(key));
  t.with = (changes: Settings) => {
    const derive = (family?: typeof relatives) =>
      createTranslator(catalogs, build, { ...options, fallback }, changes, family);
    const locale = isObject(changes) && Object.keys(changes).length === 1 && asLocale(changes.locale);
    return locale ? (relatives.get(locale) ?? relatives.set(locale, derive(relatives))) : derive();
  };
  return Object.freeze(t);
}
