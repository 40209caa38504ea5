// What the build step ships, and how fast that runs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { duration, median, table } from './figures.mjs';
import { bundle, gzipped } from './generated/bundle.mjs';
import { inSeveralRuns } from './runs.mjs';

const kilobytes = (code) => `${(gzipped(code) / 1000).toFixed(2)} KB`;

const spread = (ratios) =>
  `${median(ratios).toFixed(2)}× (${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)})`;

const ADDED = {
  hello: '`createMessages` and a greeting',
  cart: 'and a plural',
  total: 'and a price',
  due: 'and a date',
};

/** The rules are left out, since an app ships them once however many catalogs it has. Both sides are minified. */
function catalogRow({ generateCatalog, icu }, folder) {
  const catalog = JSON.parse(readFileSync(join(folder, 'en.json'), 'utf8'));
  const { code } = generateCatalog(catalog, 'en', { syntax: icu() });
  const module = bundle(code, { external: ['pipelet'] });
  const ratio = gzipped(module) / gzipped(JSON.stringify(catalog));
  return [
    `A catalog of ${Object.keys(catalog).length} ICU messages`,
    `${kilobytes(module)}, ${ratio.toFixed(2)}× its JSON`,
  ];
}

/** Rows of what each bundle weighs. `catalogs` is a folder with an ICU catalog `en.json`. */
export async function generatedSizes(catalogs) {
  const generator = await import('./generated/generator.mjs');
  const { growingPage } = await import('./generated/pages.mjs');
  return [
    ['One greeting template', kilobytes(bundle(generator.generateTemplate('Hello {{ name }}!').code))],
    ...(await growingPage()).map(([key, code]) => [ADDED[key], kilobytes(code)]),
    ...(catalogs ? [catalogRow(generator, catalogs)] : []),
  ];
}

export async function generated({ catalogs } = {}) {
  const { BY_HAND } = await import('./workloads.mjs');
  const { pageBundles } = await import('./generated/pages.mjs');
  const { results, ratios } = inSeveralRuns('generated/child.mjs');
  const speeds = [
    ['Greeting', 'greeting', BY_HAND, 'hand-written code'],
    ['Table', 'table', 'eta', 'eta (`eval`)'],
    ['Cart, with fast paths', 'cart', 'pipelet', 'the engine'],
    ['Invoice, with fast paths', 'invoice', 'pipelet', 'the engine'],
  ].map(([label, name, other, beside]) => [
    label,
    duration(results[name].generated),
    beside,
    spread(ratios(name, 'generated', other)),
  ]);
  const pages = Object.entries(await pageBundles()).map(([name, code]) => [
    name,
    kilobytes(code),
    duration(results.page[name]),
  ]);
  return {
    generated: [
      table(['Generated', 'Minified and gzipped'], await generatedSizes(catalogs)),
      table(['Generated', 'A render', 'Beside', 'Speed over it'], speeds),
      table(['The page of four messages', 'Minified and gzipped', 'A render'], pages),
    ].join('\n\n'),
  };
}
