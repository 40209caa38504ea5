// Holds a translation against its base, key by key.
import { quote } from '../diagnostics/error';
import type { Catalog } from './catalog';
import { compareVariables, type Side } from './compare-variables';
import { contextOf, variantsByStem } from './contexts';
import { type Finding, summaryOf } from './findings';
import { type Groups, groupsOf, type Member } from './groups';
import type { FormOf } from './plurals';

interface Comparison {
  family: readonly Catalog[];
  formOf: FormOf;
  isI18next: boolean;
}

/** Gives the messages that stand for a key: its own or, as languages differ in their contexts, those of its stem. */
function finderIn(groups: Groups, hasContexts: boolean) {
  const variants = variantsByStem(hasContexts ? groups.keys() : []);
  const ofGenders = (stem: string) =>
    (variants.get(stem) ?? []).flatMap((key) => (contextOf(key)?.isGrammatical ? (groups.get(key) ?? []) : []));
  return {
    /** What a caller has in mind who reaches this key. Any ending of a known key can be asked for as a context. */
    callersOf(key: string): Member[] {
      const context = hasContexts ? contextOf(key) : undefined;
      const ofStem = context && groups.get(context.stem);
      return groups.get(key) ?? ofStem ?? (context?.isGrammatical ? ofGenders(context.stem) : []);
    },
    /** Whether a reader gets a message for this key. `save` does not stand in for `save_draft`. */
    supplies(key: string): boolean {
      const context = hasContexts ? contextOf(key) : undefined;
      return groups.has(key) || (!!context?.isGrammatical && groups.has(context.stem));
    },
  };
}

/** The findings that stand at a message, and those that sum up the file. */
export function compareKeys(own: Side, base: Side, { family, formOf, isI18next }: Comparison) {
  const groups = groupsOf(own.catalog, formOf);
  const originals = groupsOf(base.catalog, formOf);
  const { callersOf } = finderIn(originals, isI18next);
  const placed: Finding[] = [];
  const empty: string[] = [];
  const stray: string[] = [];
  for (const [key, members] of groups) {
    const original = callersOf(key);
    if (!original.length) stray.push(key);
    for (const member of original.length ? members : []) {
      if (!member.source && original.some(({ source }) => source)) empty.push(member.key);
      else placed.push(...compareVariables(own, member, base, original, isI18next));
    }
  }
  const suppliers = [own.catalog, ...family].map((each) => finderIn(groupsOf(each, formOf), isI18next));
  const missing = [...originals.keys()].filter((key) => !suppliers.some(({ supplies }) => supplies(key)));
  const [{ file }, name] = [own.catalog, quote(base.catalog.locale)];
  const summaries = [
    ...summaryOf(file, 'missing-key', missing, `of ${name} is missing`, `of ${name} are missing`),
    ...summaryOf(file, 'missing-key', empty, 'is empty, and prints nothing', 'are empty, and print nothing'),
    ...summaryOf(file, 'stray-key', stray, `is not in ${name}`, `are not in ${name}`),
  ];
  return { placed, summaries };
}
