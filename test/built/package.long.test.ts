import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { entries } from '../../scripts/entries.mjs';
import { environment, installPackage, manifest } from './installed';

const { project, folder } = installPackage();

const subpaths = Object.keys(entries).map((name) => (name === 'index' ? '.' : `./${name}`));
// As on early Node 20, where `require` cannot load an ES module.
const flags = ['--no-experimental-require-module'].filter((flag) => process.allowedNodeEnvironmentFlags.has(flag));

/** Runs the body of an async function in the project, and gives its result. */
function inProject(body) {
  const script = `(async () => { ${body} })().then((result) => console.log(JSON.stringify(result)))`;
  return JSON.parse(execFileSync(process.execPath, [...flags, '-e', script], { cwd: project, env: environment }));
}

test('the manifest exports every entry that is built', () => {
  expect(Object.keys(manifest.exports)).toEqual([...subpaths, './package.json']);
});

test.each(subpaths)('%s has the same exports in ESM and CommonJS', (subpath) => {
  const name = `pipelet${subpath.slice(1)}`;
  const [esm, cjs] = inProject(
    `return [await import('${name}'), require('${name}')].map((e) => Object.keys(e).sort())`,
  );
  expect(esm.length).toBeGreaterThan(0);
  expect(cjs).toEqual(esm);
});

test.skipIf(process.env.SKIP_TYPES)('every entry has its declarations', () => {
  const files = subpaths.flatMap((subpath) => Object.values(manifest.exports[subpath]).map(({ types }) => types));
  expect(files.filter((file) => !existsSync(join(folder, file)))).toEqual([]);
});

test.each([
  ['import', 'require'],
  ['require', 'import'],
])('values made through %s work through %s, across entries', (maker, user) => {
  writeFileSync(join(project, 'page.html'), '{{ icon }}{{ "a" | twice }}');
  const result = inProject(`
    const [made, stdlib, { icu }] = [await ${maker}('pipelet/core'), await ${maker}('pipelet/stdlib'), await ${maker}('pipelet/icu')];
    const [used, { load }, node] = [await ${user}('pipelet'), await ${user}('pipelet/runtime'), await ${user}('pipelet/node')];
    const twice = made.prepared(() => (text) => text + text);
    const failure = async (work) => { try { await work(); } catch (error) { return error; } };
    const errors = [await failure(() => made.render('{{')), await failure(() => node.renderFile('none'))];
    return {
      safeAndPrepared: await node.renderFile('page.html', { icon: made.safe('<i>') }, { formatters: { twice } }),
      glob: (await node.renderGlob('*.html', { icon: '<' }, { formatters: { twice } }).next()).value.text,
      template: await used.renderAsync(made.compile('{{ a }}'), { a: Promise.resolve(1) }),
      ast: load(made.parse('{{ a | upper }}'), { formatters: { upper: stdlib.upper } })({ a: 'b' }),
      syntax: used.render('{n, plural, one {# file} other {# files}}', { n: 2 }, { syntax: icu() }),
      errors: errors.flatMap((error) => [error instanceof made.TemplateError, error instanceof used.TemplateError]),
      otherError: new Error() instanceof used.TemplateError,
    };`);
  expect(result).toEqual({
    safeAndPrepared: '<i>aa',
    glob: '&lt;aa',
    template: '1',
    ast: 'B',
    syntax: '2 files',
    errors: [true, true, true, true],
    otherError: false,
  });
});

test('the CommonJS icu entry carries the licence of the parser that it holds', () => {
  expect(readFileSync(join(folder, 'dist/icu.cjs'), 'utf8')).toMatch(/icu-messageformat-parser:\s+MIT License/);
});

test("a user's bundler drops what is not imported", () => {
  const bundle = (contents) =>
    buildSync({ stdin: { contents, resolveDir: project }, bundle: true, minify: true, write: false, format: 'esm' })
      .outputFiles[0].text;
  expect(bundle('export { currency } from "pipelet/stdlib"')).toContain('NumberFormat');
  expect(bundle('export { upper } from "pipelet/stdlib"')).not.toMatch(/NumberFormat|DateTimeFormat/);
  expect(bundle('export { safe } from "pipelet"').length).toBeLessThan(2000);
});
