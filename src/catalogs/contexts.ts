// i18next's contexts: `friend_male` is what `friend` stands for with the context "male".

/** Endings that are contexts wherever they stand. Any other may as well be a word of a key in snake case. */
const GRAMMATICAL = /^(male|female|masculine|feminine|neuter|neutral|non-?binary|[mfn]|formal|informal|polite)$/i;

export function contextOf(key: string): { stem: string; isGrammatical: boolean } | undefined {
  const [, stem, ending = ''] = /^(.*[^.])_([^_.]+)$/s.exec(key) ?? [];
  return stem ? { stem, isGrammatical: GRAMMATICAL.test(ending) } : undefined;
}

/** The keys with a context, by their stem. */
export function variantsByStem(keys: Iterable<string>): Map<string, string[]> {
  const variants = new Map<string, string[]>();
  for (const key of keys) {
    const stem = contextOf(key)?.stem;
    if (stem !== undefined && !variants.get(stem)?.push(key)) variants.set(stem, [key]);
  }
  return variants;
}
