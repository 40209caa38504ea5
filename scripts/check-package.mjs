// Checks the package as users get it: publint, attw, and installs from a tarball and from a git URL.
// It needs the npm registry, and works on a copy, so the checkout and its dist are left alone.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { builtName, entries } from './entries.mjs';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'pipelet-package-'));
const peers = Object.keys(JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8')).peerDependencies);
// A quick build would leave out the declarations.
const env = { ...process.env, SKIP_TYPES: '' };

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const tool = (cwd, name) => join(cwd, 'node_modules', '.bin', name);

function step(title, work) {
  const result = work();
  console.log(`ok  ${title}`);
  return result;
}

/** A repository that holds the working tree, uncommitted changes included. */
function copyRepository() {
  const copy = join(scratch, 'repository');
  const files = run(checkout, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files)
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(copy, file));
  run(copy, 'git', 'init', '--quiet');
  run(copy, 'git', 'add', '.');
  run(copy, 'git', '-c', 'user.name=check', '-c', 'user.email=check@example.invalid', 'commit', '-qm', 'Snapshot');
  symlinkSync(join(checkout, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return copy;
}

function pack(repository) {
  run(repository, 'npm', 'pack', '--pack-destination', scratch);
  const name = readdirSync(scratch).find((file) => file.endsWith('.tgz'));
  return join(scratch, name);
}

function installAndRun(name, specifier) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier, ...peers);
  const node = (script) => run(project, process.execPath, '--disallow-code-generation-from-strings', '-e', script);
  for (const entry of Object.keys(entries)) {
    const subpath = entry === 'index' ? 'pipelet' : `pipelet/${entry}`;
    node(`require('${subpath}'); import('${subpath}')`);
    assert(
      existsSync(join(project, 'node_modules/pipelet/dist', `${builtName(entry)}.d.ts`)),
      `${subpath} has no types`,
    );
  }
  const template = '{{ total | currency:"USD" }}';
  assert.equal(node(`process.stdout.write(require('pipelet').render('${template}', { total: 5 }))`), '$5.00');
  writeFileSync(join(project, 'data.yaml'), 'total: 1234.5');
  assert.equal(run(project, tool(project, 'pipelet'), 'render', '-e', template, '-d', 'data.yaml'), '$1,234.50');
}

try {
  const repository = copyRepository();
  const tarball = step('npm pack', () => pack(repository));
  step('publint', () => run(scratch, tool(checkout, 'publint'), 'run', tarball, '--strict'));
  step('attw', () => run(scratch, tool(checkout, 'attw'), tarball));
  step('install from the tarball', () => installAndRun('from-tarball', tarball));
  step('install from a git URL', () => installAndRun('from-git', `git+${pathToFileURL(repository)}`));
} catch (error) {
  console.error(`${error.stdout ?? ''}${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
