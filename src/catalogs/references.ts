// Finds the message that another one names, as `t` would.
import type { Include } from '../ast/nodes';
import { textIn } from '../check/operands';
import { suggestKey } from '../messages/absent';
import { formKeyOf } from '../messages/catalog';
import type { Source } from '../translator/contract';
import type { Dialect } from '../translator/dialect';
import { entryAt } from '../translator/keys';
import type { Catalog, CatalogMessage } from './catalog';
import { contextOf } from './contexts';
import { type Groups, groupsOf, type Member } from './groups';
import { formsIn, oldKeyOf } from './plurals';

/** The messages that a key may stand for. */
export interface Target {
  catalog: Catalog;
  members: Member[];
}

export const sourceOf = (locale: string, layers: ReadonlyMap<string, unknown>[]): Source => ({
  tag: locale,
  locale,
  layers: () => layers,
});

export const fullKey = ({ namespace }: Catalog, key: string) => (namespace === undefined ? key : `${namespace}.${key}`);

const argumentOf = ({ args }: Include, wanted: string) => args?.find(({ name }) => name === wanted)?.value;

function targetsIn(catalog: Catalog, isI18next: boolean): Map<string, Target> {
  const groups = groupsOf(catalog, formsIn([catalog], isI18next));
  // `t` also finds a form by its own key, and by the stem a key that only looks like a form or a context.
  const others: Groups = new Map();
  const add = (key: string | undefined, member: Member) => {
    if (key !== undefined && !groups.has(key) && !others.get(key)?.push(member)) others.set(key, [member]);
  };
  for (const message of catalog.messages.values()) {
    const form = formKeyOf(message.key);
    const stem = form?.stem ?? (isI18next ? oldKeyOf(message.key)?.stem : undefined);
    add(message.key, message);
    add(stem, form ? { ...message, form } : message);
    if (isI18next) add(contextOf(stem ?? message.key)?.stem, message);
  }
  return new Map([...groups, ...others].map(([key, members]) => [key, { catalog, members }]));
}

interface Index {
  isI18next: boolean;
  bare: Map<string, Target>;
  prefixed: Map<string, Target>;
}

/** Each catalog of a project is a neighbour of all the others. */
const indexes = /* @__PURE__ */ new WeakMap<Catalog, Index>();

function indexOf(catalog: Catalog, isI18next: boolean): Index {
  const known = indexes.get(catalog);
  if (known?.isI18next === isI18next) return known;
  const bare = targetsIn(catalog, isI18next);
  const prefixed = new Map(Array.from(bare, ([key, target]) => [fullKey(catalog, key), target]));
  const index = { isI18next, bare, prefixed };
  indexes.set(catalog, index);
  return index;
}

/** The catalogs that one `t` may hold, the closest first. */
export class References {
  private readonly sources = new Map<string | undefined, Source>();

  constructor(
    private readonly catalogs: readonly Catalog[],
    private readonly dialect: Dialect | undefined,
  ) {}

  /** The key that a tag names, unless it depends on the data. */
  keyOf(node: Include): string | undefined {
    const key = textIn(node.name);
    const given = this.dialect && argumentOf(node, 'ns');
    if (!given || key === undefined || key.includes(':')) return key;
    return textIn(given) && `${textIn(given)}:${key}`;
  }

  find(key: string, from: Catalog, message: CatalogMessage): Target | undefined {
    const { dialect } = this;
    const source = this.sourceFor(from);
    if (!dialect) return entryAt(key, source)?.stored as Target | undefined;
    const look = (name: string) => dialect.has(name, source, [source])?.(undefined)?.stored as Target | undefined;
    return look(key) ?? look(dialect.besides(key, { key: fullKey(from, message.key), stored: undefined, source }));
  }

  /** ` Did you mean "cart.size"?`, or nothing. */
  suggest(key: string, from: Catalog): string {
    return suggestKey(this.dialect ? key.replace(':', '.') : key, [this.sourceFor(from)]);
  }

  /** An app may load a file of a namespace as a whole catalog, so its own keys are found without the prefix too. */
  private sourceFor({ namespace, locale }: Catalog): Source {
    const layersOf = (catalog: Catalog) => {
      const { bare, prefixed } = indexOf(catalog, !!this.dialect);
      return catalog.namespace === namespace ? [prefixed, bare] : [prefixed];
    };
    const source = this.sources.get(namespace) ?? sourceOf(locale, this.catalogs.flatMap(layersOf));
    this.sources.set(namespace, source);
    return source;
  }
}

/** Whether a tag says what to print for an unknown key. */
export const hasDefault = (node: Include): boolean => !!node.optional || !!argumentOf(node, 'defaultValue');
