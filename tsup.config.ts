import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { entries } from './scripts/entries.mjs';

export default defineConfig([
  {
    entry: Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file))),
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: !process.env.SKIP_TYPES,
    splitting: true,
  },
]);
