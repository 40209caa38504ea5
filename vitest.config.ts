import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { entries } from './scripts/entries.mjs';

// Tests import the package by its public names and get the source, so they need no build.
const alias = Object.entries(entries).map(([name, file]) => ({
  find: new RegExp(name === 'index' ? '^pipelet$' : `^pipelet/${name}$`),
  replacement: fileURLToPath(new URL(file, import.meta.url)),
}));

/** What takes too long for `npm test`. */
const LONG = 'test/**/*.long.test.{ts,tsx}';

const project = (name: string, include: string[], exclude: string[] = []) => ({
  extends: true as const,
  test: { name, include, exclude },
});

export default defineConfig({
  resolve: { alias },
  test: {
    // A process for each file would take longer than most files' tests.
    isolate: false,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    setupFiles: ['test/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      project('unit', ['test/**/*.test.{ts,tsx}'], ['test/{corpus,browser,built}/**', LONG]),
      project('built', ['test/built/**/*.test.ts'], [LONG]),
      project('long', [LONG]),
      project('corpus', ['test/corpus/**/*.test.ts']),
      project('browser', ['test/browser/**/*.test.ts']),
    ],
  },
});
