// The catalogs by locale, and loading those that are functions.
import { fail, quote } from '../diagnostics/error';
import { isObject, isPlain, isThenable } from '../values/kinds';
import { asLocale } from '../values/locale';
import type { Layer } from './contract';

/** Each locale's catalogs and loaders, the latest first. */
export type Shelves = ReadonlyMap<string, readonly object[]> & {
  /** The last that had fewer locales. Adding `de` must not hide the `de-DE` that a reader of `de-AT` had. */
  readonly earlier?: Shelves | undefined;
};

function refuse(tag: string): never {
  return fail('bad-option', `${quote(tag)} must be a locale with an object of messages, or a function that loads one.`);
}

const isCatalog = (value: unknown): value is object => isObject(value) && !isThenable(value);

export function shelve(catalogs: object, before?: Shelves): Shelves {
  const shelves = new Map(before);
  for (const [tag, catalog] of Object.entries(catalogs)) {
    const locale = asLocale(tag);
    if (!locale || !(isCatalog(catalog) || typeof catalog === 'function')) refuse(tag);
    shelves.set(locale, [catalog, ...(shelves.get(locale) ?? [])]);
  }
  return Object.assign(shelves, { earlier: before?.size === shelves.size ? before.earlier : before });
}

type Loaded = Record<string | symbol, unknown>;

/** A module's default export. A catalog may have a group named "default" too, but its other keys do not repeat it. */
function mainOf(loaded: Loaded): object {
  const main = loaded.default as Loaded;
  const isModule =
    isObject(main) &&
    (loaded[Symbol.toStringTag] || Object.keys(loaded).every((key) => key === 'default' || loaded[key] === main[key]));
  return isModule ? main : loaded;
}

/** A namespace may be given as its imported module, which has a tag or, from esbuild, only getters. */
export function groupOf(value: object): object {
  const isModule = Symbol.toStringTag in value || Object.getOwnPropertyDescriptor(value, 'default')?.get;
  return isModule ? mainOf(value as Loaded) : value;
}

/** A loader or a promise in a group would never be read, and the fallback would hide that. */
function settled(catalog: object, tag: string): object {
  // A built message has a parameter.
  const inner = Object.entries(catalog).find(([, value]) =>
    typeof value === 'function' ? !value.length : isThenable(value),
  );
  return inner
    ? fail('bad-option', `${quote(`${tag}/${inner[0]}`)} is not loaded. Await it in one loader for the whole locale.`)
    : catalog;
}

/** What every `t` that stems from one `createMessages` shares. */
export interface Library {
  layerOf(catalog: object): Layer | undefined;
  load(catalog: object, tag: string): Promise<unknown> | undefined;
}

export function createLibrary(list: (catalog: object) => Layer): Library {
  const layers = new WeakMap<object, Layer>();
  const loads = new WeakMap<object, Promise<unknown>>();
  const open = async (catalog: object, tag: string) => {
    if (typeof catalog !== 'function') return settled(catalog, tag);
    const loaded = await catalog();
    return layers.set(catalog, list(isPlain(loaded) ? settled(mainOf(loaded as Loaded), tag) : refuse(tag)));
  };
  return {
    layerOf(catalog) {
      if (isObject(catalog) && !layers.has(catalog)) layers.set(catalog, list(catalog));
      return layers.get(catalog);
    },
    load(catalog, tag) {
      if (!loads.has(catalog)) {
        const loading = open(catalog, tag);
        loads.set(catalog, loading);
        // Forgotten, so that it can be tried again.
        loading.catch(() => loads.delete(catalog));
      }
      return loads.get(catalog);
    },
  };
}
