import type { Settings, Traits } from '../values/contract';
import { toText } from '../values/text';
import type { Printable } from './arguments';
import { prepared } from './define';

/* @__NO_SIDE_EFFECTS__ */
function textFunction(convert: (text: string, settings: Settings) => string, traits?: Traits) {
  return prepared(
    (settings) => (value: Printable) => convert(toText(value), settings),
    {
      takes: ['text'],
      returns: 'text',
    },
    traits,
  );
}

/** Taking a text apart costs far more time and memory than copying it. */
const STEPS_PER_CHARACTER = 6;

/** Title case is not upper case: Greek keeps its accent, Georgian has none, and "ß" becomes "Ss". */
function capital(letter: string, locale: string): string {
  if (!/\p{CWT}/u.test(letter)) return letter;
  const [first, ...rest] = letter === 'i' ? letter.toLocaleUpperCase(locale) : letter.toUpperCase();
  return first + rest.join('').toLowerCase();
}

/** The words of a phrase or an identifier, in lower case. Identifiers do not depend on the locale. */
function wordsOf(text: string, { charge }: Settings): string[] {
  charge(STEPS_PER_CHARACTER * text.length);
  const spaced = text.replace(/['’]/g, '').replace(/[\p{Ll}\p{N}](?=\p{Lu})|\p{Lu}(?=\p{Lu}\p{Ll})/gu, '$& ');
  return spaced.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/**
 * Upper case, by the rules of the locale.
 *
 * @example {{ "straße" | upper }} → STRASSE
 */
export const upper = /* @__PURE__ */ textFunction((text, { locale }) => text.toLocaleUpperCase(locale), {
  body: 'maps',
});

/**
 * Lower case, by the rules of the locale.
 *
 * @example {{ "OSLO" | lower }} → oslo
 */
export const lower = /* @__PURE__ */ textFunction((text, { locale }) => text.toLocaleLowerCase(locale), {
  body: 'maps',
});

/**
 * Makes the first letter a capital, and changes nothing else.
 *
 * @example {{ "élan in NYC" | capitalize }} → Élan in NYC
 */
export const capitalize = /* @__PURE__ */ textFunction((text, { locale }) =>
  text.replace(/[\p{L}\p{N}]/u, (letter) => capital(letter, locale)),
);

/**
 * Makes the first letter of each word a capital. To lower the rest too, use `lower` first.
 *
 * @example {{ "it's a NASA first" | title }} → It's A NASA First
 */
export const title = /* @__PURE__ */ textFunction((text, { locale, charge }) => {
  charge(STEPS_PER_CHARACTER * text.length);
  return text.replace(/(?<![\p{L}\p{M}\p{N}]['’]?)\p{L}/gu, (letter) => capital(letter, locale));
});

/**
 * Joins the words in camel case.
 *
 * @example {{ "Order total-due" | camel }} → orderTotalDue
 */
export const camel = /* @__PURE__ */ textFunction((text, settings) =>
  wordsOf(text, settings)
    .map((word, index) => (index ? word.replace(/./u, (letter) => capital(letter, 'en')) : word))
    .join(''),
);

/**
 * Joins the words with underscores.
 *
 * @example {{ "parseHTMLPage" | snake }} → parse_html_page
 */
export const snake = /* @__PURE__ */ textFunction((text, settings) => wordsOf(text, settings).join('_'));

/**
 * Joins the words with hyphens.
 *
 * @example {{ "Order total" | kebab }} → order-total
 */
export const kebab = /* @__PURE__ */ textFunction((text, settings) => wordsOf(text, settings).join('-'));

/**
 * Removes whitespace from both ends.
 *
 * @example [{{ "  a b " | trim }}] → [a b]
 */
export const trim = /* @__PURE__ */ textFunction((text) => text.trim(), { body: 'keeps' });

/**
 * Keeps only letters, with their marks, and digits.
 *
 * @example {{ "NO-93 86/é" | strip }} → NO9386é
 */
export const strip = /* @__PURE__ */ textFunction((text, { charge }) => {
  charge(2 * text.length);
  // A mark goes with the character before it, so that an emoji leaves nothing behind.
  return text.replace(/(?:^\p{M}|[^\p{L}\p{M}\p{N}])\p{M}*/gu, '');
});

/**
 * Wraps text in Unicode direction isolates, so that a name in another script cannot reorder the sentence.
 *
 * @example {{ "Ida" | isolate | urlEncode }} → %E2%81%A8Ida%E2%81%A9
 */
export const isolate = /* @__PURE__ */ textFunction((text) => `\u2068${text}\u2069`, { body: 'adds' });
