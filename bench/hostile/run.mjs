import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const CHILD = fileURLToPath(new URL('child.mjs', import.meta.url));
const TIME_OUT = 30 * 60_000;

/** Renders a group of hostile templates in a process with a 512 MB heap. It rejects if that process dies. */
export async function runHostile(group, output, filter = '') {
  const args = ['--max-old-space-size=512', CHILD, group, output, filter];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: TIME_OUT });
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
