// A catalog's messages, and where each is written in the text that it was read from.
import { quote, type Span, type TemplateError } from '../diagnostics/error';
import { fileError } from '../diagnostics/file';
import { errorAt } from '../diagnostics/position';
import { type Entry, entriesOf, isAst } from '../messages/catalog';
import { describe, isPlain } from '../values/kinds';
import { asLocale } from '../values/locale';
import { spanInFile } from './spans';

export interface CatalogMessage {
  key: string;
  source: string;
  path: Entry['path'];
}

export interface CatalogLabel {
  /** What findings call it. */
  file: string;
  locale: string;
  /** Set if a language's messages are in several files: `cart` for `en/cart.json` and for `cart.en.json`. */
  namespace: string | undefined;
}

/** JSON or YAML, parsed. */
export interface CatalogDocument {
  source: string;
  value: unknown;
  /** Where the value at a path of keys is written. */
  spanOf(path: Entry['path']): Span | undefined;
}

export interface Catalog extends CatalogLabel {
  document: CatalogDocument;
  messages: Map<string, CatalogMessage>;
  /** The messages, nested as they are written. */
  tree: object;
}

/** A stretch of a message, or without `span` the whole of it, as a stretch of the catalog's file. */
function placeOf({ document }: Catalog, { source, path }: CatalogMessage, span?: Span): Span {
  // What a YAML alias or merge brings is not written at its own path.
  for (let length = path.length; length > 0; length--) {
    const written = document.spanOf(path.slice(0, length));
    if (written) return span && length === path.length ? spanInFile(document.source, written, source, span) : written;
  }
  return { start: 0, end: 0 };
}

/** An error in a message, moved to the catalog's file. */
export function errorInFile(
  catalog: Catalog,
  message: CatalogMessage,
  { code, reason, ...span }: Pick<TemplateError, 'code' | 'reason'> & Partial<Span>,
): TemplateError {
  const place = placeOf(catalog, message, span.end ? (span as Span) : undefined);
  const origin = { source: catalog.document.source, name: catalog.file };
  return Object.assign(errorAt(origin, place, code, `${message.key}: ${reason}`), { reason });
}

/** Rails puts the whole catalog under its locale. */
function isUnderLocale(content: Record<string, unknown>, locale: string): boolean {
  const [first = '', second] = Object.keys(content);
  return second === undefined && asLocale(first) === locale && isPlain(content[first]);
}

export function catalogOf<Label extends CatalogLabel>(
  name: Label,
  document: CatalogDocument,
  warn: (warning: TemplateError) => void,
): Catalog & Label {
  const refuse = (reason: string) => fileError(name.file, 'bad-value', reason);
  // A YAML file that holds only comments is null.
  const content = document.value ?? {};
  if (!isPlain(content)) throw refuse(`Expected messages by key, but got ${describe(content)}.`);
  const keyStart = Number(isUnderLocale(content, name.locale));
  const tree = keyStart ? (Object.values(content)[0] as object) : content;
  const catalog = { ...name, document, tree, messages: new Map<string, CatalogMessage>() };
  let entries: Entry[];
  try {
    entries = entriesOf(content);
  } catch (cause) {
    throw refuse((cause as Error).message);
  }
  // A failed export leaves an empty file, which is valid YAML.
  if (!document.source.trim()) warn(refuse('The file is empty. Write {} if it has no messages yet.'));
  for (const { path, value } of entries) {
    if (isAst(value)) throw refuse('This catalog is compiled. Name the one that it was made from.');
    const message = { key: path.slice(keyStart).join('.'), source: String(value), path };
    if (catalog.messages.has(message.key)) {
      const reason = `${quote(message.key)} is both a flat and a nested key. The last one wins.`;
      warn(errorInFile(catalog, message, { code: 'bad-value', reason }));
    }
    catalog.messages.set(message.key, message);
  }
  return catalog;
}
