import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pipelet, success } from '../cli/command';
import { failing, folderWith, withLinks } from './folder';

const FILES = {
  's/.env': 'E',
  's/a.txt': 'a',
  's/(admin)/b.txt': 'B',
  's/node_modules/x/i.js': 'N',
  's/sub/.env': 'E',
  's/sub/build': 'f',
  's/sub/node_modules/j.js': 'N',
  'work/keep': '',
};
const sorted = (text) => [...text].sort().join('');

describe('an exclusion', () => {
  const roots = (at) => [
    ['', 's'],
    ['', './s/**'],
    ['', at('s/**')],
    ['work', '../s/**'],
    ['work', at('s/**')],
    ['work', 'door/**'],
    ['s/sub', '../**'],
  ];

  test.each([
    ['!**/node_modules', 'BEEaf'],
    ['!**/node_modules/', 'BEEaf'],
    ['!./**/node_modules/**', 'BEEaf'],
    ['!**/.env', 'BNNaf'],
    ['!**/{.env,node_modules}', 'Baf'],
    ['!**/sub/*', 'BENa'],
    ['!**/*.TXT', 'EENNf'],
    ['!**/(admin)', 'EENNaf'],
    ['!**/build/**', 'BEENNaf'],
    ['!@/s/sub', 'BENa'],
    ['!@/s/*/', 'Ea'],
    ['!@/work/door/*/node_modules', 'BEENaf'],
    ['!@/work/door/../s/.env', 'BENNaf'],
    ['!@/none', 'BEENNaf'],
  ])('%s leaves %s, wherever the glob starts', async (exclusion, texts) => {
    const at = withLinks(folderWith(FILES), { 'work/door': '../s' });
    for (const [folder, glob] of roots(at)) {
      const { stdout, stderr } = await pipelet(() => at(folder), ['render', glob, exclusion.replace('@', at())]);
      expect([glob, sorted(stdout), stderr]).toEqual([glob, texts, '']);
    }
  });

  test('takes away files that the shell has listed', async () => {
    const line = 'render ../s/a.txt ../s/.env ../s/node_modules/x/i.js !**/.env !**/node_modules';
    const at = folderWith(FILES);
    expect(await pipelet(() => at('work'), line)).toEqual(success('a'));
  });

  test('does not count the folders above a tree that is installed elsewhere', async () => {
    const at = folderWith({ 'node_modules/kit/t/a': 'a', 'node_modules/kit/t/node_modules/b': 'b', 'work/keep': '' });
    const line = ['render', at('node_modules/kit/t'), '!**/node_modules/**'];
    expect(await pipelet(() => at('work'), line)).toEqual(success('a'));
  });

  test('holds for a link to what it names, with a warning, but a link can be left out alone', async () => {
    const at = withLinks(folderWith({ 's/.env': 'E', 's/a': 'a' }), { 's/link': '.env' });
    const warning = expect.stringMatching(/^warning: s\/link: This is left out/);
    expect(await pipelet(at, 'render s !**/.env')).toEqual({ status: 0, stdout: 'a', stderr: warning });
    expect(await pipelet(at, 'render s !s/link')).toEqual(success('Ea'));
  });

  test('that starts at the wrong folder gets a warning', async () => {
    const { stderr } = await pipelet(folderWith(FILES), 'render s !.env !none');
    expect(stderr).toMatch(/^warning: !\.env: .*Did you mean "!\*\*\/\.env"\?\n$/);
  });
});

describe('a glob loses no file in silence', () => {
  test('a folder that cannot be read is an error, unless it is excluded', async () => {
    const at = folderWith({ 's/a': 'a', 's/locked/b': 'b' });
    failing(fs.promises, 'readdir', 'EACCES', (path) => path === at('s/locked'));
    expect(await pipelet(at, 'render s')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/s\/locked: .*denied/),
    });
    expect(await pipelet(at, 'render s !**/locked')).toEqual(success('a'));
  });

  test("quotes that Windows' shell leaves in are pointed out", async () => {
    expect((await pipelet(folderWith(FILES), "render s '!**/.env'")).stderr).toMatch(/^error: .*use double quotes/);
  });

  test('links are followed, but not round in a circle', async () => {
    const links = { 's/lib': '../lib', 'lib/more': '../lib2', 's/self': '.', 'lib2/back': '../lib' };
    const at = withLinks(folderWith({ 's/a': 'a', 'lib/b': 'b', 'lib2/c': 'c' }), links);
    expect(await pipelet(at, 'render s')).toEqual(success('abc'));
  });

  test('a link that leads nowhere gets a warning', async () => {
    const at = withLinks(folderWith({ 's/a': 'a' }), { 's/b': 'none', 's/c': 'c' });
    const { status, stdout, stderr } = await pipelet(at, 'render s !**/d');
    expect([status, stdout, stderr.match(/^warning: \S+/gm)]).toEqual([0, 'a', ['warning: s/b:', 'warning: s/c:']]);
  });

  test.each([
    ['s', 's/Icon\r'],
    ['s/**/*.txt', 's/a\nb/c.txt'],
    ['a\\b/*', 'a\\b/c'],
    ['s/!*', 's/!a'],
    ['s/*/(shop)/*', 's/app/(shop)/page'],
    ['s/*/é*', 's/a/e\u0301'],
  ])('%j finds %j', async (pattern, name) => {
    expect(await pipelet(folderWith({ [name]: 'a' }), ['render', pattern])).toEqual(success('a'));
  });

  test.each(['s/*/../../*', 's/{../work,sub}/*'])(
    '%s, which would leave the output folder, is refused',
    async (glob) => {
      expect((await pipelet(folderWith(FILES), `render ${glob} -o out`)).stderr).toMatch(/leads out of the tree/);
    },
  );
});
