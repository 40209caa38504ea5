// How i18next gets from a key to a message: namespaces, `context` and `count`.
import type { Choose, KeyRule, Source } from '../../translator/contract';
import type { Dialect } from '../../translator/dialect';
import { entryAt } from '../../translator/keys';
import { ownValue } from '../../translator/own-value';
import { type Categorize, pluralKeys } from '../../translator/plural-keys';
import { BoundedCache } from '../../values/cache';
import { defaultOf, variablesOf } from './call-options';
import { formsWithOldEndings } from './old-endings';

/** The namespaces and contexts that one key is remembered in. Strangers may choose them. */
const MOST_VARIANTS = 50;

/** Where a key may stand in a catalog whose top level is its namespaces, or that has only the default one. */
function pathsOf(key: string, given: unknown, defaultNS: string): string[] {
  // A colon in a sentence that serves as a key names no namespace.
  const [, named, rest = key] = /^([^\s,?!;:]+):([^\s,?!;.]+(?:\..*)?)$/s.exec(key) ?? [];
  const paths = [named ?? given ?? defaultNS].flat().flatMap((namespace) => {
    const path = named ? rest.replaceAll(':', '.') : key;
    return namespace === defaultNS ? [`${namespace}.${path}`, path] : [`${namespace}.${path}`];
  });
  return named ? [...paths, key] : paths;
}

function firstOf(choosers: (Choose | undefined)[]): Choose | undefined {
  const present = choosers.filter((choose) => choose !== undefined);
  if (present.length < 2) return present[0];
  return (data) => {
    for (const choose of present) {
      const entry = choose(data);
      if (entry) return entry;
    }
    return undefined;
  };
}

/* @__NO_SIDE_EFFECTS__ */
export function i18nextKeys(categorize: Categorize, defaultNS = 'translation'): Dialect {
  const formsOf = formsWithOldEndings(categorize);
  const exactly = pluralKeys(categorize, formsOf, false);
  const orOther = pluralKeys(categorize, formsOf);

  /** A count that is text picks no form in i18next. Here it does only if there is no plain key to give. */
  const plainForText: KeyRule = (key, source) => {
    const plain = entryAt(key, source);
    return plain && ((data) => (typeof ownValue(data, 'count') === 'string' ? plain : undefined));
  };

  function chooserOf(key: string, namespace: unknown, context: unknown, source: Source, sources: readonly Source[]) {
    const hasContext = (typeof context === 'string' && context !== '') || typeof context === 'number';
    return firstOf(
      pathsOf(key, namespace, defaultNS).flatMap((path) => {
        const keys = hasContext ? [`${path}_${context}`, path] : [path];
        const hasForms = keys.some((each) => formsOf(each, source, 'ordinal').some(Boolean));
        const rules = hasForms ? [plainForText, exactly, orOther] : [exactly];
        return rules.flatMap((rule) => keys.map((each) => rule(each, source, sources)));
      }),
    );
  }

  return {
    defaultNS,
    has: (key, source, sources) => chooserOf(key, undefined, undefined, source, sources),
    choose(key, source, sources) {
      const usual = chooserOf(key, undefined, undefined, source, sources);
      let variants: BoundedCache<string, { choose: Choose | undefined }> | undefined;
      return (data) => {
        const namespace = ownValue(data, 'ns') ?? undefined;
        const context = ownValue(data, 'context');
        if (namespace === undefined && context === undefined) return usual?.(data);
        const name = `${namespace} ${typeof context} ${typeof context === 'object' ? '' : context}`;
        variants ??= new BoundedCache(MOST_VARIANTS);
        const variant =
          variants.get(name) ?? variants.set(name, { choose: chooserOf(key, namespace, context, source, sources) });
        return variant.choose?.(data);
      };
    },
    variablesOf,
    defaultOf: (data, locale) => defaultOf(categorize, data, locale),
    besides: (key, from) => `${from.key.split('.')[0]}:${key}`,
  };
}
