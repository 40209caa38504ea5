// Random trees with links, ".." and exclusions. What a path means is asked of the system, never worked out here.

import fs from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pipelet } from '../cli/command';
import { folderWith } from './folder';

const FOLDERS = ['s', 's/a', 's/a/hidden', 's/hidden', 't', 't/deep', 'out', 'work'];
const folder = fc.constantFrom(...FOLDERS);
const file = fc.tuple(folder, fc.constantFrom('one', 'two', '.env')).map((steps) => steps.join('/'));
/** A link leads to a folder, or to the file at some position among the tree's. */
const link = fc.tuple(folder, fc.constantFrom('door', 'one'), fc.oneof(folder, fc.nat()));
/** A way to spell a folder: how it is rooted, and a folder or link to go into and out of first. */
const spelling = fc.record({ isAbsolute: fc.boolean(), detour: fc.option(fc.nat(), { freq: 3 }) });

const scenario = fc.record({
  files: fc.uniqueArray(file, { minLength: 6, maxLength: 14 }),
  links: fc.array(link, { minLength: 2, maxLength: 6 }),
  isBroken: fc.integer({ min: 0, max: 5 }).map((roll) => roll === 0),
  cwd: fc.constantFrom('', 'work', 's/a'),
  source: fc.tuple(fc.constantFrom('s', 't'), spelling, fc.constantFrom('', '/**', '/*')),
  out: fc.tuple(fc.oneof(folder, fc.constantFrom('s', 't', 'out', 'new', 'out/new')), spelling),
  everywhere: fc.subarray(['hidden', '.env']),
  excluded: fc.option(fc.tuple(fc.constantFrom('s/a', 's/hidden', 't/deep'), spelling)),
});

/** What every name below a folder holds. Links are not followed. */
function snapshot(root, state = {}) {
  for (const entry of fs.readdirSync(root, { withFileTypes: true })) {
    const path = join(root, entry.name);
    if (entry.isSymbolicLink()) state[path] = `link to ${fs.readlinkSync(path)}`;
    else if (entry.isFile()) state[path] = fs.readFileSync(path, 'utf8');
    else state[path] = snapshot(path, state) && 'folder';
  }
  return state;
}

/** Builds the tree, in which each file prints its own name, and gives the command line. */
function build(root, { files, links, isBroken, cwd, source, out, everywhere, excluded }) {
  const at = (name) => join(root, name);
  for (const name of FOLDERS) fs.mkdirSync(at(name), { recursive: true });
  for (const name of files) fs.writeFileSync(at(name), `{{ "from" }} ${name}`);
  if (isBroken) fs.writeFileSync(at(`${source[0]}/two`), '{{ none }}');
  const doors = [];
  for (const [parent, name, choice] of links) {
    const target = typeof choice === 'number' ? files[choice % files.length] : choice;
    const path = `${parent}/${name}`;
    if (fs.lstatSync(at(path), { throwIfNoEntry: false }) || path === target) continue;
    fs.symlinkSync(at(target), at(path));
    if (FOLDERS.includes(target)) doors.push([path, target]);
  }
  const up = (name) => '../'.repeat(name ? name.split('/').length : 0);
  const spell = (name, { isAbsolute, detour }) => {
    const [door, target] = doors[detour % doors.length] ?? ['t/deep', 't/deep'];
    return (isAbsolute ? `${root}/` : up(cwd)) + (detour === null ? '' : `${door}/${up(target)}`) + name;
  };
  const exclusions = [...everywhere.map((name) => `!**/${name}`), ...(excluded ? [`!${spell(...excluded)}`] : [])];
  return ['render', spell(source[0], source[1]) + source[2], ...exclusions, '--out', spell(...out)];
}

test('no input changes, no excluded file is written, and a failed run leaves everything as it was', async () => {
  const at = folderWith();
  const seen = { runs: 0, successes: 0, failures: 0 };
  const holds = async (given) => {
    const root = at(`${seen.runs++}`);
    const line = build(root, given);
    const before = snapshot(root);
    const { status, stderr } = await pipelet(() => join(root, given.cwd), line);
    const after = snapshot(root);
    seen[status ? 'failures' : 'successes']++;
    if (status) {
      expect(stderr).toMatch(/^error: /m);
      expect(after).toEqual(before);
      return;
    }
    const isExcluded = (name) =>
      name.split('/').some((step) => given.everywhere.includes(step)) || name.startsWith(`${given.excluded?.[0]}/`);
    const written = Object.keys(after).filter((path) => after[path] !== before[path] && after[path] !== 'folder');
    const sources = written.map((path) => /^from (.*)/.exec(after[path])[1]);
    expect(
      Object.keys(before).filter(
        (path) => !(path in after) || /^link/.test(before[path]) !== /^link/.test(after[path]),
      ),
    ).toEqual([]);
    expect(sources.filter((name) => written.includes(join(root, name)))).toEqual([]);
    expect(sources.filter(isExcluded)).toEqual([]);
    // And nothing else is left out, or written elsewhere.
    const [tree, , glob] = given.source;
    const isMatched = (name) => (glob === '/*' ? dirname(name) === tree : name.startsWith(`${tree}/`));
    for (const name of given.files.filter((each) => isMatched(each) && !isExcluded(each))) {
      expect(fs.readFileSync(join(root, given.out[0], name.slice(tree.length)), 'utf8')).toBe(`from ${name}`);
    }
  };
  // Each run builds a tree on the disk.
  const numRuns = Math.max(150, Math.round(fc.readConfigureGlobal().numRuns / 2));
  await fc.assert(fc.asyncProperty(scenario, holds), { numRuns });
  expect(Math.min(seen.successes, seen.failures)).toBeGreaterThan(seen.runs / 10);
});
