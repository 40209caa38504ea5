// Generated modules against the engine, on other projects' templates and on the shared cases.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as engine from 'pipelet';
import { createMessages } from 'pipelet/compiled';
import { icu } from 'pipelet/icu';
import { createMessages as createByEngine } from 'pipelet/messages';
import { i18next, mustache } from 'pipelet/syntax';
import { expect, test, vi } from 'vitest';
import { entriesOf } from '../../src/messages/catalog';
import { built, builtCatalog, byEngine, byModule } from '../generate/modules';
import { outcomeOf } from '../outcome';

const shared = new URL('../../../shared/', import.meta.url);
const json = (path) => JSON.parse(readFileSync(new URL(`corpus/${path}`, shared), 'utf8'));
const filesIn = (folder, extension) => readdirSync(new URL(folder, shared)).filter((file) => file.endsWith(extension));

/** Every call of `render` or of a compiled template that the cases make. */
const calls = vi.hoisted(() => []);

vi.mock('../../../shared/harness.mjs', async (original) => {
  const main = await import('pipelet');
  const render = (...call) => calls.push(call) && main.render(...call);
  const compile = (source, options) => {
    const template = main.compile(source, options);
    return Object.assign((data) => calls.push([source, data, options]) && template(data), template);
  };
  const { entries } = await import('../../scripts/entries.mjs');
  return {
    ...(await original()),
    entry: async (subpath) =>
      subpath ? import(/* @vite-ignore */ resolve(entries[subpath])) : { ...main, render, compile },
  };
});

/** What the manual says cannot be generated, and the limits, which a module does not have. */
function isForEngine({ onError, missing, escape: escaping, limits, syntax } = {}) {
  const isOwnSyntax = Object.keys(syntax?.functions ?? {}).some((name) => /^(runty|mustache\.js)/.test(name));
  return limits || isOwnSyntax || [onError, missing, escaping].some((option) => typeof option === 'function');
}

function needsParser(source, data, options) {
  try {
    built(source, options)(data);
  } catch ({ message }) {
    return /lambda returns a template/.test(message);
  }
}

/** Whether a fault is found when compiling or when rendering makes no difference here. */
const merged = (outputs) => outputs.compiling ?? (outputs.text.code ? outputs.text : outputs);

function expectSame(source, data, options) {
  expect.soft(merged(byModule(source, data, options)), source).toStrictEqual(merged(byEngine(source, data, options)));
}

function isComparable([source, data, options]) {
  const render = () => outcomeOf(() => engine.render(source, data, options));
  const first = !isForEngine(options) && render();
  if (first === false || first.code === 'limit' || needsParser(source, data, options)) return false;
  // A function that counts its calls gives another result each time.
  return first.code || first === render();
}

test('a module gives what the engine gives for the shared cases', async () => {
  const files = [...filesIn('cases/', '.mjs'), ...filesIn('cases/next/', '.mjs').map((file) => `next/${file}`)];
  for (const file of files) {
    const { default: cases } = await import(/* @vite-ignore */ fileURLToPath(new URL(`cases/${file}`, shared)));
    for (const [source, data, , options] of cases) {
      if (typeof data !== 'function') calls.push([source, data, options]);
      // The shared runner judges its result. Here it only shows what it renders.
      else await (async () => data())().catch(() => {});
    }
  }
  const compared = calls.filter(isComparable);
  for (const call of compared) expectSame(...call);
  expect(compared.length).toBeGreaterThan(400);
});

test.each(filesIn('corpus/mustache-spec/', '.json'))('a module renders the Mustache specification: %s', (file) => {
  for (const { template, data, partials } of json(`mustache-spec/${file}`).tests)
    expectSame(template, data, { syntax: mustache(), partials });
});

const VALUES = [0, 1, 2, 5, 22, 1.5, 1_000_000, 'other', '<Ida>', null, undefined];

function expectSameMessages(catalog, locale, syntax) {
  const options = { locale, timeZone: 'UTC' };
  const entries = entriesOf(catalog).filter(({ value }) => !outcomeOf(() => engine.compile(value, { syntax })).code);
  const sound = Object.fromEntries(entries.map(({ key, value }) => [key, value]));
  const expected = createByEngine({ [locale]: sound }, { ...options, syntax });
  const actual = createMessages({ [locale]: builtCatalog(sound, locale, { syntax }) }, options);
  expect(entries.length).toBeGreaterThan(150);
  for (const { key, value: source } of entries) {
    const tags = Array.from(source.matchAll(/<(\w+)>/g), ([, name]) => [name, (body) => ({ [name]: body })]);
    const names = ['count', ...engine.variables(engine.compile(source, { syntax }))];
    for (const value of /[{<]/.test(source) || key.includes('_o') ? VALUES : [1]) {
      const data = Object.fromEntries([...names.map((name) => [name, value]), ...tags]);
      const outputsOf = (t) =>
        [key, key.replace(/_(one|few|many|other)$/, '')].flatMap((each) => [
          outcomeOf(() => t(each, data)),
          outcomeOf(() => t.parts(each, data)),
        ]);
      expect(outputsOf(actual), source).toStrictEqual(outputsOf(expected));
    }
  }
}

test.each(filesIn('corpus/mattermost-mobile/', '.json'))(
  'a generated ICU catalog renders as its source: %s',
  (file) => {
    expectSameMessages(json(`mattermost-mobile/${file}`), file.replace('.json', ''), icu());
  },
);

test.each(['en', 'pl'])('a generated i18next catalog renders as its source: %s', (locale) => {
  expectSameMessages(json(`frigate/${locale}/common.json`), locale, i18next());
});
