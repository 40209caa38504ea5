// The catalogs by locale, and loading those that are functions.
import { fail, quote } from '../diagnostics/error';
import { isObject } from '../values/kinds';
import { asLocale } from '../values/locale';
import type { Layer } from './contract';

/** Each locale's catalogs and loaders, the latest first. */
export type Shelves = ReadonlyMap<string, readonly object[]>;

function refuse(tag: string): never {
  return fail('bad-option', `${quote(tag)} must be a locale with an object of messages, or a function that loads one.`);
}

const isCatalog = (value: unknown): value is object =>
  isObject(value) && typeof (value as { then?: unknown }).then !== 'function';

export function shelve(catalogs: object, before?: Shelves): Shelves {
  const shelves = new Map(before);
  for (const [tag, catalog] of Object.entries(catalogs)) {
    const locale = asLocale(tag);
    if (!locale || !(isCatalog(catalog) || typeof catalog === 'function')) refuse(tag);
    shelves.set(locale, [catalog, ...(shelves.get(locale) ?? [])]);
  }
  return shelves;
}

type Loaded = Record<string | symbol, unknown>;

/** A module's default export. A catalog may have a group named "default" too, but its other keys do not repeat it. */
export function mainOf(loaded: Loaded): object {
  const main = loaded.default as Loaded;
  const isModule =
    isObject(main) &&
    (loaded[Symbol.toStringTag] || Object.keys(loaded).every((key) => key === 'default' || loaded[key] === main[key]));
  return isModule ? main : loaded;
}

/** A loader in a group would never run, and the fallback would hide that. A built message has a parameter. */
function withoutLoaders(catalog: object, tag: string): object {
  const inner = Object.entries(catalog).find(([, value]) => typeof value === 'function' && !value.length);
  return inner
    ? fail('bad-option', `${quote(`${tag}/${inner[0]}`)} is a loader. Give the whole locale one loader.`)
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
  const call = async (loader: () => unknown, tag: string) => {
    const loaded = await loader();
    layers.set(loader, list(isObject(loaded) ? withoutLoaders(mainOf(loaded as Loaded), tag) : refuse(tag)));
  };
  return {
    layerOf(catalog) {
      if (isObject(catalog) && !layers.has(catalog)) layers.set(catalog, list(catalog));
      return layers.get(catalog);
    },
    load(catalog, tag) {
      if (typeof catalog !== 'function') withoutLoaders(catalog, tag);
      else if (!loads.has(catalog)) {
        const loading = call(catalog as () => unknown, tag);
        loads.set(catalog, loading);
        // Forgotten, so that it can be tried again.
        loading.catch(() => loads.delete(catalog));
      }
      return loads.get(catalog);
    },
  };
}
