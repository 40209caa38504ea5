import { chmodSync, linkSync, lstatSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeFiles } from '../../src/node/write';
import { folderWith, modeOf, treeOf } from './folder';

const outputsIn = (at, ...names) => names.map((name) => ({ path: at(name), content: 'new' }));

test('an existing file keeps its mode, and nothing else is left behind', async () => {
  const at = folderWith({ a: 'old', b: 'old' });
  chmodSync(at('a'), 0o600);
  await writeFiles(outputsIn(at, 'a', 'b', 'c').map((output) => ({ ...output, mode: 0o755 })));
  expect(treeOf(at())).toEqual({ a: 'new', b: 'new', c: 'new' });
  expect([modeOf(at('a')), modeOf(at('c'))]).toEqual([0o600, 0o755]);
});

test('a link stays a link, even one whose target is yet to be made', async () => {
  const at = folderWith({ real: 'old' });
  symlinkSync('real', at('a'));
  symlinkSync('later', at('b'));
  await writeFiles(outputsIn(at, 'a', 'b'));
  expect(treeOf(at())).toEqual({ a: 'new', b: 'new', real: 'new', later: 'new' });
  expect(['a', 'b'].map((name) => lstatSync(at(name)).isSymbolicLink())).toEqual([true, true]);
});

test.each([
  ['a symbolic link', symlinkSync],
  ['a hard link', linkSync],
])('an input is not overwritten through %s', async (_, link) => {
  const at = folderWith({ input: 'old' });
  link(at('input'), at('a'));
  await expect(writeFiles(outputsIn(at, 'a'), { inputs: [at('input')] })).rejects.toThrow(/also an input/);
});

test.each([
  [['a', 'a'], /Both .* would be written here/],
  [['folder/a', 'door/a'], /Both .* would be written here/],
  [['a', 'a/b'], /also the folder of another/],
  [['a', 'folder'], /is a folder/],
  [['a', 'folder/kept/b'], /is a file, not a folder/],
])('the outputs %j are refused before anything is written', async (names, reason) => {
  const at = folderWith({ 'folder/kept': 'old' });
  symlinkSync('folder', at('door'));
  await expect(writeFiles(outputsIn(at, ...names))).rejects.toThrow(reason);
  expect([readdirSync(at()), readdirSync(at('folder'))]).toEqual([['door', 'folder'], ['kept']]);
});

test('a failure while writing leaves no new file or folder', async () => {
  const at = folderWith({ a: 'old' });
  const outputs = [...outputsIn(at, 'a', 'x/y/b'), { path: at('c'), content: { copyOf: at('gone') } }];
  await expect(writeFiles(outputs)).rejects.toMatchObject({ file: at('c') });
  expect([readdirSync(at()), treeOf(at())]).toEqual([['a'], { a: 'old' }]);
});

test('a failure while renaming puts the old files back', async () => {
  const at = folderWith({ a: 'old' });
  const writing = writeFiles(outputsIn(at, 'a', 'b', 'c'));
  // The outputs have been checked by now, but not yet moved in.
  mkdirSync(at('c'));
  await expect(writing).rejects.toMatchObject({ file: at('c') });
  expect(treeOf(at())).toEqual({ a: 'old' });
});

test('an abort while writing changes nothing, and no listener stays on the process', async () => {
  const at = folderWith({ a: 'old' });
  const listeners = () => ['SIGINT', 'SIGTERM', 'SIGHUP', 'exit'].map((event) => process.listenerCount(event));
  const before = listeners();
  const controller = new AbortController();
  const writing = writeFiles(outputsIn(at, 'a', 'b'), { signal: controller.signal });
  controller.abort('enough');
  await expect(writing).rejects.toBe('enough');
  expect(treeOf(at())).toEqual({ a: 'old' });
  expect(listeners()).toEqual(before);
});
