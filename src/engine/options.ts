// The options that users give: checking them, and applying their defaults.

import { type MarkupEscape, PLACER } from '../ast/placing';
import { fail, quote, type TemplateError } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import { DEFAULT_LIMITS, type Limits } from '../eval/run/limits';
import type { MissingPolicy, RenderOptions } from '../eval/run/options';
import type { ReadOptions } from '../parser/read';
import type { Syntax } from '../parser/syntax';
import { type FunctionTable, KIND } from '../values/contract';
import { ESCAPES, type EscapeMode } from '../values/escape';
import { describe, isObject } from '../values/kinds';
import { asLocale, asTimeZone, isCurrencyCode } from '../values/locale';
import type { Class } from '../values/read';

/** Partials by name, or a function that loads one. A promise needs `renderAsync` or `renderStream`. */
export type Partials<Stored> =
  | Readonly<Record<string, Stored | PromiseLike<Stored>>>
  | ((name: string) => Stored | undefined | PromiseLike<Stored | undefined>);

/**
 * Settings for compiling and rendering.
 *
 * @example
 * compile('{{ total | currency }}', { locale: 'de-DE', currency: 'EUR', escape: 'html' });
 */
export interface Options {
  /** Functions by name: `x | f:a` is `f(x, a)`. They override the standard ones. */
  formatters?: FunctionTable | undefined;
  /** Another name for `formatters`; both fill one table. */
  functions?: FunctionTable | undefined;
  /** A BCP 47 tag. The default is `en-US`. */
  locale?: string | undefined;
  /** An IANA zone. The default is the host's. */
  timeZone?: string | undefined;
  /** The clock of `now` and `relative`. */
  now?: (() => Date) | undefined;
  /** The ISO 4217 code that `currency` uses when it is given none. */
  currency?: string | undefined;
  /** What printing a missing value does. The default is `error`. */
  missing?: MissingPolicy | undefined;
  /** Its result is printed in place of a tag that failed. It is never offered a `limit`. */
  onError?: ((error: TemplateError) => unknown) | undefined;
  escape?: EscapeMode | MarkupEscape | false | ((text: string) => string) | undefined;
  /** Values that the data overrides. */
  globals?: object | undefined;
  partials?: Partials<string> | undefined;
  /** Classes whose getters templates may read, subclasses included. */
  expose?: readonly Class[] | undefined;
  delimiters?: readonly [open: string, close: string] | undefined;
  /** A reader for another syntax. */
  syntax?: Syntax | undefined;
  limits?: Partial<Limits> | undefined;
  /** Shown in errors. */
  name?: string | undefined;
}

type Rule = [accepts: (value: never) => unknown, wanted: string];

const isFunction = (value: unknown) => typeof value === 'function';
const isText = (value: unknown) => typeof value === 'string';
const FUNCTION: Rule = [isFunction, 'a function'];
const TABLE: Rule = [
  (table: unknown) => isObject(table) && Object.values(table).every((entry) => isFunction(entry) || entry?.[KIND]),
  'an object of functions',
];

const RULES: Record<keyof Options, Rule> = {
  formatters: TABLE,
  functions: TABLE,
  locale: [asLocale, 'a BCP 47 tag such as "pt-BR"'],
  timeZone: [asTimeZone, 'an IANA zone such as "Europe/Oslo", or an offset'],
  now: FUNCTION,
  currency: [isCurrencyCode, 'an ISO 4217 code such as "EUR"'],
  missing: [
    (policy: string) => isFunction(policy) || ['error', 'empty', 'keep'].includes(policy),
    'error, empty, keep or a function',
  ],
  onError: FUNCTION,
  escape: [
    (mode: unknown) =>
      mode === false ||
      isFunction(mode) ||
      (isText(mode) && Object.hasOwn(ESCAPES, mode)) ||
      (isObject(mode) && PLACER in mode),
    'html, json, url, shell, csv, strictHtml, false or a function',
  ],
  globals: [isObject, 'an object'],
  partials: [(partials: unknown) => isObject(partials) || isFunction(partials), 'an object or a function'],
  expose: [
    (classes: unknown) => Array.isArray(classes) && classes.every((each) => isFunction(each) && each.prototype),
    'a list of classes',
  ],
  delimiters: [
    (pair: unknown) =>
      Array.isArray(pair) && pair.length === 2 && pair.every((each) => isText(each) && /^\S+$/.test(each)),
    'two texts without spaces',
  ],
  syntax: [(syntax: Syntax | null) => isFunction(syntax?.read), 'a reader such as mustache()'],
  limits: [
    (limits: unknown) =>
      isObject(limits) &&
      Object.entries(limits).every(
        ([name, most]) =>
          Object.hasOwn(DEFAULT_LIMITS, name) && (most === undefined || (typeof most === 'number' && most >= 0)),
      ),
    'an object with numbers for source, depth, steps or output',
  ],
  name: [isText, 'text'],
};

export function verifyOptions(options: unknown): void {
  if (!isObject(options)) fail('bad-option', `The options must be an object, but got ${describe(options)}.`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name))
      fail('bad-option', `Unknown option ${quote(name)}.${didYouMean(name, Object.keys(RULES))}`);
    const [accepts, wanted] = RULES[name as keyof Options];
    if (value !== undefined && !accepts(value as never))
      fail('bad-option', `The option "${name}" must be ${wanted}, but got ${describe(value)}.`);
  }
}

const clock = () => new Date();

/** The options, checked and with their defaults: all that the parser and the evaluator read. */
export type ResolvedOptions = ReadOptions & RenderOptions;

const NO_OPTIONS: Options = {};

/** `standard` is the entry's own function table. */
export function resolveOptions(standard: FunctionTable | undefined, options = NO_OPTIONS): ResolvedOptions {
  if (options !== NO_OPTIONS) verifyOptions(options);
  const { limits } = options;
  const limit = (name: keyof Limits) => limits?.[name] ?? DEFAULT_LIMITS[name];
  return {
    locale: options.locale ? (asLocale(options.locale) as string) : 'en-US',
    timeZone: options.timeZone,
    currency: options.currency?.toUpperCase(),
    now: options.now ?? clock,
    missing: options.missing,
    onError: options.onError,
    escape: options.escape ?? options.syntax?.escape,
    globals: options.globals,
    partials: options.partials,
    expose: options.expose,
    limits: limits
      ? { source: limit('source'), depth: limit('depth'), steps: limit('steps'), output: limit('output') }
      : DEFAULT_LIMITS,
    name: options.name,
    syntax: options.syntax,
    delimiters: options.delimiters,
    tables: [options.formatters, options.functions, options.syntax?.functions, standard].filter(
      isObject,
    ) as FunctionTable[],
  };
}
