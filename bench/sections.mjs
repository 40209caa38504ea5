// Each section measures something, and gives Markdown by the name of the place where it stands in the docs.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { chartOf } from './chart.mjs';

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const times = (ratio) => `${ratio.toFixed(1)}×`;
const duration = (nanoseconds) =>
  nanoseconds < 1000 ? `${nanoseconds.toFixed(0)} ns` : `${(nanoseconds / 1000).toFixed(1)} µs`;
const node = (...args) => JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
const inChild = (...args) => node('--expose-gc', fileURLToPath(new URL('memory-child.mjs', import.meta.url)), ...args);

async function speed({ catalogs }) {
  const { BY_HAND, NEED_EVAL, workloads } = await import('./workloads.mjs');
  if (catalogs) workloads['ICU plurals'] = { floor: 3, ...(await (await import('./icu.mjs')).icuWorkload(catalogs)) };
  const results = await (await import('./speed.mjs')).timeWorkloads(workloads);
  const isPeer = (name) => name !== 'pipelet' && name !== BY_HAND && !NEED_EVAL.includes(name);
  const ranked = (result) => Object.entries(result).sort(([, left], [, right]) => left - right);
  const summary = Object.entries(results).map(([name, result]) => {
    const [peer, best] = ranked(result).find(([contender]) => isPeer(contender));
    const ratio = best / result.pipelet;
    const { floor } = workloads[name];
    return [
      name,
      duration(result.pipelet),
      peer,
      times(ratio),
      `${floor}×${ratio < floor ? ', missed' : ''}`,
      result[BY_HAND] ? times(result[BY_HAND] / result.pipelet) : '',
    ];
  });
  const label = (name) => (NEED_EVAL.includes(name) ? `${name} (eval)` : name);
  const everyone = Object.keys(results.greeting).map((name) => [
    label(name),
    ...Object.values(results).map((result) => (result[name] ? duration(result[name]) : '')),
  ]);
  const panels = Object.entries(results).map(([name, result]) => [
    name,
    ranked(result).map(([contender, time], _, [[, fastest]]) => [
      label(contender),
      fastest / time,
      duration(time),
      contender === 'pipelet' ? 'ours' : isPeer(contender) ? 'peer' : 'other',
    ]),
  ]);
  const figure = (workload, column) => summary.find(([name]) => name === workload)[column];
  return {
    speed: `${table(['Workload', 'pipelet', 'Fastest peer without `eval`', 'Speed over it', 'Goal', 'Over hand-written'], summary)}\n\n${table(['Time of a render', ...Object.keys(results)], everyone)}\n\nNode ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
    'speed-headline': `A cart message renders ${figure('cart', 3)} as fast as in the fastest peer without \`eval\`, and ${figure('cart', 5)} as fast as\nhand-written code with cached Intl objects. For an invoice line the figures are ${figure('invoice', 3)} and ${figure('invoice', 5)}.`,
    'performance.svg': chartOf(panels),
  };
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
  const GOALS = [20, 10, 6, 2];
  const kilobytes = results.map(({ size }) => size / 1000);
  const rows = results.map(({ name }, index) => [
    name,
    `${kilobytes[index].toFixed(1)} KB`,
    `${GOALS[index]} KB${kilobytes[index] > GOALS[index] ? ', missed' : ''}`,
  ]);
  const parts = (await import('./parts.mjs'))
    .partSizes()
    .map(([name, entries, bytes]) => [name, entries, `${(bytes / 1000).toFixed(1)} KB`]);
  const [full, core, runtime] = kilobytes.map((each) => each.toFixed(0));
  return {
    size: `${table(['Import', 'Minified and gzipped', 'Goal'], rows)}\n\n${table(['Part', 'In', 'Adds'], parts)}`,
    'size-headline': `Minified and gzipped, \`compile\` is ${full} KB with every standard function and ${core} KB with none. The runtime for\nstored ASTs is ${runtime} KB.`,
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

export const sections = { speed, growth, memory, hostile, size, files, types };
