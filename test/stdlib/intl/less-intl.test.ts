import { afterAll, expect, onTestFinished, test, vi } from 'vitest';

/** Each expression, and the parts of Intl that it cannot do without. */
const NEEDS = [
  ['"Zoë" | upper'],
  ['"Crème brûlée" | truncate:6'],
  ['"🇳🇴🇸🇪🇩🇰" | truncate:2', 'Segmenter'],
  ['[2, 1] | sort | join'],
  ['["b", "a"] | sort | join', 'Collator'],
  ['1234.5 | currency("EUR", locale="de")', 'NumberFormat'],
  ['1234.5 | currency:"DE"', 'NumberFormat', 'Locale'],
  ['5 | unit:"meter"', 'NumberFormat'],
  ['5000 | fileSize', 'NumberFormat'],
  ['1 | numberRange:2', 'NumberFormat', 'NumberFormat.formatRange'],
  ['2 | plural:"# item":"# items"', 'NumberFormat', 'PluralRules'],
  ['["a", "b"] | list(limit=1)', 'NumberFormat', 'ListFormat', 'ListFormat.formatToParts'],
  ['"NO" | displayName:"region"', 'DisplayNames'],
  ['5400 | duration', 'NumberFormat', 'ListFormat'],
  ['0 | datetime:"long"', 'DateTimeFormat'],
  ['0 | date:"yyyy-MM-dd"', 'DateTimeFormat'],
  ['0 | date:"d MMMM"', 'DateTimeFormat', 'DateTimeFormat.formatToParts'],
  ['0 | dateAdd(days=1)', 'DateTimeFormat'],
  ['0 | dateRange:1e9', 'DateTimeFormat', 'DateTimeFormat.formatRange'],
  ['0 | relative:"week"', 'DateTimeFormat', 'RelativeTimeFormat'],
];
const APIS = [
  ...new Set(NEEDS.flatMap(([, ...apis]) => apis)),
  'NumberFormat.formatToParts',
  'supportedValuesOf',
  'getCanonicalLocales',
];

/** Through a new copy of the library, whose caches are empty, and often enough for the fast paths to learn. */
async function outcomes() {
  vi.resetModules();
  const { compile } = await import('pipelet');
  const options = { locale: 'en-GB', timeZone: 'Europe/Oslo', now: () => new Date(2e9) };
  return NEEDS.map(([expression]) => {
    try {
      const template = compile(`{{ ${expression} }}`, options);
      return Array.from({ length: 15 }, () => template({})).at(-1);
    } catch (error) {
      return error.reason;
    }
  });
}

const whole = await outcomes();

afterAll(() => void vi.resetModules());

test.each(APIS)('without %s, what needs it names it and its polyfill, and the rest works', async (api) => {
  const [name, method] = api.split('.');
  const [holder, key] = method ? [Object.getOwnPropertyDescriptor(Intl, name).value.prototype, method] : [Intl, name];
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  delete holder[key];
  onTestFinished(() => void Object.defineProperty(holder, key, descriptor));
  const reason = `This host has no Intl.${api}. Load a polyfill, such as @formatjs/intl-${name.toLowerCase()}.`;
  expect(await outcomes()).toEqual(NEEDS.map(([, ...apis], index) => (apis.includes(api) ? reason : whole[index])));
});
