import { expect, test } from 'vitest';
import { locate } from '../../src/config/modules';
import { folderWith } from '../node/folder';

test.each([
  ['shop', { exports: { import: './a.mjs' } }, 'node_modules/shop/a.mjs'],
  ['shop', { exports: { require: './b.cjs', import: './a.mjs' } }, 'node_modules/shop/a.mjs'],
  ['shop/sub', { exports: { './sub': { node: { import: './a.mjs' } } } }, 'node_modules/shop/a.mjs'],
  ['shop', { exports: { require: './b.cjs' } }, 'node_modules/shop/b.cjs'],
  ['shop', { main: 'b.cjs' }, 'node_modules/shop/b.cjs'],
  ['#own', {}, 'own.js'],
  ['./own', {}, 'own.js'],
])('%s with the package %j is %s', async (name, manifest, file) => {
  const at = folderWith({
    'package.json': '{"imports": {"#own": {"import": "./own.js"}}}',
    'own.js': '',
    'node_modules/shop/package.json': JSON.stringify(manifest),
    'node_modules/shop/a.mjs': '',
    'node_modules/shop/b.cjs': '',
  });
  expect(await locate(name, at())).toBe(at(file));
});

test('a package that hides the path is not called missing', async () => {
  const at = folderWith({ 'node_modules/shop/package.json': '{"exports": {"./a": "./a.js"}}' });
  await expect(locate('shop', at())).rejects.toThrow(/installed, but does not export/);
});
