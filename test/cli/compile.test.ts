import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { load } from '../generate/modules';
import { folderWith } from '../node/folder';
import { fails, outcomeOf } from '../outcome';
import { pipelet } from './command';

test.each(['--missing empty', '--currency EUR', '--fast-paths'])(
  '%s is refused for an AST, which would drop it',
  async (flag) => {
    const at = folderWith({ 'a.txt': '{{ a }}' });
    expect(await pipelet(at, `compile a.txt ${flag}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--format js'),
    });
    expect(await pipelet(at, `compile a.txt ${flag} --format js`)).toMatchObject({ status: 0 });
  },
);

test('the config file may hold such settings for other commands', async () => {
  const at = folderWith({ 'a.txt': '{{ a }}', 'pipelet.config.json': '{ "missing": "empty" }' });
  expect(await pipelet(at, 'compile a.txt')).toMatchObject({ status: 0 });
});

test('the module of an XML template refuses a character that XML cannot hold', async () => {
  const at = folderWith({ 'a.xml': '<a>{{ note }}</a>' });
  await pipelet(at, 'compile a.xml --format js --out build');
  const template = load(readFileSync(at('build/a.xml.js'), 'utf8'));
  expect(['<', '\x07'].map((note) => outcomeOf(() => template({ note })))).toEqual(['<a>&lt;</a>', fails('bad-value')]);
});
