import { expect, test } from 'vitest';
import { folderWith } from '../node/folder';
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
