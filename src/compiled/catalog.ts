// What a catalog's module exports: its messages, and on them what it was built with.
import type { Dialect } from '../translator/dialect';
import { isObject } from '../values/kinds';
import type { Body, RunOptions } from './run';

// Registered symbols, so that a spread of catalogs keeps them, and a module of one format works with any other.
export const BUILT_WITH: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.built-with');
export const KEY_RULES: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.key-rules');

/** How a key leads to a message, where that takes more than its name. */
export type KeyRules = Pick<Dialect, 'choose'> & Partial<Dialect>;

/** A message with tags. It may know that its source ends with a line break. */
export type MessageBody = Body & { endsLine?: true };

declare const takes: unique symbol;

/**
 * The default export of a catalog's module. `Data` has the data of each key, and under i18next `DefaultNS` is that namespace.
 *
 * @example
 * import en from './build/en.js';
 * const t = createMessages({ en }, { locale: 'en' });
 */
export type GeneratedCatalog<Data, DefaultNS = undefined> = { readonly [takes]: DefaultNS } & {
  // These only carry types, one for each key so that a spread of catalogs keeps them all.
  readonly [Key in keyof Data & string as `~${Key}`]: Data[Key];
};

/** Notes on the messages the options that they were built with, and the rules for their keys. Each group may be used alone. */
export function catalog(messages: object, builtWith: RunOptions, rules?: KeyRules): object {
  const entries = Object.entries(messages).map(([name, value]) => [
    name,
    isObject(value) ? catalog(value, builtWith, rules) : value,
  ]);
  return { ...Object.fromEntries(entries), [BUILT_WITH]: builtWith, ...(rules && { [KEY_RULES]: rules }) };
}

/** Notes that a message ends with a line break, so that a tag which includes it adds none. */
export function endingLine(body: Body): MessageBody {
  return Object.assign(body, { endsLine: true as const });
}
