// What generated catalogs hand to the translator.
import { fail, quote } from '../diagnostics/error';
import type { Backend, Entry, Finder, Message, Source, TranslatorOptions } from '../translator/contract';
import { plainKeys } from '../translator/keys';
import { groupOf } from '../translator/library';
import { isObject } from '../values/kinds';
import { BUILT_WITH, KEY_RULES, type KeyRules, type MessageBody } from './catalog';
import { verbatim } from './output';
import type { Run, RunOptions } from './run';
import { overlaid, renderParts, renderText } from './template';

export interface CatalogOptions extends RunOptions, TranslatorOptions {
  functions?: RunOptions['formatters'];
  /** Whether it is another than the native one is all that counts here. */
  syntax?: unknown;
}

/** The options of one message's renders, with what it needs to include another. */
export interface MessageOptions extends CatalogOptions {
  entry: Entry;
  finder: Finder;
}

export interface BuiltMessage extends Message {
  body: MessageBody;
  options: MessageOptions;
}

/** A message, and the options that its catalog was built with. */
export type Stored = [message: unknown, builtWith?: CatalogOptions | undefined];

type Layer = Map<string, Stored> & { rules?: KeyRules | undefined; syntax?: unknown };

type Group = { [BUILT_WITH]?: CatalogOptions; [KEY_RULES]?: KeyRules };

/** Any other option bears on the code, so it must be what the catalog was built with. Reading needs none any more. */
const OPEN_OPTIONS =
  /^(locale|timeZone|currency|now|formatters|functions|globals|expose|fallback|onFailure|syntax|delimiters|limits|name)$/;

/** A group may itself be a catalog or its module, as where namespaces are put together by hand. */
function list(group: Group, prefix = '', layer: Layer = new Map(), outer?: CatalogOptions): Layer {
  const builtWith = group[BUILT_WITH] ?? outer;
  layer.rules ??= group[KEY_RULES];
  layer.syntax ??= builtWith?.syntax;
  for (const [name, value] of Object.entries<unknown>(group)) {
    if (isObject(value)) list(groupOf(value), `${prefix + name}.`, layer, builtWith);
    else if (value !== null && value !== undefined) layer.set(prefix + name, [value, builtWith]);
  }
  return layer;
}

const layersOf = (sources: readonly Source[]) => sources.flatMap((source) => source.layers() as (Layer | undefined)[]);

export function rulesOf(sources: readonly Source[]): KeyRules {
  return layersOf(sources).find((layer) => layer?.rules)?.rules ?? { choose: plainKeys };
}

/** Whether a message was not read in the app's syntax. The generator leaves no text with `{{` a string. */
function isUnread([stored, builtWith]: Stored, given: CatalogOptions, { sources }: Finder): boolean {
  const isNative = !builtWith?.syntax;
  if (typeof stored !== 'string') return isNative && !!given.syntax;
  const isForeign = given.syntax || layersOf(sources).some((layer) => layer?.syntax);
  return (isNative && isForeign ? /\{|\$t\(/ : /\{\{/).test(stored);
}

function build(entry: Entry, given: CatalogOptions, finder: Finder): BuiltMessage {
  const [stored, builtWith] = entry.stored as Stored;
  const name = `${entry.source.tag}/${entry.key}`;
  for (const [option, value] of Object.entries(given)) {
    if (value && !OPEN_OPTIONS.test(option) && value !== builtWith?.[option as 'escape'])
      fail('bad-option', `The option ${quote(option)} is unknown, or must be given when building.`);
  }
  if (isUnread([stored, builtWith], given, finder))
    fail('bad-option', `${quote(name)} has not been built, or not in this syntax.`);
  const body = typeof stored === 'function' ? (stored as MessageBody) : (run: Run) => verbatim(run, `${stored}`);
  const options = { ...overlaid(builtWith, given), locale: entry.source.locale, entry, finder };
  const { variablesOf } = rulesOf(finder.sources);
  const top = (run: Run) => {
    run.options = run.parts ? { ...options, mark: run.options.mark } : options;
    if (variablesOf) run.data = variablesOf(run.data, options);
    return body(run);
  };
  const parts = (data: unknown, how: unknown) => renderParts(top, name, data, how as undefined);
  return Object.assign((data: unknown) => renderText(top, name, data), { parts, body, options });
}

/** The message that the data offers for an unknown key. */
export function offered(key: string, data: unknown, options: CatalogOptions, finder: Finder): BuiltMessage | undefined {
  const { locale = 'en-US' } = options;
  const text = rulesOf(finder.sources).defaultOf?.(data, locale);
  const source = { tag: locale, locale } as Source;
  return text === undefined ? text : build({ key, stored: [text, options], source }, options, finder);
}

function demandObject<Given>(given: Given): Given {
  return isObject(given) ? given : fail('bad-option', 'Catalogs and options must be objects.');
}

export const backend: Backend<CatalogOptions> = {
  verify: demandObject,
  list,
  merge: (base, added) => ({
    ...overlaid(base, demandObject(added)),
    formatters: { ...base.formatters, ...added.functions, ...added.formatters },
    globals: base.globals ? overlaid(base.globals, added.globals) : added.globals,
  }),
  choose: (key, source, sources) => rulesOf(sources).choose(`${key}`, source, sources),
  has(key, source, sources) {
    const rules = rulesOf(sources);
    return (rules.has ?? rules.choose)(`${key}`, source, sources);
  },
  build,
  absent: (key, data, options, finder) =>
    offered(key, data, options, finder) ??
    fail('missing-value', `There is no message ${quote(`${key}`)}, or no form of it for this data.`),
};
