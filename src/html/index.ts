import { type MarkupEscape, PLACER } from '../ast/placing';
import * as escapes from './escapes';
import { place } from './pass';

/**
 * A value for `escape` that reads the template's markup when compiling, and escapes each value for its place: text, an
 * attribute, a URL, a style or a JSON script. A value in a place that cannot be made safe is a `syntax` error.
 *
 * @example
 * render('<a href="{{ to }}">', { to: 'javascript:go()' }, { escape: strictHtml }); // '<a href="about:invalid">'
 */
export const strictHtml: MarkupEscape = { [PLACER]: { place, escapes } };
