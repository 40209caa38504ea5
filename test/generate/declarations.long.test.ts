// The declarations of generated modules, as the compiler sees them beside a program that uses them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { i18next } from 'pipelet/syntax';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entries } from '../../scripts/entries.mjs';
import { generateCatalog, generateTemplate } from '../../src/generate';

const MODULES = {
  cart: generateTemplate('{{ name }}: {{#each lines as line}}{{ line.price | currency }}{{/each}}{{ note ?? "" }}'),
  fixed: generateTemplate('Nothing to fill in'),
  awkward: generateTemplate('{{ this["*/ \\"a\\"\\u2028"] }}'),
  en: generateCatalog({ title: 'Cart', cart: { total: '{{ total | number }}' }, day_one: 'a', day_other: 'b' }, 'en'),
  pl: generateCatalog({ title: 'Koszyk', cart: { total: '{{ total | number }} {{ unit }}' } }, 'pl'),
  other: generateCatalog({ hi: 'Hi {{name}}' }, 'en', { syntax: i18next() }),
  more: generateCatalog({ bye: 'Bye {{ name }}' }, 'en'),
};

const PROGRAM = `
import { createMessages, type Translator } from 'pipelet/compiled';
import { MessagesProvider } from 'pipelet/react/client';
import './awkward.js';
import cart, { type TemplateData } from './cart.js';
import en, { type MessageData } from './en.js';
import fixed from './fixed.js';
import more from './more.js';
import other from './other.js';

const data: TemplateData = { name: 'Ida', lines: [{ price: '1.50' }] };
const text: string = cart(data, { locale: 'de', currency: 'EUR' }) + fixed();
const parts: unknown[] = cart.parts(data, { merge: false });
// @ts-expect-error
cart({ name: 'Ida' });
// @ts-expect-error
cart({ name: 'Ida', lines: [{ price: true }] });
// @ts-expect-error
cart(data, { local: 'de' });

const t = createMessages({ en, pl: () => import('./pl.js') }, { locale: 'en', fallback: 'en' });
t('title') + t('day', { count: 2 }) + t('cart.total', { total: 1, unit: 'kg' });
// @ts-expect-error
t('titel');
// @ts-expect-error
t('day');
// @ts-expect-error: the Polish message needs a unit
t('cart.total', { total: 1 });

const later = (await t.load('pl')).with({ timeZone: 'UTC' }).add({ en: more });
later('bye', { name: 'Ida' }) + later('title');
// @ts-expect-error
later('bye', {});

const spaced = createMessages({ en: { shop: en, more } });
spaced('shop.title') + spaced('more.bye', { name: 'Ida' });
// @ts-expect-error
spaced('title');

// @ts-expect-error
spaced('shop:title');

const spread = createMessages({ en: { ...en, ...more } });
spread('title') + spread('bye', { name: 'Ida' });
// @ts-expect-error
spread('bye', {});

const theirs = createMessages({ en: async () => ({ translation: other, cart: await import('./other.js') }) });
theirs('hi', { name: 'Ida' }) + theirs('cart:hi', { name: 'Ida' });
// @ts-expect-error
theirs('cart:ho', { name: 'Ida' });

const named: Translator<MessageData> = createMessages<MessageData>({ en });
createMessages({ en: JSON.parse('{}') })('anything', { at: 'all' });
MessagesProvider({ t: named, children: null });
`;

test('the declarations type the data and the keys', () => {
  const folder = resolve(mkdtempSync('test/.declarations-'));
  try {
    for (const [name, { types }] of Object.entries(MODULES)) writeFileSync(join(folder, `${name}.d.ts`), types);
    writeFileSync(join(folder, 'main.ts'), PROGRAM);
    const paths = Object.entries(entries).map(([name, file]) => [`pipelet/${name}`, [resolve(file)]]);
    const program = ts.createProgram([join(folder, 'main.ts')], {
      strict: true,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
      paths: Object.fromEntries(paths),
    });
    const faults = program
      .getSourceFiles()
      .filter(({ fileName }) => resolve(fileName).startsWith(folder))
      .flatMap((file) => ts.getPreEmitDiagnostics(program, file));
    expect(ts.formatDiagnostics(faults, ts.createCompilerHost({}))).toBe('');
  } finally {
    rmSync(folder, { recursive: true });
  }
});
