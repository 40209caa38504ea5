import { expect, test } from 'vitest';
import { pipelet, success } from '../cli/command';
import { folderWith, treeOf, withLinks } from './folder';

/** `current/..` is `releases`, though it reads like the top folder. */
const deployment = (files) => withLinks(folderWith({ 'releases/3/keep': '', ...files }), { current: 'releases/3' });

test.each([
  ['render app.conf --out current/../app.conf', 'releases/app.conf'],
  ['render app.conf --out current/../', 'releases/app.conf'],
  ['render *.conf --out current/../new', 'releases/new/app.conf'],
  ['render app.conf --out none/../made', 'made'],
])('"%s" writes %s', async (line, output) => {
  const at = deployment({ 'app.conf': '{{ "1" }}' });
  expect(await pipelet(at, line)).toEqual(success());
  expect(treeOf(at())).toMatchObject({ 'app.conf': '{{ "1" }}', [output]: '1' });
});

test.each([
  ['render releases/a --out current/../a', /also an input/],
  ['render current/../a --out releases', /also an input/],
  ['render current/../* --out releases', /also an input/],
  ['render a --out none/../a', /also an input/],
  ['render a --out detour', /also an input/],
  ['render a --out a/../b', /is a file, not a folder/],
  ['render a --out circle', /circle/],
  ['render -e x -u ./current/../f --out releases/f.js', /also an input/],
  ['render -e x -u ./releases/f --out releases/f.js', /also an input/],
  ['types en.json --out none/', /is a folder/],
])('"%s" is refused', async (line, reason) => {
  const files = { a: '{{ "1" }}', 'releases/a': '{{ "2" }}', 'releases/f.js': 'exports.f = () => 1;', 'en.json': '{}' };
  const at = withLinks(deployment(files), { detour: 'none/../a' });
  const before = treeOf(at('releases'));
  withLinks(at, { circle: 'none/../circle' });
  expect(await pipelet(at, line)).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) });
  expect([treeOf(at('releases')), (await pipelet(at, 'render a')).stdout]).toEqual([before, '1']);
});

test('types leaves alone a catalog that it was given and did not read', async () => {
  const at = folderWith({ 'locales/en.json': '{}', 'locales/nb.json': '{}' });
  const refusal = { status: 2, stderr: expect.stringMatching(/also an input/) };
  expect(await pipelet(at, 'types locales --base en --out locales/nb.json')).toMatchObject(refusal);
  expect(treeOf(at())['locales/nb.json']).toBe('{}');
});

test.each([
  'render current/../a.txt',
  'render current/../*.txt',
  'render -e {{>part}} --partials current/..',
  'render -e {{f()}} --use current/../f.mjs',
  'render -e {{f}} --data current/../f.mjs',
  'render -e {{f()}} --config current/../config.json',
])('"%s" reads what the system would', async (line) => {
  const filesIn = (folder, text) => ({
    [`${folder}a.txt`]: '{{> part}}',
    [`${folder}part`]: text,
    [`${folder}f.mjs`]: `export const f = () => "${text}";`,
    [`${folder}config.json`]: '{"use": "./f.mjs"}',
  });
  const at = deployment({ ...filesIn('', 'wrong'), ...filesIn('releases/', 'right') });
  expect(await pipelet(at, line)).toEqual(success('right'));
});

test('two files whose paths only read alike are both rendered', async () => {
  expect(await pipelet(deployment({ a: '1', 'releases/a': '2' }), 'render a current/../a ./a')).toEqual(success('12'));
});
