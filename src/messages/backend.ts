// What the engine hands to the translator.
import { fail, quote } from '../diagnostics/error';
import { mergeOptions } from '../engine/merge';
import { type Options, verifyOptions } from '../engine/options';
import { type Mark, placedParts } from '../engine/places';
import { programOf } from '../engine/template';
import type { Backend, Entry, Finder, Message } from '../translator/contract';
import type { Dialect } from '../translator/dialect';
import { pluralKeys } from '../translator/plural-keys';
import { createTranslator } from '../translator/translator';
import { BoundedCache } from '../values/cache';
import { describe, isObject } from '../values/kinds';
import { asLocale } from '../values/locale';
import { refuseCount, refuseKey } from './absent';
import { listCatalog } from './catalog';
import { categorize } from './categories';
import { dialectOf } from './dialect';
import { allowIncludes } from './include';
import type { MessagesOptions } from './types';

/** How a catalog holds its messages: as source text, or as ASTs. */
export interface Opener {
  open(stored: unknown, options: Options): Message;
  /** A text that comes with a call, in the form that `open` takes. */
  store(text: string, options: Options): unknown;
}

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

/** With a `mark` among its options, `parts` tells where each object was written. React keys its elements by that. */
function withPlaces(template: Message): Message {
  const { parts } = template;
  template.parts = (data, how) => {
    const { mark } = (how ?? {}) as { mark?: Mark };
    return mark ? placedParts(programOf(template), data, mark) : parts(data, how);
  };
  return template;
}

function inDialect(template: Message, dialect: Dialect, options: MessagesOptions): Message {
  const message = (data: unknown) => template(dialect.variablesOf(data, options));
  const parts = (data: unknown, how: unknown) => template.parts(dialect.variablesOf(data, options), how);
  // It keeps the template's program, for those who include it.
  return Object.assign(message, template, { parts });
}

/** The defaults that one `t` keeps compiled. */
const MOST_DEFAULTS = 1000;

/** An untyped `t`. */
export function translatorOf(catalogs: object, opener: Opener, given: MessagesOptions): object {
  const defaults = new WeakMap<Finder, BoundedCache<string, Entry>>();

  const has = (key: string, { sources }: Finder, options: MessagesOptions) =>
    sources.some((source) => backend.has?.(key, source, sources, options));

  function defaultFor(key: string, data: unknown, finder: Finder, options: MessagesOptions): Entry | undefined {
    const locale = asLocale(options.locale) ?? 'en-US';
    const text = dialectOf(options)?.defaultOf(data, locale);
    if (text === undefined) return undefined;
    const cache = defaults.get(finder) ?? new BoundedCache<string, Entry>(MOST_DEFAULTS);
    defaults.set(finder, cache);
    const name = JSON.stringify([key, text]);
    const source = { tag: locale, locale, layers: () => [] };
    const entry = cache.get(name) ?? cache.set(name, { key, stored: opener.store(text, options), source });
    entry.message ??= backend.build(entry, options, finder);
    return entry;
  }

  const backend: Backend<MessagesOptions> = {
    verify: verifyCatalogs,
    list: listCatalog,
    merge,
    choose: (key, source, sources, options) =>
      typeof key === 'string' ? (dialectOf(options)?.choose ?? nativeKeys)(key, source, sources) : undefined,
    has: (key, source, sources, options) =>
      typeof key === 'string' && (dialectOf(options)?.has ?? nativeKeys)(key, source, sources),
    build(entry, options, finder) {
      const { tag, locale } = entry.source;
      const name = `${options.name ? `${options.name}/` : ''}${tag}/${entry.key}`;
      const template = withPlaces(opener.open(entry.stored, { ...engineOptionsOf(options), locale, name }));
      const dialect = dialectOf(options);
      allowIncludes(programOf(template), {
        from: entry,
        finder,
        onFailure: options.onFailure,
        dialect,
        has: (key) => has(key, finder, options),
        defaultFor: (key, data) => defaultFor(key, data, finder, options),
      });
      return dialect ? inDialect(template, dialect, options) : template;
    },
    absent(key, data, options, finder) {
      const offered = typeof key === 'string' && defaultFor(key, data, finder, options);
      if (offered) return offered.message as Message;
      return has(key, finder, options)
        ? refuseCount(key, data)
        : refuseKey(key, options.locale ?? 'en-US', finder.sources);
    },
  };
  return createTranslator(backend, catalogs, given);
}
