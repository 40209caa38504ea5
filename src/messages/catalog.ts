// The shape of a catalog: flat or nested, and the endings of its keys.
import { fail, quote } from '../diagnostics/error';
import { groupOf } from '../translator/library';
import { isObject } from '../values/kinds';

/** A message of a catalog, and the keys that lead to it. */
export interface Entry {
  key: string;
  path: (string | number)[];
  value: unknown;
}

/** Far deeper than any real catalog, so that one which holds itself is an error. */
const DEEPEST = 64;

/** No group of messages looks like this: `version` would have to be a number, and `body` a list. */
export function isAst(value: unknown): boolean {
  const { version, body } = (isObject(value) ? value : {}) as { version?: unknown; body?: unknown };
  return typeof version === 'number' && Array.isArray(body) && Object.hasOwn(value as object, 'source');
}

/** The messages of a flat or nested catalog, with dotted keys. Only own properties count, and `null` is absent. */
export function entriesOf(catalog: object, outer: Entry['path'] = [], entries: Entry[] = []): Entry[] {
  if (outer.length > DEEPEST) fail('bad-option', `The catalog nests without end at ${quote(outer.join('.'))}.`);
  for (const [name, value] of Object.entries(catalog)) {
    const path = [...outer, Array.isArray(catalog) ? Number(name) : name];
    if (isObject(value) && !isAst(value)) entriesOf(value, path, entries);
    else if (value !== null && value !== undefined) entries.push({ key: path.join('.'), path, value });
  }
  const main = groupOf(catalog);
  return main === catalog ? entries : entriesOf(main, outer, entries);
}

/** A key such as `day_one` or `place_ordinal_two`, in its parts. */
export interface FormKey {
  stem: string;
  type: Intl.PluralRuleType;
  category: string;
}

export function formKeyOf(key: string): FormKey | undefined {
  const match = /(_ordinal)?_(zero|one|two|few|many|other)$/.exec(key);
  if (!match?.index) return undefined;
  return { stem: key.slice(0, match.index), type: match[1] ? 'ordinal' : 'cardinal', category: match[2] as string };
}

export function listCatalog(catalog: object): Map<string, unknown> {
  return new Map(entriesOf(catalog).map(({ key, value }) => [key, value]));
}
