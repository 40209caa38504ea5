import { once } from 'node:events';
import { decodeText } from '../node/decode';
import type { Warn } from '../node/errors';
import { MOST_BYTES, tooLarge } from '../node/read';

/** What errors call standard input. */
export const STDIN = '<stdin>';

/** About what a pipe holds. */
const BLOCK_CHARACTERS = 65_536;

export async function readStdin(warn: Warn, encoding?: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > MOST_BYTES) throw tooLarge(STDIN);
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks), STDIN, warn, encoding);
}

/** Writes chunks as they come. Those that come in one turn of the event loop share a system call. */
export async function writeChunks(chunks: AsyncIterable<string>, stream: NodeJS.WriteStream): Promise<void> {
  let pending = '';
  let endsLine = true;
  let timer: NodeJS.Immediate | undefined;
  let isFull = false;
  const onDrain = () => {
    isFull = false;
  };
  const flush = () => {
    clearImmediate(timer);
    timer = undefined;
    if (pending) isFull = !stream.write(pending);
    pending = '';
  };
  stream.on('drain', onDrain);
  try {
    for await (const chunk of chunks) {
      pending += chunk;
      endsLine = chunk.endsWith('\n');
      if (pending.length >= BLOCK_CHARACTERS) flush();
      else timer ??= setImmediate(flush);
      if (isFull) await once(stream, 'drain');
    }
  } finally {
    // Keeps the prompt or an error off the last line. A pipe gets the text exactly.
    if (stream.isTTY && !endsLine) pending += '\n';
    flush();
    stream.off('drain', onDrain);
  }
}
