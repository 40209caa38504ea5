import { readFileSync } from 'node:fs';
import i18next from 'i18next';
import { createMessages } from 'pipelet/messages';
import { expect, test } from 'vitest';

const read = (locale) =>
  JSON.parse(readFileSync(new URL(`../../../shared/corpus/frigate/${locale}/common.json`, import.meta.url), 'utf8'));
const catalogs = { en: read('en'), pl: read('pl') };

const flatten = (group, prefix = '') =>
  Object.entries(group).flatMap(([name, value]) =>
    typeof value === 'string' ? [[prefix + name, value]] : flatten(value, `${prefix}${name}.`),
  );
const messages = Object.values(catalogs).flatMap((catalog) => flatten(catalog));
const names = messages.flatMap(([, text]) => [...text.matchAll(/\{\{(\w+)\}\}/g)].map(([, name]) => name));
const values = Object.fromEntries(names.map((name) => [name, `<${name} & "co">`]));

test.each(['en', 'pl', 'pl-PL', 'de'])("Frigate's messages render as i18next renders them, in %s", async (lng) => {
  const resources = { en: { translation: catalogs.en }, pl: { translation: catalogs.pl } };
  const settings = { lng, fallbackLng: 'en', resources, interpolation: { escapeValue: false } };
  const theirs = await i18next.createInstance().init(settings);
  const t = createMessages(catalogs, { locale: lng, fallback: 'en', missing: 'keep' });
  const keys = new Set(messages.map(([key]) => key.replace(/_(one|few|many|other)$/, '')));
  expect(keys.size).toBeGreaterThan(200);
  for (const key of keys) {
    for (const count of [0, 1, 2, 5, 12, 22, 101, 1.5, 1_000_000]) {
      for (const data of [{ ...values, count }, { count }]) {
        // i18next prints a key that it lacks.
        expect(t.has(key) ? t(key, data) : key, key).toBe(theirs(key, data));
      }
    }
  }
});
