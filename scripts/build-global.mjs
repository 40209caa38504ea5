// Builds the file for a <script> tag: the `pipelet` entry as the global `pipelet`.
// Usage: node scripts/build-global.mjs [output file]
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { entries } from './entries.mjs';

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

await build({
  entryPoints: [inRepository(entries.index)],
  outfile: process.argv[2] ?? inRepository('dist/pipelet.global.js'),
  bundle: true,
  minify: true,
  format: 'iife',
  globalName: 'pipelet',
  target: 'es2022',
  logLevel: 'warning',
});
