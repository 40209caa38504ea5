import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const rows = readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| `(\w+)` \|[^|]*\|(.*)\|$/gm);
const allowed = Object.fromEntries(Array.from(rows, ([, folder, imports]) => [folder, imports.match(/\w+/g) ?? []]));
const PACKAGES = { syntax: /^@formatjs\//, react: /^react/, node: /./, cli: /./ };

/** What a file loads at run time: the compiler drops the imports of types. */
function importsOf(file) {
  const { outputText } = ts.transpileModule(readFileSync(file, 'utf8'), {
    compilerOptions: { module: 'esnext', target: 'esnext', verbatimModuleSyntax: true },
  });
  return ts.preProcessFile(outputText).importedFiles.map(({ fileName }) => fileName);
}

test('the table in the docs names every folder', () => {
  const folders = readdirSync('src', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(Object.keys(allowed).sort()).toEqual(folders.map(({ name }) => name).sort());
});

test.each(Object.keys(allowed))('%s imports only what the table allows', (folder) => {
  const files = readdirSync(join('src', folder), { recursive: true }).filter((name) => name.endsWith('.ts'));
  const isAllowed = (file, target) => {
    if (!target.startsWith('.') || target.endsWith('.json')) return PACKAGES[folder]?.test(target);
    const [other] = relative('src', join(dirname(file), target)).split(sep);
    // The entries are the engine's public face.
    const layer = ['index', 'core', 'runtime'].includes(other) ? 'engine' : other;
    return [folder, 'diagnostics', ...allowed[folder]].includes(layer);
  };
  const strays = files
    .map((name) => join('src', folder, name))
    .flatMap((file) =>
      importsOf(file)
        .filter((target) => !isAllowed(file, target))
        .map((target) => `${file} → ${target}`),
    );
  expect(strays).toEqual([]);
});
