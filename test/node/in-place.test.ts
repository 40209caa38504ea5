import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../../src/node/write';
import { failing, folderWith, treeOf, withLinks } from './folder';

const outputsIn = (at, ...names) => names.map((name) => ({ path: at(name), content: 'new' }));

describe('a file that cannot be replaced', () => {
  const OBSTACLES = {
    'is mounted on its own': (at) => {
      failing(fs, 'linkSync', 'EXDEV', (from) => from === at('a'));
      failing(fs, 'renameSync', 'EBUSY', (_, to) => to === at('a'));
    },
    'is open on Windows': (at) => failing(fs, 'renameSync', 'EPERM', (_, to) => to === at('a')),
    'lies in a read-only folder': () => failing(fs, 'writeFileSync', 'EROFS', (path) => /pipelet-\w+-0$/.test(path)),
  };

  test.each(Object.entries(OBSTACLES))('since it %s is written in place', async (_, obstruct) => {
    const at = folderWith({ a: 'old and long', b: 'old' });
    const { ino } = fs.statSync(at('a'));
    obstruct(at);
    await writeFiles(outputsIn(at, 'a', 'b'));
    expect([treeOf(at()), fs.statSync(at('a')).ino]).toEqual([{ a: 'new', b: 'new' }, ino]);
  });

  test.each(Object.entries(OBSTACLES))('since it %s is put back when a later one fails', async (_, obstruct) => {
    const at = folderWith({ a: 'old and long', b: 'old' });
    obstruct(at);
    // A second stub of `renameSync` is undone first, since the hooks run in reverse.
    failing(fs, 'renameSync', 'EIO', (_, to) => to === at('b'));
    await expect(writeFiles(outputsIn(at, 'a', 'b'))).rejects.toMatchObject({ file: at('b') });
    expect(treeOf(at())).toEqual({ a: 'old and long', b: 'old' });
  });

  test('is put back when the disk fills up half-way', async () => {
    const at = folderWith({ a: 'old' });
    OBSTACLES['is mounted on its own'](at);
    failing(fs, 'ftruncateSync', 'ENOSPC', (_, length) => length > 3);
    await expect(writeFiles([{ path: at('a'), content: 'longer' }])).rejects.toMatchObject({ code: 'limit' });
    expect(treeOf(at())).toEqual({ a: 'old' });
  });
});

describe('a descriptor', () => {
  function opened(path, flags) {
    const descriptor = fs.openSync(path, flags);
    onTestFinished(() => fs.closeSync(descriptor));
    return descriptor;
  }

  test.each(['a', 'r+'])('that is open as %j is written where it stands, also through a link', async (flags) => {
    const at = folderWith({ log: '' });
    const descriptor = opened(at('log'), flags);
    withLinks(at, { link: `/dev/fd/${descriptor}` });
    fs.writeSync(descriptor, 'before ');
    await writeFiles(outputsIn(at, 'link'));
    fs.writeSync(descriptor, ' after');
    expect([fs.readFileSync(at('log'), 'utf8'), fs.readdirSync(at())]).toEqual(['before new after', ['link', 'log']]);
  });

  test('gets nothing if it is an input, or if a file cannot be written', async () => {
    const at = folderWith({ log: 'old' });
    const output = { path: `/dev/fd/${opened(at('log'), 'a')}`, content: 'new' };
    await expect(writeFiles([output], { inputs: [at('log')] })).rejects.toThrow(/also an input/);
    await expect(writeFiles([output, { path: at('b'), content: { copyOf: at('none') } }])).rejects.toThrow(/no such/);
    expect(treeOf(at())).toEqual({ log: 'old' });
  });

  test('that is open for reading is refused', async () => {
    const at = folderWith({ log: 'old' });
    await expect(writeFiles([{ path: `/dev/fd/${opened(at('log'), 'r')}`, content: 'new' }])).rejects.toThrow(
      /not open/,
    );
    expect(treeOf(at())).toEqual({ log: 'old' });
  });
});

describe('a named pipe', () => {
  function withPipe() {
    const at = folderWith();
    execFileSync('mkfifo', [at('pipe')]);
    return at;
  }

  test('gets more than it holds at once, and stays a pipe', async () => {
    const at = withPipe();
    const content = 'é'.repeat(200_000);
    const [, text] = await Promise.all([
      writeFiles([{ path: at('pipe'), content }]),
      fs.promises.readFile(at('pipe'), 'utf8'),
    ]);
    expect([text === content, fs.statSync(at('pipe')).isFIFO()]).toEqual([true, true]);
  });

  test('without a reader does not outlast a signal, and no file is written', async () => {
    const at = withPipe();
    const writing = writeFiles(outputsIn(at, 'pipe', 'a'), { signal: AbortSignal.timeout(20) });
    await expect(writing).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(fs.readdirSync(at())).toEqual(['pipe']);
  });
});
