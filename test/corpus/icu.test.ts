import { readdirSync, readFileSync } from 'node:fs';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { IntlMessageFormat } from 'intl-messageformat';
import { compile, TemplateError } from 'pipelet';
import { icu } from 'pipelet/icu';
import { expect, test } from 'vitest';

const folder = new URL('../../../shared/corpus/mattermost-mobile/', import.meta.url);
const locales = readdirSync(folder).flatMap((file) => /^(.+)\.json$/.exec(file)?.[1] ?? []);
const COUNTS = [...Array(32).keys(), 100, 101, 102, 111, 112, 1000, 1001, 1_000_000, 1234567, 0.5, 1.5, 2.25, -1, -2];
const syntax = icu();

/** Data for every argument, varied by round so that each option of a select is taken. */
function dataFor(elements, round, data = {}) {
  for (const element of elements) {
    const { type, value: name } = element;
    if (type === TYPE.argument) data[name] ??= `<${name}>`;
    if (type === TYPE.number || type === TYPE.plural) data[name] = COUNTS[round];
    if (type === TYPE.date || type === TYPE.time) data[name] = new Date(round * 1e10);
    if (type === TYPE.select) data[name] = Object.keys(element.options).at(round % Object.keys(element.options).length);
    if (type === TYPE.tag) data[name] = (parts) => `[${parts.join('')}]`;
    for (const option of Object.values(element.options ?? {})) dataFor(option.value, round, data);
    dataFor(element.children ?? [], round, data);
  }
  return data;
}

function parsed(message) {
  try {
    return parse(message);
  } catch {
    return undefined;
  }
}

test('there are five catalogs', () => {
  expect(locales).toHaveLength(5);
});

test.each(locales)('every message in %s renders as intl-messageformat renders it', (locale) => {
  const catalog = JSON.parse(readFileSync(new URL(`${locale}.json`, folder), 'utf8'));
  let compared = 0;
  for (const [key, message] of Object.entries(catalog)) {
    const elements = parsed(message);
    if (!elements) {
      expect(() => compile(message, { syntax, locale }), key).toThrow(TemplateError);
      continue;
    }
    const ours = compile(message, { syntax, locale });
    const theirs = new IntlMessageFormat(message, locale);
    const varies = elements.some(({ type }) => type > TYPE.argument);
    for (let round = 0; round < (varies ? COUNTS.length : 1); round++) {
      const data = dataFor(elements, round);
      expect(ours(data), key).toBe(theirs.format(data));
      compared += 1;
    }
  }
  expect(compared).toBeGreaterThan(1000);
});
