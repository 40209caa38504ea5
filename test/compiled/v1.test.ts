// People commit generated modules, so every release must run these. They are never rewritten; add new ones beside them.
import { readdirSync, readFileSync } from 'node:fs';
import { createMessages } from 'pipelet/compiled';
import * as v1 from 'pipelet/compiled/v1';
import { expect, test } from 'vitest';
import * as places from '../../src/html/escapes';
import { bold } from './fixtures/own.js';
import stored from './fixtures/v1.json';

const folder = new URL('fixtures/', import.meta.url);
const data = { ...stored.data, b: bold };
const open = async (file) => (await import(`./fixtures/${file.replace('.js', '')}.js`)).default;

test.each(Object.entries(stored.templates))('the template %s renders as it did', async (file, text) => {
  const options = { now: () => new Date('2026-03-02T12:00:00Z'), formatters: { later: (value) => `${value}?` } };
  expect((await open(file))(data, options)).toBe(text);
});

test.each(Object.entries(stored.catalogs))('the catalog %s renders as it did', async (file, texts) => {
  const t = createMessages({ en: await open(file) }, { timeZone: 'UTC' });
  expect(Object.fromEntries(Object.keys(texts).map((key) => [key, t(key, data)]))).toEqual(texts);
});

test('a template of the first version gives parts', async () => {
  const name = { first: 'Ida' };
  expect((await open('v1-greeting.js')).parts({ name })).toEqual(['Hello ', name, '!']);
});

test('every export is held by a fixture', () => {
  const modules = readdirSync(folder).map((file) => readFileSync(new URL(file, folder), 'utf8'));
  const imported = modules.flatMap(
    (code) => /\{ (.*) \} from "pipelet\/compiled\/v1"/.exec(code)?.[1].split(', ') ?? [],
  );
  expect(Object.keys(v1).filter((name) => !imported.includes(name))).toEqual([]);
});

test('a module can import the escape of each place where strictHtml lets a value stand', () => {
  const exported = Object.values(v1);
  const lacking = Object.entries(places).filter(([, escapeText]) => !exported.includes(escapeText));
  expect(lacking.map(([name]) => name)).toEqual(['nothing']);
});
