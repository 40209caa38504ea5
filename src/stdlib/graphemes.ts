import type { Settings } from '../values/contract';
import { hostIntl } from '../values/host-intl';

let segmenter: Intl.Segmenter | undefined;

/** Some engines copy the whole input for every segment, so it is given in pieces of this size. */
const WINDOW = 128;
const STEPS_PER_PIECE = 40;
const STEPS_PER_GRAPHEME = 10;

/** In plain Latin, Greek, Cyrillic, punctuation, kana and ideographs, only CR LF joins. */
const MAY_JOIN = /\r\n|[^\0-\u02ff\u0370-\u0482\u2010-\u2027\u20ac\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff]/;

/** The first `most` characters of a text, as people count them: an emoji or an accented letter is one. */
export function graphemes(text: string, { charge }: Settings, most = Number.POSITIVE_INFINITY): string[] {
  const head = text.slice(0, most + 1);
  if (!MAY_JOIN.test(head)) {
    charge(2 * head.length);
    return head.slice(0, most).split('');
  }
  segmenter ??= new (hostIntl('Segmenter'))('en');
  const found: string[] = [];
  for (let start = 0, size = WINDOW; start < text.length && found.length < most; ) {
    const end = start + size + Number((text.codePointAt(start + size - 1) ?? 0) > 0xffff);
    const from = start;
    charge(STEPS_PER_PIECE);
    for (const { segment } of segmenter.segment(text.slice(start, end))) {
      charge(STEPS_PER_GRAPHEME + (size >> 4));
      // The last of a piece may go on in the next.
      if (start + segment.length === end && end < text.length) break;
      start += segment.length;
      if (found.push(segment) === most || size > WINDOW) break;
    }
    size = start === from ? size * 2 : WINDOW;
  }
  return found;
}
