// Compiled by types.long.test.ts, and never run.
import { prepared } from 'pipelet';
import { createMessages, loadMessages, type Translator } from 'pipelet/messages';
import { i18next } from 'pipelet/syntax';

const en = {
  hi: 'Hi {{ name }}',
  bye: 'Bye',
  thanks: 'Thanks',
  size: '{{ n | number }}',
  terms: '{{#link}}terms{{/link}}',
  day_one: 'a day',
  day_other: '{{ count }} days',
} as const;
const t = createMessages({ en });

interface Declared {
  hi: { name: string };
  bye: undefined;
  size: { n: number };
}
const declared = createMessages<Declared>({ en });

export function unions(key: 'hi' | 'bye', other: 'hi' | 'size', bare: 'bye' | 'thanks', rich: 'hi' | 'terms') {
  t(bare);
  t(key, { name: 'Ida' });
  t(other, { name: 'Ida', n: 1 });
  declared(other, { name: 'Ida', n: 1 });
  t.parts(rich, { name: 'Ida', link: (body) => body.length });
  // @ts-expect-error "hi" needs data
  t(key);
  // @ts-expect-error "hi" needs a name
  t(key, {});
  // @ts-expect-error "hi" needs a name
  t(key, undefined);
  // @ts-expect-error "size" needs n
  t(other, { name: 'Ida' });
  // @ts-expect-error "size" needs a number
  t.parts(other, { name: 'Ida', n: 'three' });
  // @ts-expect-error "hi" needs a name
  declared(other, { n: 1 });
  // @ts-expect-error "hi" needs a name
  t.parts(rich, { link: (body) => body.length });
}

export function keysOnlyKnownWhenRunning(key: string, some: 'hi' | 'other') {
  if (t.has(key)) return t(key) + t(key, { name: 'Ida' });
  if (declared.has(key)) return declared(key) + declared(key, { n: 1 });
  if (t.has(some)) return t(some, { name: 'Ida' });
  return some satisfies 'other';
}

export function generic<Key extends keyof Declared>(key: Key, data: Declared[Key]) {
  return declared(key, data);
}

export function genericData<Data extends { name: string }>(data: Data, key: 'hi' | 'bye') {
  return t('hi', data) + t(key, data);
}

export function anyTranslator<Data>(some: Translator<Data>, key: keyof Data & string, data: Data[typeof key]) {
  const text: string = `${key}`;
  return some(key, data) + (some.has(text) ? some(text, data) : '');
}

export const untyped: Translator = createMessages({ en: {} as Record<string, string> });
export const loose: Translator = loadMessages({ en: {} });
export const same: Translator<Declared> = declared.with({ locale: 'de' });
const dataOf = <Data>(_: Translator<Data>) => ({}) as Data;
export const inferred: { name: string } = dataOf(declared).hi;
export const mapped = (['bye', 'thanks'] as const).map((key) => t(key));

const formatters = {
  price: (money: { cents: number }) => `${money.cents}`,
  twice: prepared(() => (n: number) => n * 2),
};
const shop = createMessages({ en: { total: '{{ sum | price }}', n: '{{ n | twice }}' } }, { formatters, locale: 'en' });
shop('total', { sum: { cents: 1 } });
// @ts-expect-error not what price takes
shop('total', { sum: 1 });
// @ts-expect-error not what twice takes
shop('n', { n: {} });

const inline = createMessages(
  { en: { total: '{{ sum | price }}' } },
  { formatters: { price: (cents: number) => cents }, missing: (path) => path, onError: (error) => error.code },
);
// @ts-expect-error not what price takes
inline('total', { sum: 'x' });

export let current = createMessages({ en }, { locale: 'en' });
current = createMessages({ en }, { locale: 'pl', fallback: 'en' });
export const withOptions: Translator = createMessages({ en: {} as Record<string, string> }, { formatters });

export async function loaders(fetchCatalog: () => Promise<Record<string, string>>) {
  const lazy = createMessages({
    en: async () => ({ default: en }),
    pl: async () => ({ hi: 'Cześć {{ nick }}' }) as const,
    de: fetchCatalog,
    fr: () => fetch('/fr.json').then((response) => response.json()),
  });
  const mine = await lazy.load(navigator.languages);
  mine('hi', { name: 'Ida', nick: 'I' });
  mine('day', { count: 1 });
  // @ts-expect-error Polish needs a nick
  mine('hi', { name: 'Ida' });
  // @ts-expect-error no such key
  mine('default.bye');
  createMessages({ de: fetchCatalog })('any', { thing: 1 });
  return [mine.locale satisfies string, mine.dir satisfies 'ltr' | 'rtl'];
}

export async function added() {
  const route = await shop.add({ en: { tax: '{{ tax | price }}' }, pl: async () => ({ vat: 'VAT' }) }).load();
  route('tax', { tax: { cents: 1 } });
  route('total', { sum: { cents: 1 } });
  route('vat');
  // @ts-expect-error not what price takes
  route('tax', { tax: 1 });
  // @ts-expect-error only the new t has it
  shop('tax', { tax: { cents: 1 } });
  t.add({ en: { hi: 'Hi {{ nick }}' } })('hi', { name: 'Ida', nick: 'I' });
  t.add({ pl: { bye: 'Pa' } })('bye');
  // @ts-expect-error the added message needs data
  t.add({ pl: { bye: 'Pa {{ name }}' } })('bye');
  // @ts-expect-error "hi" still needs data
  t.add({ pl: {} as Record<string, string> })('hi');
  untyped.add({ en: { a: 'A' } })('b');
}

const kept = createMessages({ en: { common: { pal_f: 'friend' } } }, { syntax: i18next() });
kept('common:pal', { context: 'f' });
kept('absent', 'Hi {{name}}', { name: 'Ida' });
createMessages({ en }, { onFailure: (error, { key, locale }) => [error.code, key.length, locale.length] })('bye');
t.parts('size', { n: 1 }, { merge: false });
