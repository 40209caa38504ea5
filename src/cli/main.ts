#!/usr/bin/env node
import { systemCode, systemError } from '../node/errors';
import { run } from './program';
import { Reporter } from './report';

const reporter = new Reporter();

function abort(thrown: unknown): never {
  reporter.error(thrown);
  process.exit(reporter.exitCode);
}

process.stdout.on('error', (error) => {
  // A reader such as `head` has all that it wants.
  if (systemCode(error) === 'EPIPE') process.exit(reporter.exitCode);
  abort(systemError(error, 'stdout', 'write'));
});
// There is nowhere left to report this; the exit code still tells.
process.stderr.on('error', () => {});
// From a timer or a forgotten promise in a user's module.
process.on('uncaughtException', abort);
// The event loop ran dry before the command ended.
process.once('beforeExit', () => abort('A promise never settled. Check the async functions in your modules.'));

run(process.argv.slice(2), reporter).then(async (code) => {
  const flush = (stream: NodeJS.WriteStream) => new Promise((done) => stream.write('', done));
  await Promise.all([flush(process.stdout), flush(process.stderr)]);
  // A user's module may hold a connection open, which would keep the process alive.
  process.exit(code || process.exitCode);
});
