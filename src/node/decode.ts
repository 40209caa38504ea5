import { isUtf8 } from 'node:buffer';
import { errorAt } from '../diagnostics/position';
import { encodingOf } from './encodings';
import { fileError, type Warn } from './errors';

/** How much of a file tells text from binary. */
export const SAMPLE_BYTES = 8192;

// biome-ignore lint/suspicious/noControlCharactersInRegex: all but white space, escape and the DOS end mark
const CONTROL = /[\x00-\x08\x0e-\x19\x1c-\x1f]/;
/** A UTF-8 sequence of several bytes, in text read as Latin-1. */
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** Those that Windows-1252 text does not hold by chance, as it may hold "ß“" or "é…”". */
const TELLING_SEQUENCE = /[\xc2\xc3\xc5][\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]|([\xc4-\xef][\x80-\xbf]{1,2}){3}/;
/** No Western word has five accented letters in a row, but Cyrillic, Greek and Chinese read like that. */
const FOREIGN_WORD = /([\xc0-\xff])(?!\1)[\xc0-\xff]{4}/;

function startsWith(bytes: Buffer, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function wideEncoding(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  let [even, odd] = [0, 0];
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) at % 2 ? odd++ : even++;
  if (bytes.length % 2 || Math.max(even, odd) < sample.length / 10) return undefined;
  return odd > 4 * even ? 'utf-16le' : even > 4 * odd ? 'utf-16be' : undefined;
}

function isUtf32(bytes: Buffer): boolean {
  return startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff);
}

/** Whether bytes, of which the first `SAMPLE_BYTES` are enough, are something other than text. */
export function isBinary(bytes: Buffer): boolean {
  if (isUtf32(bytes)) return false;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const wide = wideEncoding(bytes);
  if (wide) return CONTROL.test(new TextDecoder(wide).decode(sample));
  return sample.includes(0) || (!isUtf8(bytes) && CONTROL.test(sample.toString('latin1')));
}

/** Tells of a file that is binary only for a stray NUL, since it may have been meant as a template. */
export function warnIfNearlyText(bytes: Buffer, file: string, warn: Warn): void {
  const source = bytes.toString('utf8', 0, SAMPLE_BYTES);
  const rest = source.replaceAll('\0', '');
  if (rest.length < 0.95 * source.length || CONTROL.test(rest) || !isUtf8(bytes)) return;
  const start = source.indexOf('\0');
  const reason =
    'This NUL character makes the file binary, so it is not rendered. If it is a template, remove the NUL.';
  warn(errorAt({ source, name: file }, { start, end: start + 1 }, 'bad-value', reason));
}

function decodeWide(bytes: Buffer, encoding: string, file: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const source = new TextDecoder(encoding).decode(bytes);
    const start = source.indexOf('\ufffd');
    const reason = 'This UTF-16 text is damaged or cut short. Save the file again, as UTF-8.';
    throw errorAt({ source, name: file }, { start, end: start + 1 }, 'syntax', reason, { cause });
  }
}

function decodeLegacy(bytes: Buffer, file: string, warn: Warn): string {
  const raw = bytes.toString('latin1');
  const word = raw.search(FOREIGN_WORD);
  if (word >= 0) {
    const reason = 'The file is in a code page other than Windows-1252, and does not say which. Save it as UTF-8.';
    throw errorAt({ source: raw, name: file }, { start: word, end: word + 1 }, 'syntax', reason);
  }
  if (startsWith(bytes, 0xef, 0xbb, 0xbf) || TELLING_SEQUENCE.test(raw)) {
    const stray = raw.replace(SEQUENCE, (sequence) => ' '.repeat(sequence.length)).search(/[\x80-\xff]/);
    const source = new TextDecoder().decode(bytes);
    const start = stray < 0 ? source.indexOf('\ufffd') : new TextDecoder().decode(bytes.subarray(0, stray)).length;
    const reason = 'The file mixes UTF-8 with another encoding. Type this character again and save as UTF-8.';
    throw errorAt({ source, name: file }, { start, end: start + 1 }, 'syntax', reason);
  }
  // Unless it is streaming, Node 20 decodes this label as Latin-1, and so loses "€" and curly quotes.
  const source = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const start = raw.search(/[\x80-\xff]/);
  const reason = `The file is not UTF-8, so it is read as Windows-1252. If "${source[start]}" is wrong, save it as UTF-8.`;
  warn(errorAt({ source, name: file }, { start, end: start + 1 }, 'bad-value', reason));
  return source;
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark. Line ends stay as they are. */
export function decodeText(bytes: Buffer, file: string, warn: Warn, encoding?: string): string {
  if (isUtf32(bytes)) throw fileError(file, 'syntax', 'The file is UTF-32. Save it as UTF-8.');
  if (isBinary(bytes)) throw fileError(file, 'syntax', 'The file is binary, not text.');
  const wide = wideEncoding(bytes);
  const text = wide
    ? decodeWide(bytes, wide, file)
    : isUtf8(bytes)
      ? bytes.toString()
      : encoding
        ? new TextDecoder(encodingOf(encoding), { fatal: true }).decode(bytes)
        : decodeLegacy(bytes, file, warn);
  // A tool that adds a mark without looking leaves two.
  return text.replace(/^\ufeff+/, '');
}
