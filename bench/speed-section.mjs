import { cpus } from 'node:os';
import { chartOf } from './chart.mjs';
import { duration, spread, table } from './figures.mjs';
import { inSeveralRuns } from './runs.mjs';

export async function speed({ catalogs }) {
  const { BY_HAND, NEED_EVAL } = await import('./workloads.mjs');
  const { results, ratios } = inSeveralRuns('speed-child.mjs', catalogs ? [catalogs] : []);
  const isPeer = (name) => name !== 'pipelet' && name !== BY_HAND && !NEED_EVAL.includes(name);
  const ranked = (result) => Object.entries(result).sort(([, left], [, right]) => left - right);
  const fastestPeer = (workload) => ranked(results[workload]).find(([contender]) => isPeer(contender))[0];
  const summary = Object.entries(results).map(([name, result]) => [
    name,
    duration(result.pipelet),
    fastestPeer(name),
    spread(ratios(name, 'pipelet', fastestPeer(name))),
    result[BY_HAND] ? spread(ratios(name, 'pipelet', BY_HAND)) : '',
  ]);
  const label = (name) => (NEED_EVAL.includes(name) ? `${name} (eval)` : name);
  const everyone = [...new Set(Object.values(results).flatMap(Object.keys))].map((name) => [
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
  // By the low end of the printed range, and rounded down: other processors give less.
  const about = (workload, other) => `${Math.floor(Math.min(...ratios(workload, 'pipelet', other)).toFixed(1))}×`;
  return {
    speed: `${table(['Workload', 'pipelet', 'Fastest peer without `eval`', 'Speed over it', 'Over hand-written'], summary)}\n\n${table(['Time of a render', ...Object.keys(results)], everyone)}\n\nNode ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
    'speed-headline': `A cart message renders about ${about('cart', BY_HAND)} as fast as hand-written code with cached Intl objects, and an invoice line\nabout ${about('invoice', BY_HAND)}. An exact total of 20 lines is about ${about('total', 'decimal.js')} as fast as with decimal.js.`,
    'performance.svg': chartOf(panels),
  };
}
