import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll } from 'vitest';

const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const manifest = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));

/**
 * Packs the built package and unpacks it in a project outside the checkout, for the tests of one file.
 * Only the dependencies that it declares are linked in, so no network is needed.
 */
export function installPackage() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pipelet-installed-')));
  const project = join(scratch, 'project');
  const modules = join(project, 'node_modules');
  const folder = join(modules, 'pipelet');
  beforeAll(() => {
    const copy = join(scratch, 'copy');
    for (const name of [...manifest.files, 'LICENSE'])
      cpSync(join(checkout, name), join(copy, name), { recursive: true });
    // npm 10 runs `prepare` even with --ignore-scripts.
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    execFileSync('npm', ['pack', '--ignore-scripts', '--offline'], { cwd: copy, stdio: 'pipe' });
    execFileSync('tar', ['-xzf', `pipelet-${manifest.version}.tgz`], { cwd: copy });
    mkdirSync(join(modules, '.bin'), { recursive: true });
    renameSync(join(copy, 'package'), folder);
    symlinkSync(join(folder, manifest.bin.pipelet), join(modules, '.bin/pipelet'));
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
      mkdirSync(dirname(join(modules, name)), { recursive: true });
      symlinkSync(join(checkout, 'node_modules', name), join(modules, name));
    }
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true }));
  return { project, modules, folder, bin: join(modules, '.bin/pipelet') };
}

/** The environment of a user's shell, with code generation off. */
export const environment = {
  PATH: process.env.PATH,
  TERM: 'xterm',
  NODE_OPTIONS: '--disallow-code-generation-from-strings',
};
