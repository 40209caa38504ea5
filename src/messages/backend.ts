// What the engine hands to the translator.
import { fail, quote } from '../diagnostics/error';
import { mergeOptions } from '../engine/merge';
import { type Options, verifyOptions } from '../engine/options';
import type { Backend, Message } from '../translator/contract';
import { pluralKeys } from '../translator/plural-keys';
import { createTranslator } from '../translator/translator';
import { describe, isObject } from '../values/kinds';
import { asLocale } from '../values/locale';
import { refuseCount, refuseKey } from './absent';
import { listCatalog } from './catalog';
import { categorize } from './categories';
import type { MessagesOptions } from './types';

/** Makes a template of what a catalog holds. */
export type Build = (stored: unknown, options: Options) => Message;

const nativeKeys = /* @__PURE__ */ pluralKeys(categorize);

function verifyCatalogs(catalogs: unknown): void {
  if (!isObject(catalogs) || Array.isArray(catalogs))
    fail('bad-option', `Expected catalogs by locale, as in { en: { … } }, but got ${describe(catalogs)}.`);
  const locales = Object.keys(catalogs).map(asLocale);
  const twice = locales.find((locale, index) => locale && locales.indexOf(locale) < index);
  if (twice) fail('bad-option', `There are two catalogs for ${quote(twice)}. Merge them.`);
}

const engineOptionsOf = ({ fallback, onFailure, ...options }: MessagesOptions): Options => options;

function merge(base: MessagesOptions, added: MessagesOptions): MessagesOptions {
  if (!isObject(added)) verifyOptions(added);
  const { fallback = base.fallback, onFailure = base.onFailure } = added;
  for (const tag of [fallback ?? []].flat()) {
    if (!asLocale(tag))
      fail('bad-option', `The option "fallback" must be a BCP 47 tag or a list of them, but got ${describe(tag)}.`);
  }
  if (onFailure !== undefined && typeof onFailure !== 'function')
    fail('bad-option', `The option "onFailure" must be a function, but got ${describe(onFailure)}.`);
  return { ...mergeOptions(engineOptionsOf(base), engineOptionsOf(added)), fallback, onFailure };
}

/** An untyped `t`. */
export function translatorOf(catalogs: object, build: Build, given: MessagesOptions): object {
  const backend: Backend<MessagesOptions> = {
    verify: verifyCatalogs,
    list: listCatalog,
    merge,
    choose: (key, source, sources) => (typeof key === 'string' ? nativeKeys(key, source, sources) : undefined),
    build({ key, stored, source: { tag, locale } }, options) {
      const name = `${options.name ? `${options.name}/` : ''}${tag}/${key}`;
      return build(stored, { ...engineOptionsOf(options), locale, name });
    },
    absent(key, data, options, { sources }) {
      const hasForms = sources.some((source) => backend.choose(key, source, sources, options));
      return hasForms ? refuseCount(key, data) : refuseKey(key, options.locale ?? 'en-US', sources);
    },
  };
  return createTranslator(backend, catalogs, given);
}
