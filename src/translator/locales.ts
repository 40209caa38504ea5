// Which catalogs suit a reader, and which way the reader's script runs.
import { asLocale } from '../values/locale';

const SCRIPT = /-[A-Z][a-z]{3}\b/;

/** The tag with its likely script and region. Hermes has no `Intl.Locale`, so there the usual cases are known by name. */
function likely(tag: string): string {
  if (Intl.Locale) return `${new Intl.Locale(tag).maximize()}`;
  if (/^zh-(TW|HK|MO)/.test(tag)) return `${tag}-Hant`;
  if (/^(ar|ckb|fa|ks|ps|sd|ug|ur)\b/.test(tag)) return `${tag}-Arab`;
  if (/^(he|yi)\b/.test(tag)) return `${tag}-Hebr`;
  return tag + (/^zh\b/.test(tag) ? '-Hans' : /^dv\b/.test(tag) ? '-Thaa' : /^sr\b/.test(tag) ? '-Cyrl' : '-Latn');
}

export const languageOf = (tag: string) => tag.split('-')[0] as string;

/** The language and its script: `zh-Hant` for `zh-HK`. */
const writingOf = (tag: string) => languageOf(tag) + (SCRIPT.exec(likely(tag)) ?? '');

/** The tag with its script, and a last hyphen so that one begins another only at a subtag's end. */
const spelledOut = (tag: string) => `${tag.replace(SCRIPT, '').replace(/\w+/, writingOf(tag))}-`;

export function directionOf(tag: string): 'ltr' | 'rtl' {
  return /-(Adlm|Arab|Aran|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)/.test(writingOf(tag)) ? 'rtl' : 'ltr';
}

function closest(tag: string, tags: readonly string[], fallbacks: readonly string[]): (string | undefined)[] {
  const writing = writingOf(tag);
  const kin = tags.filter((each) => writingOf(each) === writing);
  const wider = kin
    .filter((each) => spelledOut(tag).startsWith(spelledOut(each)))
    .sort((left, right) => spelledOut(right).length - spelledOut(left).length || right.length - left.length);
  // One catalog stands for the whole language, so that a reader does not load every region's.
  const main =
    kin.find((each) => spelledOut(each) === spelledOut(writing)) ??
    kin.find((each) => fallbacks.includes(each)) ??
    kin.find((each) => likely(each) === likely(writing)) ??
    kin[0];
  return [tag, ...wider, main, languageOf(tag)];
}

/** Those of `tags` that a reader of `tag` can read, the closest first. */
export function matchesOf(tag: string, tags: readonly string[], fallbacks: readonly string[] = []): string[] {
  // Norwegian is filed under "no" as often as under "nb" or "nn".
  const names = [tag, tag.replace(/^n[bno]\b/, (language) => (language === 'no' ? 'nb' : 'no'))];
  const found = names.flatMap((name) => closest(name, tags, fallbacks));
  return [...new Set(found)].filter((each): each is string => tags.includes(each as string));
}

/** A real browser names a few languages, but a stranger writes the header. */
const MOST_WISHES = 30;

/** The locales of a tag, a list or an Accept-Language header, the most wanted first. What is no tag is left out. */
export function wishesOf(wanted: string | readonly string[]): string[] {
  return `${wanted}`
    .split(',', MOST_WISHES)
    .map((wish) => ({ tag: wish.split(';')[0]?.trim(), quality: Number(/;\s*q=(.*)/i.exec(wish)?.[1] ?? 1) }))
    .filter(({ quality }) => quality > 0)
    .sort((left, right) => right.quality - left.quality)
    .flatMap(({ tag }) => asLocale(tag) ?? []);
}
