import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { entries } from '../scripts/entries.mjs';

// The playground imports the package by its public names and gets the source, so it needs no build of it.
const alias = Object.entries(entries).map(([name, file]) => ({
  find: new RegExp(name === 'index' ? '^pipelet$' : `^pipelet/${name}$`),
  replacement: fileURLToPath(new URL(`../${file}`, import.meta.url)),
}));

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  // Relative, so that the built site works in any folder of any host.
  base: './',
  resolve: { alias },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  worker: { format: 'es' },
});
