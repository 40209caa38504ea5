// Tells the keys that are forms of a plural from those that only end like one.

import { countsByCategory } from '../check/plural-needs';
import { type FormKey, formKeyOf } from '../messages/catalog';
import { categorize } from '../messages/categories';
import { CATEGORIES } from '../stdlib/intl/plain-plural';
import { formsWithOldEndings } from '../syntax/i18next/old-endings';
import type { Catalog } from './catalog';

export interface Form extends FormKey {
  /** An old ending may stand for several categories. `category` is the first. */
  categories?: string[];
}

/** Gives the form that a catalog's key is, if it is one. */
export type FormOf = (key: string, catalog: Catalog) => Form | undefined;

const showsCount = (source: string) => /\{\{-?\s*count\s*(\}\}|[|,]\s*number)/.test(source);

/** The stems whose endings are plural forms. `step_one` and `step_two` are not, and nor is a lone `show_other`. */
function namedStems(catalogs: readonly Catalog[]): Set<string> {
  const endings = new Map<string, Set<string>>();
  const stems = new Set<string>();
  for (const { key, source } of catalogs.flatMap(({ messages }) => [...messages.values()])) {
    const { stem, category } = formKeyOf(key) ?? {};
    if (!stem || !category) continue;
    const seen = endings.get(stem) ?? new Set();
    endings.set(stem, seen.add(category));
    const hasWideForm = seen.has('other') || seen.has('few') || seen.has('many');
    if ((hasWideForm && seen.size > 1) || showsCount(source)) stems.add(stem);
  }
  return stems;
}

/** A key with an ending of i18next before version 21, in its parts. */
export function oldKeyOf(key: string): { stem: string; ending: string } | undefined {
  const [, stem, ending] = /^(.+)_(plural|[0-5])$/s.exec(key) ?? [];
  return stem && ending ? { stem, ending } : undefined;
}

const everydayCategories = (locale: string) => countsByCategory({ locale, type: 'cardinal' });

/** What a catalog's keys `stem_0`, `stem_1`, … are, by their texts and by how many forms the language has. */
function judgeNumbers({ messages, locale }: Catalog, stem: string): 'forms' | 'fitting' | 'keys' {
  const sources: string[] = [];
  for (let next = messages.get(`${stem}_0`); next; next = messages.get(`${stem}_${sources.length}`))
    sources.push(next.source);
  if (sources.some(showsCount)) return 'forms';
  // A language of two forms had `_plural`.
  return sources.length === everydayCategories(locale).size && sources.length !== 2 ? 'fitting' : 'keys';
}

/** The stems with old endings that are plural forms. `level_0` to `level_4` are not. */
export function oldStems(catalogs: readonly Catalog[]): Set<string> {
  const named = namedStems(catalogs);
  const isPlural = (stem: string) => {
    const verdicts = catalogs
      .filter(({ messages }) => messages.has(`${stem}_0`))
      .map((each) => judgeNumbers(each, stem));
    const hasPlural = catalogs.some(({ messages }) => {
      const plural = messages.get(`${stem}_plural`);
      return plural && (showsCount(plural.source) || catalogs.some((each) => each.messages.has(stem)));
    });
    return named.has(stem) || hasPlural || verdicts.includes('forms') || (!!verdicts[0] && !verdicts.includes('keys'));
  };
  const stems = catalogs.flatMap(({ messages }) => [...messages.keys()].flatMap((key) => oldKeyOf(key)?.stem ?? []));
  return new Set([...new Set(stems)].filter(isPlural));
}

const formsByCategory = /* @__PURE__ */ formsWithOldEndings(categorize);

function oldFormOf(key: string, { messages, locale }: Catalog, stems: ReadonlySet<string>): Form | undefined {
  const used = everydayCategories(locale);
  if (stems.has(key) && messages.has(`${key}_plural`) && used.has('one'))
    return { stem: key, type: 'cardinal', category: 'one' };
  const { stem = '', ending = '' } = oldKeyOf(key) ?? {};
  if (!stems.has(stem)) return undefined;
  if (ending === 'plural') return { stem, type: 'cardinal', category: 'other' };
  const forms = formsByCategory(stem, { tag: locale, locale, layers: () => [messages] }, 'cardinal');
  const categories = CATEGORIES.filter((category, index) => used.has(category) && forms[index]?.key === key);
  return { stem, type: 'cardinal', category: categories[0] ?? `_${ending}`, categories };
}

/** A key is a form in one of `catalogs` if it is so in any: Japanese has only `_other`, which alone shows nothing. */
export function formsIn(catalogs: readonly Catalog[], hasOldEndings: boolean): FormOf {
  const old = hasOldEndings ? oldStems(catalogs) : new Set<string>();
  const stems = new Set([...namedStems(catalogs), ...old]);
  return (key, catalog) => {
    const form = formKeyOf(key);
    if (form && stems.has(form.stem)) return form;
    return old.size ? oldFormOf(key, catalog, old) : undefined;
  };
}
