import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll } from 'vitest';
import { root } from '../react/toolchain';

/** A copy of the example, for the tests of one file. It lies in the checkout, whose built package it imports. */
export function copyShop(name) {
  const cwd = join(root, 'test/.generated', name);
  const remove = () => rmSync(cwd, { recursive: true, force: true });
  remove();
  afterAll(remove);
  mkdirSync(cwd, { recursive: true });
  cpSync(join(root, 'examples/react-cart'), cwd, { recursive: true, filter: (path) => !path.endsWith('dist') });
  // React's development build is the one that warns.
  const env = { ...process.env, NODE_ENV: 'development' };
  const run = (script, ...args) =>
    execFileSync(process.execPath, [join(root, script), ...args], { cwd, env, encoding: 'utf8' });
  return { run, dist: pathToFileURL(join(cwd, 'dist/')) };
}
