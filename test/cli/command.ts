import { vi } from 'vitest';
import { run } from '../../src/cli/program';

/** Runs a command line in this process, in the folder of `at`. Words are split at spaces, unless they are a list. */
export async function pipelet(at, line) {
  const printed = { stdout: '', stderr: '' };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      printed[name] += text;
      return true;
    }),
  );
  const before = process.cwd();
  process.chdir(at());
  try {
    const status = await run(Array.isArray(line) ? line : line.split(' '));
    return { status, ...printed };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}

export const success = (stdout = '') => ({ status: 0, stdout, stderr: '' });
