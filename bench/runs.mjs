import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './figures.mjs';

const RUNS = 5;

const mapValues = (record, change) => Object.fromEntries(Object.keys(record).map((key) => [key, change(key)]));

/**
 * Runs a script that prints times by workload and contender, in several fresh processes. Gives the median times, and a
 * way to get one contender's speed over another's in each run.
 */
export function inSeveralRuns(script, args = []) {
  const file = fileURLToPath(new URL(script, import.meta.url));
  const runs = Array.from({ length: RUNS }, () => JSON.parse(execFileSync(process.execPath, [file, ...args])));
  return {
    results: mapValues(runs[0], (workload) =>
      mapValues(runs[0][workload], (name) => median(runs.map((run) => run[workload][name]))),
    ),
    ratios: (workload, ours, other) => runs.map((run) => run[workload][other] / run[workload][ours]),
  };
}
