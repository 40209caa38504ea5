import { closeSync, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import type { TemplateError } from '../diagnostics/error';
import { decodeText, isBinary, SAMPLE_BYTES, warnIfNearlyText } from './decode';
import { fileError, systemError, type Warn } from './errors';

// Reading is synchronous: for small files, a trip through the thread pool costs several times the work.

/** The largest text file that is read: 64 MiB. */
export const MOST_BYTES = 67_108_864;

/** Formats that may pass for text, though a change to one byte would break them. */
const BINARY_NAME = /\.(pdf|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|zip|gz|jar|wasm|mp[34]|der)$/i;

export function tooLarge(file: string): TemplateError {
  return fileError(file, 'limit', `The input is over the limit of ${MOST_BYTES / 2 ** 20} MiB. Split it up.`);
}

/** A pipe has no size, so the limit is also kept while reading. */
function readToEnd(descriptor: number, stats: Stats, file: string): Buffer {
  if (stats.size > MOST_BYTES) throw tooLarge(file);
  let bytes = Buffer.allocUnsafe(stats.size || SAMPLE_BYTES);
  for (let length = 0; ; ) {
    const count = readSync(descriptor, bytes, length, bytes.length - length, null);
    length += count;
    if (length > MOST_BYTES) throw tooLarge(file);
    if (!count || (length === stats.size && stats.isFile())) return bytes.subarray(0, length);
    if (length === bytes.length) bytes = Buffer.concat([bytes], 2 * length);
  }
}

function withFile<Result>(file: string, use: (descriptor: number, stats: Stats) => Result): Result {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    return use(descriptor, fstatSync(descriptor));
  } catch (cause) {
    throw systemError(cause, file, 'read');
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The text of a file, in whichever encoding it was saved. */
export function readText(file: string, warn: Warn, encoding?: string): string {
  return withFile(file, (descriptor, stats) => decodeText(readToEnd(descriptor, stats, file), file, warn, encoding));
}

/** Like `readText`, but a binary file, of any size, gives no text rather than an error. */
export function readIfText(file: string, warn: Warn, encoding?: string): { text: string | undefined; stats: Stats } {
  return withFile(file, (descriptor, stats) => {
    if (BINARY_NAME.test(file)) return { text: undefined, stats };
    if (stats.size > MOST_BYTES) {
      const sample = Buffer.alloc(SAMPLE_BYTES);
      readSync(descriptor, sample, 0, SAMPLE_BYTES, 0);
      if (isBinary(sample, encoding)) return { text: undefined, stats };
    }
    const bytes = readToEnd(descriptor, stats, file);
    if (!isBinary(bytes, encoding)) return { text: decodeText(bytes, file, warn, encoding), stats };
    warnIfNearlyText(bytes, file, warn);
    return { text: undefined, stats };
  });
}
