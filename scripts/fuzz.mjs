// Runs the property tests long, on a new seed. To repeat a failure, set FUZZ_SEED to the seed that it prints.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

const { FUZZ_SEED = String(Date.now() % 2 ** 31), FUZZ_RUNS = '20000' } = process.env;
const named = process.argv.slice(2);
const files = readdirSync('test', { recursive: true })
  .map((name) => `test/${name}`)
  .filter((file) => file.endsWith('.test.ts') && readFileSync(file, 'utf8').includes('fc.assert'));

console.log(`FUZZ_SEED=${FUZZ_SEED} FUZZ_RUNS=${FUZZ_RUNS}`);
const args = [
  'node_modules/vitest/vitest.mjs',
  'run',
  '--project=unit',
  '--project=long',
  '--testTimeout=0',
  ...(named.length ? named : files),
];
process.exitCode =
  spawnSync(process.execPath, args, { stdio: 'inherit', env: { ...process.env, FUZZ_SEED, FUZZ_RUNS } }).status ?? 1;
