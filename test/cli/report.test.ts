import { Writable } from 'node:stream';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Reporter } from '../../src/cli/report';
import { writeChunks } from '../../src/cli/stdio';

beforeEach(() => {
  vi.stubEnv('TERM', 'xterm');
  vi.stubEnv('NO_COLOR', '');
  vi.useFakeTimers({ toFake: ['performance'] });
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

function printed(isTTY, act) {
  let text = '';
  act(new Reporter({ isTTY, write: (chunk) => (text += chunk) }));
  return text;
}

test('colour is only for a terminal, and never with NO_COLOR', () => {
  const warn = (reporter) => reporter.warn({ message: 'Hm.' });
  expect(printed(true, warn)).toBe('\x1b[33mwarning:\x1b[0m Hm.\n');
  expect(printed(false, warn)).toBe('warning: Hm.\n');
  vi.stubEnv('NO_COLOR', '1');
  expect(printed(true, warn)).toBe('warning: Hm.\n');
});

test('progress shows on a terminal once a run is long, and is wiped', () => {
  const work = (reporter) => {
    reporter.progress(1, 9);
    vi.advanceTimersByTime(1000);
    reporter.progress(2, 9);
    reporter.endProgress();
  };
  expect(printed(true, work)).toBe('\r\x1b[K2 of 9 files\r\x1b[K');
  expect(printed(false, work)).toBe('');
});

test('chunks that come together are written together, and a slow reader holds the writer back', async () => {
  const writes = [];
  let mostWaiting = 0;
  const stream = new Writable({
    write(chunk, _, done) {
      writes.push(chunk.length);
      mostWaiting = Math.max(mostWaiting, stream.writableLength);
      setTimeout(done);
    },
  });
  async function* lines() {
    for (let count = 0; count < 100_000; count++) yield '0123456789';
  }
  await writeChunks(lines(), stream);
  await new Promise((done) => stream.end(done));
  expect(writes.reduce((sum, size) => sum + size)).toBe(1_000_000);
  expect(writes.length).toBeLessThan(20);
  expect(mostWaiting).toBeLessThan(200_000);
});
