// Measures one thing in a fresh process, and prints JSON. Usage: node --expose-gc memory-child.mjs <name> [scale]
import { compile, render, renderStream } from 'pipelet';

const MEGABYTE = 2 ** 20;
const RUNS = 3;

function megabytes() {
  globalThis.gc();
  const { heapUsed, rss } = process.memoryUsage();
  return { heap: heapUsed / MEGABYTE, rss: rss / MEGABYTE };
}

/** The least time that the work takes, and the heap that each of its results holds. */
function cost(work) {
  const results = [work()];
  const before = megabytes().heap;
  let milliseconds = Number.POSITIVE_INFINITY;
  while (results.length <= RUNS) {
    const started = performance.now();
    results.push(work());
    milliseconds = Math.min(milliseconds, performance.now() - started);
  }
  return { milliseconds, heap: (megabytes().heap - before) / (results.length - 1) };
}

/** Memory at a tenth of the way, half of the way and the end. */
async function course(steps, total) {
  const samples = [];
  let done = 0;
  for await (const _ of steps) if ([total / 10, total / 2, total].includes(++done)) samples.push(megabytes());
  return samples;
}

function* times(total, work) {
  for (let index = 0; index < total; index++) yield work(index);
}

const MILLION = 1e6;
const ROW = '{{ row.id }},{{ row.name | upper }},{{ row.total | currency:"USD" }},{{ row.day | date }}\n';
const rowsOf = (length) =>
  Array.from({ length }, (_, id) => ({ id, name: `Customer ${id}`, total: id / 4, day: 1.7e12 + id * 6e4 }));

const MEASURES = {
  source(scale) {
    const source =
      `Dear {{ name }}, {{#if n}}you have {{ n | plural:"# item":"# items" }}{{/if}} waiting in your cart.\n`.repeat(
        3000 * scale,
      );
    return cost(() => {
      const template = compile(source);
      template({ name: 'Ida', n: 2 });
      return template;
    });
  },
  rows(scale) {
    const template = compile(`{{#each rows as row}}${ROW}{{/each}}`, { escape: 'csv', timeZone: 'Europe/Oslo' });
    const rows = rowsOf(20_000 * scale);
    return cost(() => template({ rows }));
  },
  templates: () =>
    course(
      times(MILLION, (index) => render(`{{ n | plural:"# item":"# items" }} ${index}`, { n: index })),
      MILLION,
    ),
  locales: () =>
    course(
      times(MILLION, (index) => render('{{ n | number }}', { n: index }, { locale: `de-x-${index}` })),
      MILLION,
    ),
  patterns: () =>
    course(
      times(MILLION, (index) => render('{{ day | date:pattern }}', { day: index, pattern: `d MMM '${index}'` })),
      MILLION,
    ),
  stream() {
    const limits = { steps: Number.POSITIVE_INFINITY, output: Number.POSITIVE_INFINITY };
    const template = compile(`{{#each range(1, 1000) as page}}{{#each rows as row}}${ROW}{{/each}}{{/each}}`, {
      limits,
    });
    // Each row is four chunks.
    return course(renderStream(template, { rows: rowsOf(1000) }), 4 * MILLION);
  },
};

const [name, scale] = process.argv.slice(2);
console.log(JSON.stringify(await MEASURES[name](Number(scale))));
