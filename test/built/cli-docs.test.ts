import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../node/folder';
import { environment, installPackage } from './installed';

const { bin } = installPackage();
const page = readFileSync(new URL('../../docs/cli.md', import.meta.url), 'utf8');

/** Each console block as its commands, with what they print. */
const sessions = [...page.matchAll(/^```console\n(.*?)^```/gms)].map(([, block]) =>
  block
    .split(/^\$ /m)
    .slice(1)
    .map((step) => /^(.*?)\n(.*)$/s.exec(step).slice(1)),
);

test.each(sessions.map((steps) => [steps.find(([command]) => command.includes('pipelet'))[0], steps]))(
  'the example prints what the page says: %s',
  (_, steps) => {
    // A `cat` before the first other command shows an input file.
    const first = steps.findIndex(([command]) => !command.startsWith('cat '));
    const at = folderWith(Object.fromEntries(steps.slice(0, first).map(([command, text]) => [command.slice(4), text])));
    const env = { ...environment, PATH: `${dirname(bin)}${delimiter}${environment.PATH}` };
    for (const [command, printed] of steps.slice(first)) {
      const { stdout } = spawnSync('sh', ['-c', `${command} 2>&1`], { cwd: at(), env, encoding: 'utf8' });
      expect(stdout.replaceAll('\u00a0', ' ').trimEnd()).toBe(printed.trimEnd());
    }
  },
);

test('the page names every option of render', () => {
  const flags = spawnSync(bin, ['render', '--help'], { encoding: 'utf8' }).stdout.match(/--[a-z-]+/g);
  expect(flags.filter((flag) => !page.includes(flag))).toEqual([]);
});
