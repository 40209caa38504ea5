// Each section measures something, and gives Markdown by the name of the place where it stands in the docs.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { duration, spread, table, times } from './figures.mjs';
import { generated } from './generated.mjs';
import { inSeveralRuns } from './runs.mjs';
import { speed } from './speed-section.mjs';

const node = (...args) => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
const inChild = (...args) => node('--expose-gc', fileURLToPath(new URL('memory-child.mjs', import.meta.url)), ...args);

function entries() {
  const { results, ratios } = inSeveralRuns('entries-child.mjs');
  const rows = [
    ['`strictHtml`, the table', 'table', 'strict', 'pipelet', "`escape: 'html'`"],
    [
      '`strictHtml`, a table with links and styles',
      'table with links and styles',
      'strict',
      'pipelet',
      "`escape: 'html'`",
    ],
    ['`t` on an i18next catalog', 'messages', 'pipelet', 'i18next', 'i18next'],
  ].map(([label, name, ours, other, beside]) => [
    label,
    duration(results[name][ours]),
    beside,
    spread(ratios(name, ours, other)),
  ]);
  return { entries: table(['Workload', 'A render', 'Beside', 'Speed over it'], rows) };
}

async function editor() {
  const results = Object.entries(await (await import('./editor.mjs')).timeEditor());
  const rows = results.map(([template, { check, ...tasks }]) => [
    template,
    `${(check / 1e6).toFixed(1)} ms`,
    ...Object.values(tasks).map((time) => times(time / check)),
  ]);
  return { editor: table(['50,000 characters', ...Object.keys(results[0][1])], rows) };
}

function growth() {
  const rows = Object.entries({
    source: 'Compile and render 0.3 and 3 million characters',
    rows: 'Export 20,000 and 200,000 rows',
  }).map(([name, label]) => {
    const [small, large] = [1, 10].map((scale) => inChild(name, scale));
    const cell = ({ milliseconds, heap }) => `${milliseconds.toFixed(0)} ms, ${heap.toFixed(1)} MB`;
    return [
      label,
      cell(small),
      cell(large),
      `${times(large.milliseconds / small.milliseconds)}, ${times(large.heap / small.heap)}`,
    ];
  });
  return { growth: table(['Time, and heap kept', '1×', '10×', 'Growth'], rows) };
}

function memory() {
  const LABELS = {
    templates: 'distinct templates',
    locales: 'distinct locales',
    patterns: 'distinct date patterns',
    stream: 'rows, streamed',
  };
  const rows = Object.entries(LABELS).map(([name, label]) => [
    label,
    ...inChild(name).map(({ heap, rss }) => `${heap.toFixed(0)} MB (${rss.toFixed(0)})`),
  ]);
  return { memory: table(['Heap (and resident memory) after', '100,000', '500,000', '1,000,000'], rows) };
}

async function hostile() {
  const { runHostile } = await import('./hostile/run.mjs');
  const rows = [];
  const runs = [
    ...['string', 'parts', 'tagged', 'async', 'stream'].map((output) => ['templates', output]),
    ['functions', 'string'],
  ];
  for (const [group, output] of runs) {
    const results = (await runHostile(group, output)).sort((left, right) => right.seconds - left.seconds);
    const crash = results.find(({ outcome }) => outcome.startsWith('crash'));
    if (crash) throw new Error(`${crash.name}: ${crash.outcome}`);
    // A function that refuses its input ends at once, and would only flatter the median.
    const counted = group === 'functions' ? results.filter(({ outcome }) => outcome === 'limit') : results;
    const [slowest] = results;
    const label = group === 'functions' ? 'each function in an endless loop' : `as ${output}`;
    rows.push([
      label,
      counted.length,
      `${counted[counted.length >> 1].seconds.toFixed(1)} s`,
      `${slowest.seconds.toFixed(1)} s`,
      slowest.name,
    ]);
  }
  return { hostile: table(['Hostile templates', 'Count', 'Median', 'Slowest', 'Which'], rows) };
}

async function size() {
  const results = node('node_modules/size-limit/bin.js', '--json');
  const kilobytes = results.map(({ size }) => size / 1000);
  // Generated modules have a section of their own.
  const rows = results.flatMap(({ name }, index) =>
    /generated/.test(name) ? [] : [[name, `${kilobytes[index].toFixed(1)} KB`]],
  );
  const parts = (await import('./parts.mjs'))
    .partSizes()
    .map(([name, entries, bytes]) => [name, entries, `${(bytes / 1000).toFixed(1)} KB`]);
  const [full, core, , , greeting, page] = kilobytes.map((each) => each.toFixed(0));
  return {
    size: `${table(['Import', 'Minified and gzipped'], rows)}\n\n${table(['Part', 'In', 'Adds'], parts)}`,
    'size-headline': `Minified and gzipped, a built template is ${greeting} KB, and a built page of messages with a plural, a price and a date is ${page} KB.\nThe engine is ${full} KB with every standard function and ${core} KB with none.`,
  };
}

async function files() {
  const { pipelet, 'template-file': peer } = await (await import('./files.mjs')).fileWorkload();
  return {
    files: `1,000 small files to a folder take ${pipelet.toFixed(0)} ms, which is ${(pipelet / peer).toFixed(2)} times the ${peer.toFixed(0)} ms of template-file.`,
  };
}

async function types() {
  const seconds = await (await import('./types.mjs')).typeCheckCost();
  return { types: `200 typical templates add ${seconds.toFixed(1)} s to \`tsc\`.` };
}

export const sections = { speed, entries, generated, editor, growth, memory, hostile, size, files, types };
