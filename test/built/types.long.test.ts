import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));

function run(cwd: string, tool: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, 'node_modules', tool), ...args], {
    cwd,
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).toBe(0);
}

test('the type tests pass on the built declarations', { timeout: 300_000 }, () => {
  run(root, 'vitest/vitest.mjs', 'run', '--typecheck', '--config', 'test/types/vitest.config.ts');
});

const LIBRARY = `
import { compile, createEngine } from 'pipelet';
import { placeholders } from 'pipelet/syntax';
export const typed = compile(
  '{{ u.name | upper }} {{ n | number }} {{#each xs as x}}{{ x.at | date }}{{/each}} {{#b}}{{ s | first }}{{/b}}',
);
export const loose = compile(String(1));
export const plain = createEngine();
export const engine = createEngine({ formatters: { twice: (n: number) => n * 2 } });
export const { render } = engine;
export const { parts } = typed;
export const syntax = placeholders();
export const filled = compile('{a}', { syntax });
export const made = filled.parts({ a: new Date() });
`;

const APP = `
import { render, typed } from './library.EXTENSION';
typed({ u: { name: 'a' }, n: 1, xs: [{ at: 0 }], b: (body) => body, s: 'a' });
// @ts-expect-error
typed({ u: { name: 'a' }, n: 'one', xs: [], b: String, s: 'a' });
// @ts-expect-error
render('{{ n | twice }}', { n: 'a' });
`;

test('templates and engines keep their types in declaration files, in both module formats', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pipelet-declarations-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['dist', 'package.json']) {
    cpSync(join(root, name), join(folder, 'node_modules/pipelet', name), { recursive: true });
  }
  const tsc = (...args: string[]) =>
    run(folder, 'typescript/bin/tsc', '--strict', '--module', 'nodenext', '--lib', 'es2022,dom', ...args);

  for (const format of ['m', 'c']) writeFileSync(join(folder, `library.${format}ts`), LIBRARY);
  tsc('--declaration', '--emitDeclarationOnly', '--outDir', 'out', 'library.mts', 'library.cts');
  expect(readFileSync(join(folder, 'out/library.d.mts'), 'utf8')).not.toMatch(/\bany\b/);

  for (const format of ['m', 'c']) {
    writeFileSync(join(folder, `out/app.${format}ts`), APP.replace('EXTENSION', `${format}js`));
  }
  tsc('--noEmit', 'out/app.mts', 'out/app.cts');
});
