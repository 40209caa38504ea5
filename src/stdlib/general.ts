import { fail } from '../diagnostics/error';
import type { Settings } from '../values/contract';
import { html, url } from '../values/escape';
import { isHtml, isSafe, type Safe, safe, safeHtml, unwrap } from '../values/safe';
import { toText } from '../values/text';
import type { Printable } from './arguments';
import { contextual } from './define';

function isBlank(value: unknown): boolean {
  return (unwrap(value) ?? '') === '';
}

/**
 * Replaces a value that is missing, `null` or `""`; never `0` or `false`.
 *
 * @example {{ nickname | default:"friend" }} → friend
 * @example {{ 0 | default:"none" }} → 0
 */
const fallback = /* @__PURE__ */ contextual(
  (_, value: unknown, instead: unknown) => (isBlank(value) ? instead : value),
  {
    takes: ['any', 'any'],
    missing: true,
    flatCost: true,
  },
  { exact: true, body: 'keeps' },
);

export { fallback as default };

const LONGEST_MESSAGE = 500;

/**
 * Passes a value on, but fails with the code `required`, and the message given, if it is missing, `null` or `""`.
 *
 * @example {{ "db1" | required:"Set the host first." }} → db1
 */
export const required = /* @__PURE__ */ contextual(
  (_, value: unknown, message?: Printable) =>
    isBlank(value)
      ? fail('required', toText(message).slice(0, LONGEST_MESSAGE) || 'This value is required. Add it to the data.')
      : value,
  { takes: ['any', 'text?'], missing: true, flatCost: true },
  { exact: true, body: 'keeps' },
);

/**
 * Gives its argument back.
 *
 * @example {{ echo "hi" | upper }} → HI
 */
export const echo = /* @__PURE__ */ contextual(
  (_, value: unknown) => value,
  { takes: ['any'], flatCost: true },
  { exact: true, body: 'keeps' },
);

/**
 * Keeps a value from being escaped. It must come last: what another formatter makes of it is escaped again.
 *
 * @example {{ "<b>" | raw }} → <b>
 */
export const raw = /* @__PURE__ */ contextual(
  (_, value: Printable): Safe => safe(toText(value)),
  {
    takes: ['text'],
    returns: 'text',
  },
  { body: 'trusts' },
);

/**
 * Percent-encodes one component of a URL.
 *
 * @example {{ "a&b c" | urlEncode }} → a%26b%20c
 */
export const urlEncode = /* @__PURE__ */ contextual(
  ({ charge }, value: Printable) => {
    const text = toText(value);
    // An escape is up to nine times its character.
    charge(text.length > 1000 ? 4 * text.length : text.length);
    return url(text);
  },
  { takes: ['text'], returns: 'text' },
  { body: 'escapes' },
);

function escapedHtml(value: unknown, isEscaped: boolean, { charge }: Settings): string {
  const text = toText(value);
  // An entity is up to six times its character.
  charge(2 * text.length);
  return isEscaped ? text : html(text);
}

/**
 * Escapes text for HTML. The result is not escaped again in HTML.
 *
 * @example {{ "Tea & <cake>" | escape }} → Tea &amp; &lt;cake&gt;
 */
const escapeHtml = /* @__PURE__ */ contextual(
  (context, value: Printable): Safe => safeHtml(escapedHtml(value, isHtml(value), context)),
  { takes: ['text'], returns: 'text' },
  { yieldsBody: true, body: 'escapes' },
);

export { escapeHtml as escape };

/**
 * Escapes text as `escape` does, and writes each line break as `<br>`.
 *
 * @example {{ "Ida & Kim\nOslo" | nl2br }} → Ida &amp; Kim<br>Oslo
 */
export const nl2br = /* @__PURE__ */ contextual(
  (context, value: Printable): Safe =>
    safeHtml(escapedHtml(value, isSafe(value), context).replace(/\r\n?|\n/g, '<br>')),
  { takes: ['text'], returns: 'text' },
  { yieldsBody: true },
);
