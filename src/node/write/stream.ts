// Writing to a descriptor, a device or a pipe. It is asynchronous, so that a signal ends the wait for a reader.

import { constants, write } from 'node:fs';
import { open } from 'node:fs/promises';
import { setTimeout as wait } from 'node:timers/promises';
import { promisify } from 'node:util';
import { systemCode } from '../errors';
import { descriptorAt } from '../paths';
import { bytesOf, type Target } from './targets';

const RETRY_MILLISECONDS = 5;

/** Tries again while a pipe that does not block is full, or has no reader yet. */
async function patiently<Result>(step: () => Promise<Result>, code: string, signal?: AbortSignal): Promise<Result> {
  for (;;) {
    signal?.throwIfAborted();
    try {
      return await step();
    } catch (thrown) {
      if (systemCode(thrown) !== code) throw thrown;
      await wait(RETRY_MILLISECONDS);
    }
  }
}

async function writeAll(descriptor: number, bytes: Buffer, signal: AbortSignal | undefined): Promise<void> {
  let done = 0;
  do {
    const step = () => promisify(write)(descriptor, bytes, done, bytes.length - done, null);
    done += (await patiently(step, 'EAGAIN', signal)).bytesWritten;
  } while (done < bytes.length);
}

export async function writeStream(target: Target, signal: AbortSignal | undefined): Promise<void> {
  const { real, existing } = target;
  const descriptor = descriptorAt(real);
  // Opened again by its name, a file would be written from its start, and a socket not at all.
  if (descriptor?.isOwn) return writeAll(descriptor.number, bytesOf(target), signal);
  const isPipe = existing?.isFIFO();
  const flags = constants.O_WRONLY | (descriptor ? constants.O_APPEND : 0) | (isPipe ? constants.O_NONBLOCK : 0);
  const handle = await (isPipe ? patiently(() => open(real, flags), 'ENXIO', signal) : open(real, flags));
  try {
    await writeAll(handle.fd, bytesOf(target), signal);
  } finally {
    await handle.close();
  }
}
