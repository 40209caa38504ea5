import { type MarkupEscape, MISPLACED_BODY, PLACER } from '../ast/placing';
import { fail } from '../diagnostics/error';
import type { Escape } from '../values/escape';
import * as escapes from './escapes';
import { place } from './pass';

/** The first word of a place names its escape. */
function escapeAt(at: string): Escape | undefined {
  return (escapes as Record<string, Escape>)[at.split(' ', 1)[0] as string];
}

function verifyBody(readAt: string | undefined, writtenAt: string | undefined): void {
  if (readAt !== writtenAt) fail('syntax', MISPLACED_BODY);
}

/**
 * A value for `escape` that reads the template's markup when compiling, and escapes each value for its place: text, an
 * attribute, a URL, a style or a JSON script. A value in a place that cannot be made safe is a `syntax` error.
 *
 * @example
 * render('<a href="{{ to }}">', { to: 'javascript:go()' }, { escape: strictHtml }); // '<a href="about:invalid">'
 */
export const strictHtml: MarkupEscape = { [PLACER]: { place, escapeAt, verifyBody } };
