// Legacy encodings, by the names that users give them.

import iconv from 'iconv-lite';
import { fail, type Span } from '../diagnostics/error';
import { describe } from '../values/kinds';

const DECLARATION = /(?:^\s*<\?xml\s[^>]*?encoding|<meta\s[^>]*?charset)\s*=\s*["']?([\w-]+)/i;
/** As far as a browser looks for the declaration. */
const HEAD = 1024;

/** Names that Windows, Python and iconv use, and the Encoding Standard does not. */
const ALIASES: Readonly<Record<string, string>> = {
  cp932: 'shift_jis',
  shiftjis: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  uhc: 'euc-kr',
  euckr: 'euc-kr',
  eucjp: 'euc-jp',
  cp950: 'big5',
  cp874: 'windows-874',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
};

/** The standard name of an encoding, if it is known. */
export function standardName(label: unknown): string | undefined {
  const bare = String(label)
    .toLowerCase()
    .replace(/[-_ ]/g, '')
    .replace(/^win(dows)?/, 'cp');
  const spellings = typeof label === 'string' ? [label, bare, Object.hasOwn(ALIASES, bare) ? ALIASES[bare] : ''] : [];
  for (const spelling of spellings) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch {
      // The next spelling may be known.
    }
  }
  return undefined;
}

/** The standard name of an encoding that a user has named. */
export function encodingOf(label: unknown): string {
  const wanted = 'such as shift_jis, gbk, big5, euc-kr or windows-1251';
  return (
    standardName(label) ?? fail('bad-option', `The encoding must be a known one, ${wanted}, but is ${describe(label)}.`)
  );
}

/** The encoding that XML or HTML declares for itself, and where. */
export function declaredIn(source: string): (Span & { label: string }) | undefined {
  const match = DECLARATION.exec(source.slice(0, HEAD));
  if (!match) return undefined;
  const [whole, label = ''] = match;
  return { label, start: match.index + whole.length - label.length, end: match.index + whole.length };
}

/** Those in which a character may take two bytes, of which some pairs are UTF-8 too. */
export const isDoubleByte = (encoding: string): boolean => /^(gb|big5|euc-|shift_jis)/.test(encoding);

/**
 * Bytes that the encoding does not have become U+FFFD. Node's own tables lack much of what Windows writes, such as most
 * Korean syllables and "€", and give other characters in silence.
 */
export function decodeAs(bytes: Buffer, encoding: string): string {
  return iconv.encodingExists(encoding) ? iconv.decode(bytes, encoding) : new TextDecoder(encoding).decode(bytes);
}
