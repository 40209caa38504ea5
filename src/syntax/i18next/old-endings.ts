// The plural endings of i18next before version 21: `_plural`, and `_0`, `_1`, … by the language's forms.
import { entryAt } from '../../translator/keys';
import { languageOf } from '../../translator/locales';
import { type Categorize, type FormsOf, namedForms } from '../../translator/plural-keys';

const ONE = 1;

/** Between them, these counts reach every form that a language has for small whole numbers. */
const SAMPLES = [0, 1, 2, 3, 5, 7, 11, 20, 100];

/** The number of each category, from zero to other, where the old order is not CLDR's. */
const DEPARTURES: Record<string, string> = { cy: '201222', he: '301323', lv: '201111', mt: '101123', sl: '012300' };

/** The forms of a key by category: those with today's endings, and else those with the old ones. */
export function formsWithOldEndings(categorize: Categorize): FormsOf {
  return (key, source, type) => {
    const named = namedForms(key, source, type);
    const plural = entryAt(`${key}_plural`, source);
    if (!plural && !entryAt(`${key}_0`, source)) return named;
    const plain = entryAt(key, source);
    const used = [...new Set(SAMPLES.map(categorize(source.locale, 'cardinal', key)))].sort();
    if (plural) {
      const hasOneForm = plain && used.length === 1;
      return named.map((form, category) => form ?? (category === ONE || hasOneForm ? plain : plural));
    }
    // A language of two forms had `_plural`, so beside a plain key the numbers are contexts, or keys of their own.
    if (named.some(Boolean) || (plain && used.length === 2)) return named;
    const departure = DEPARTURES[languageOf(source.locale)];
    return named.map((_, category) => {
      // What only fractions or millions reach takes the last form.
      const place = departure?.[category] ?? (used.includes(category) ? used.indexOf(category) : used.length - 1);
      return entryAt(`${key}_${place}`, source);
    });
  };
}
