import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { folderWith, treeOf } from '../node/folder';
import { pipelet, success } from './command';

test.each(['-v {{dir}}:/data', '-v', '--version', '-h', '--help', '--', '-e', '--set', '-d', '--env', '--no-config'])(
  'the value %j is no option',
  async (value) => {
    const at = folderWith({ 'a.txt': '{{ dir }}' });
    const text = value.replace('{{dir}}', '/srv');
    expect(await pipelet(at, ['render', '-e', value, '--set', 'dir=/srv'])).toEqual(success(text));
    expect(await pipelet(at, ['render', '--out', value, 'a.txt', '-s', 'dir=1'])).toEqual(success());
    expect(treeOf(at())[value]).toBe('1');
  },
);

test.each(['check', 'compile'])('nor is it for %s', async (command) => {
  const at = folderWith({ 'a.txt': '-v a v-' });
  const { status, stdout } = await pipelet(at, [command, 'a.txt', '--delimiters', '-v v-']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/No problems|"variable"/)]);
});

test.each(['-v', 'render --version', 'check a.txt -v'])('"%s" prints the version', async (line) => {
  expect(await pipelet(folderWith(), line)).toEqual(success(`${version}\n`));
});

test('after "--", a word is a file', async () => {
  expect(await pipelet(folderWith({ '-v': 'a', '-s': 'b' }), 'render -- -v -s')).toEqual(success('ab'));
});

test.each(['render a.txt --env prod.env', 'render --env .env.local a.txt'])('"%s" prints no secret', async (line) => {
  const at = folderWith({ 'a.txt': '', 'prod.env': 'KEY=1', '.env.local': 'KEY=1' });
  expect(await pipelet(at, line)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining('takes no file') });
});

test.each(['\n', '\r\n', '\r'])(
  'block lines leave nothing, and errors have their line, with the line end %j',
  async (end) => {
    const lines = (...texts) => texts.map((text) => text + end).join('');
    const at = folderWith({
      'native.txt': lines('a', '{{#if on}}', '{{> part}}', '{{/if}}', 'd'),
      'mustache.txt': lines('a', '{{#on}}', '{{> part}}', '{{/on}}', 'd'),
      'part.txt': lines('b', 'c'),
      'wrong.txt': lines('a', 'b {{ none }}'),
    });
    const text = lines('a', 'b', 'c', 'd');
    expect(await pipelet(at, 'render native.txt -s on=true')).toEqual(success(text));
    expect(await pipelet(at, 'render mustache.txt -s on=true --syntax mustache')).toEqual(success(text));
    expect((await pipelet(at, 'render wrong.txt')).stderr).toMatch(
      /^error: wrong\.txt:2:6 .*\n {2}2 \| b {{ none }}\n/,
    );
  },
);
