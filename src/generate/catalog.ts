// A catalog as a module: the same keys, with a function in the place of each message that has tags.
import { endsLine } from '../ast/layout';
import { fail, quote, TemplateError } from '../diagnostics/error';
import { type Entry, entriesOf, formKeyOf } from '../messages/catalog';
import { dialectOf } from '../messages/dialect';
import { readTemplate } from '../parser/read';
import { describe, isObject } from '../values/kinds';
import { asLocale } from '../values/locale';
import { type Code, call, literal, record, text } from './code';
import { catalogTypes } from './declarations';
import { writeCounter } from './intl';
import { buildOf, type GenerateOptions } from './options';
import { type Generated, startModule, writeRoot } from './root';
import type { Shared } from './scope';

/** An error in a message. If its `file` is the key, its span is in the message's text; otherwise in a partial. */
export interface MessageError extends TemplateError, Pick<Entry, 'key' | 'path'> {}

/** Messages and groups, by name. */
type Group = Map<string, Code | Group>;

function writeMessage({ key, value }: Entry, shared: Shared): Code {
  if (typeof value === 'object' || typeof value === 'function')
    fail('bad-option', `The message ${quote(key)} must be text, but is ${describe(value)}.`);
  const source = String(value);
  const ast = readTemplate(source, shared.build.resolved, { name: key });
  const code = writeRoot(ast, shared);
  const texts = ast.body.flatMap((node) => (node.type === 'text' ? node.value : []));
  const plain = texts.join('');
  // A string with braces would be taken for a message that has not been built.
  const staysText = texts.length === ast.body.length && !plain.includes('{{') && endsLine(plain) === endsLine(source);
  if (staysText) return text(plain);
  return endsLine(source) ? call(shared.module.rule('endingLine'), code) : code;
}

function writeGroup(group: Group): Code {
  return record(Array.from(group, ([name, value]) => [name, typeof value === 'string' ? value : writeGroup(value)]));
}

function writeMessages(entries: readonly Entry[], shared: Shared): Code {
  const top: Group = new Map();
  for (const entry of entries) {
    const names = entry.path.map(String);
    const last = names.pop() as string;
    const group = names.reduce(
      (outer, name) => (outer.get(name) ?? outer.set(name, new Map()).get(name)) as Group,
      top,
    );
    try {
      group.set(last, writeMessage(entry, shared));
    } catch (thrown) {
      throw thrown instanceof TemplateError ? Object.assign(thrown, { key: entry.key, path: entry.path }) : thrown;
    }
  }
  return writeGroup(top);
}

function writeKeyRules(entries: readonly Entry[], { module, build }: Shared): Code | undefined {
  const dialect = dialectOf(build.given);
  if (!dialect && !entries.some(({ key }) => formKeyOf(key))) return undefined;
  const counter = writeCounter(module, build.given.fastPaths);
  return dialect
    ? call(module.rule('i18nextKeys'), counter, text(dialect.defaultNS))
    : call(module.rule('pluralKeys'), counter);
}

/** Throws a `MessageError` for the first message that the engine would refuse, or a module cannot render. */
export function generateCatalog(catalog: object, locale: string, options: GenerateOptions = {}): Generated {
  if (!isObject(catalog)) fail('bad-option', `Expected messages by key, but got ${describe(catalog)}.`);
  if (!asLocale(locale)) fail('bad-option', `Expected a locale such as "pt-BR", but got ${describe(locale)}.`);
  const shared = startModule(buildOf({ ...options, locale }), true);
  const { module, build } = shared;
  const entries = entriesOf(catalog);
  const messages = writeMessages(entries, shared);
  const { timeZone, currency, missing, escape: escaping = options.syntax?.defaults?.escape } = options;
  const syntax = options.syntax && true;
  const built = literal({ timeZone, currency, missing, escape: isObject(escaping) ? undefined : escaping, syntax });
  const rules = writeKeyRules(entries, shared);
  module.define('messages', messages);
  const exported = built === '{}' && !rules ? 'messages' : call(module.rule('catalog'), 'messages', built, rules);
  return { code: module.write(exported), types: catalogTypes(catalog, locale, build) };
}
