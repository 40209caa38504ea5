import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { bundle } from '../react/toolchain';

test.each(['js', 'cjs'])('"use client" opens the client entry, and no other file, in .%s', (extension) => {
  expect(readFileSync(`dist/react-client.${extension}`, 'utf8')).toMatch(/^"use client";/);
  expect(readFileSync(`dist/react.${extension}`, 'utf8')).not.toContain('use client');
});

test('the client entry bundles no parser and no evaluator', async () => {
  const code = await bundle("export * from 'pipelet/react/client';", { format: 'esm', external: ['react'] });
  const folders = new Set(Array.from(code.matchAll(/^\/\/ src\/(\w+)\//gm), ([, folder]) => folder));
  expect([...folders].sort()).toEqual(['react', 'values']);
});

test('the built client entry is under 1.7 KB', () => {
  const settings = { bundle: true, minify: true, format: 'esm', external: ['react'], write: false };
  const [{ contents }] = buildSync({ entryPoints: ['dist/react-client.js'], ...settings }).outputFiles;
  expect(gzipSync(contents, { level: 9 }).length).toBeLessThan(1700);
});
