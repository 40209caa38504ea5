import { readFileSync } from 'node:fs';
import { Template } from 'pipelet/react';
import { i18next } from 'pipelet/syntax';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Trans } from 'react-i18next';
import { expect, test } from 'vitest';
import { listCatalog } from '../../src/messages/catalog';
import { bothOf } from '../syntax/i18next/peer';

const read = (path) =>
  JSON.parse(readFileSync(new URL(`../../../shared/corpus/${path}.json`, import.meta.url), 'utf8'));
const frigate = { en: read('frigate/en/common'), pl: read('frigate/pl/common') };
const messages = Object.values(frigate).flatMap((catalog) => [...listCatalog(catalog)]);
const names = messages.flatMap(([, text]) => [...text.matchAll(/\{\{(\w+)\}\}/g)].map(([, name]) => name));
const values = Object.fromEntries(names.map((name) => [name, `<${name} & "co">`]));

test.each(['en', 'pl', 'pl-PL', 'de'])("Frigate's messages give what i18next gives by default, in %s", (locale) => {
  const { t, theirs } = bothOf(frigate, locale, { onFailure() {} });
  const keys = new Set(messages.map(([key]) => key.replace(/_(one|few|many|other)$/, '')));
  expect(keys.size).toBeGreaterThan(200);
  for (const key of keys) {
    for (const count of [0, 1, 2, 5, 12, 22, 101, 1.5, 1_000_000, undefined]) {
      for (const data of [{ ...values, count }, { count }]) expect(t(key, data), key).toBe(theirs.t(key, data));
    }
  }
});

// They are ICU messages, which makes them rough input: real tags, amid braces and quotes that are only text here.
test("Mattermost's messages give what i18next and Trans give", () => {
  const syntax = i18next();
  let tagged = 0;
  for (const source of Object.values(read('mattermost-mobile/en'))) {
    const { t, theirs } = bothOf({ en: { source } });
    // In "other {{n, number} days}}" there is a format that nobody has, which i18next passes over in silence.
    if (/\{\{\w+,/.test(source)) {
      expect(() => t('source'), source).toThrow('Unknown formatter');
      continue;
    }
    expect(t('source'), source).toBe(theirs.t('source'));
    // Trans takes <link> for HTML's, which has no body.
    const tags = [...source.matchAll(/<\/(\w+)>/g)].map(([, name]) => name);
    if (!tags.length || tags.includes('link')) continue;
    const components = Object.fromEntries(tags.map((name) => [name, h('span', { title: name })]));
    const ours = renderToStaticMarkup(h(Template, { source, syntax, data: components }));
    expect(ours).toBe(renderToStaticMarkup(h(Trans, { i18n: theirs, i18nKey: 'source', components })));
    tagged++;
  }
  expect(tagged).toBeGreaterThan(0);
});
