import { isAscii, isUtf8 } from 'node:buffer';
import type { ErrorCode, TemplateError } from '../diagnostics/error';
import { errorAt } from '../diagnostics/position';
import { declaredIn, decodeAs, encodingOf, isDoubleByte, standardName } from './encodings';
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

const WAY_THROUGH =
  'name its encoding with --encoding or the option "encoding": shift_jis, gbk, big5, euc-kr, windows-1251 and so on';

function startsWith(bytes: Buffer, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function wideEncoding(bytes: Buffer, named: string | undefined): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  if (named?.startsWith('utf-16') && (bytes.includes(0) || !isUtf8(bytes))) return named;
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
export function isBinary(bytes: Buffer, encoding?: string): boolean {
  if (isUtf32(bytes)) return false;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const wide = wideEncoding(bytes, encoding && encodingOf(encoding));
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

/** A fault at the character that starts at `start`. */
function faultAt(source: string, file: string, start: number, reason: string, code: ErrorCode = 'syntax') {
  return errorAt({ source, name: file }, { start, end: start + 1 }, code, reason);
}

function mixedFault(bytes: Buffer, file: string, advice = ''): TemplateError {
  const raw = bytes.toString('latin1');
  const stray = raw.replace(SEQUENCE, (sequence) => ' '.repeat(sequence.length)).search(/[\x80-\xff]/);
  const source = new TextDecoder().decode(bytes);
  const start = stray < 0 ? source.indexOf('\ufffd') : new TextDecoder().decode(bytes.subarray(0, stray)).length;
  const reason = `The file mixes UTF-8 with another encoding. Type this character again and save as UTF-8.${advice}`;
  return faultAt(source, file, start, reason);
}

function decodeUnnamed(bytes: Buffer, file: string, warn: Warn): string {
  const raw = bytes.toString('latin1');
  // In data, a declaration is only part of some value.
  const declared = /^\s*(<|\{\{)/.test(raw) && standardName(declaredIn(raw)?.label);
  const isMixed = declared === 'windows-1252' && TELLING_SEQUENCE.test(raw);
  if (declared && !declared.startsWith('utf') && !isMixed) return decodeNamed(bytes, declared, file);
  const word = raw.search(FOREIGN_WORD);
  if (word >= 0) {
    const reason = `The file is in a code page other than Windows-1252. Save it as UTF-8, or ${WAY_THROUGH}.`;
    throw faultAt(raw, file, word, reason);
  }
  if (TELLING_SEQUENCE.test(raw)) throw mixedFault(bytes, file, ` If none of it is UTF-8, ${WAY_THROUGH}.`);
  const source = decodeAs(bytes, 'windows-1252');
  const start = raw.search(/[\x80-\xff]/);
  const advice = `If "${source[start]}" is wrong, save it as UTF-8, or ${WAY_THROUGH}.`;
  warn(faultAt(source, file, start, `The file is not UTF-8, so it is read as Windows-1252. ${advice}`, 'bad-value'));
  return source;
}

function decodeNamed(bytes: Buffer, encoding: string, file: string): string {
  const source = decodeAs(bytes, encoding);
  const start = source.indexOf('\ufffd');
  if (start < 0) return source;
  const reason = `This is no character of ${encoding}. Check --encoding or the option "encoding", or save the file as UTF-8.`;
  throw faultAt(source, file, start, reason);
}

/** Bytes that are valid UTF-8 are that, whatever encoding is named, unless they may well be so by chance. */
function decodeUtf8(bytes: Buffer, file: string, warn: Warn, named: string | undefined): string {
  const text = bytes.toString();
  // It has seven bits, and switches by escape sequences.
  if (named === 'iso-2022-jp' && isAscii(bytes)) return decodeNamed(bytes, named, file);
  // The "元" of GBK is also a letter in UTF-8. A longer sequence is next to never there by chance.
  if (!named || !isDoubleByte(named) || isAscii(bytes) || /[\u0800-\uffff]/.test(text)) return text;
  const source = decodeAs(bytes, named);
  if (source.includes('\ufffd')) return text;
  const start = text.search(/[\x80-\uffff]/);
  const advice = `If "${source[start]}" should be "${text[start]}", save it with a byte-order mark.`;
  warn(faultAt(source, file, start, `The file is read as ${named}, but could be UTF-8. ${advice}`, 'bad-value'));
  return source;
}

function decode(bytes: Buffer, file: string, warn: Warn, named: string | undefined): string {
  const wide = wideEncoding(bytes, named);
  if (wide) return decodeWide(bytes, wide, file);
  if (isUtf8(bytes)) return decodeUtf8(bytes, file, warn, named);
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) throw mixedFault(bytes, file);
  return named ? decodeNamed(bytes, named, file) : decodeUnnamed(bytes, file, warn);
}

/**
 * The text of a file, without its byte-order mark. One that is not UTF-8 or UTF-16 is in `encoding`, or else in the
 * one that it declares, or else is guessed to be Windows-1252. Line ends stay as they are.
 */
export function decodeText(bytes: Buffer, file: string, warn: Warn, encoding?: string): string {
  if (isUtf32(bytes)) throw fileError(file, 'syntax', 'The file is UTF-32. Save it as UTF-8.');
  if (isBinary(bytes, encoding)) throw fileError(file, 'syntax', 'The file is binary, not text.');
  // A tool that adds a mark without looking leaves two.
  return decode(bytes, file, warn, encoding && encodingOf(encoding)).replace(/^\ufeff+/, '');
}
