import { fail } from '../diagnostics/error';
import { contextual } from '../values/contract';
import { url } from '../values/escape';
import { type Safe, safe, unwrap } from '../values/safe';
import { toText } from '../values/text';
import type { Printable } from './arguments';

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
);

/**
 * Gives its argument back.
 *
 * @example {{ echo "hi" | upper }} → HI
 */
export const echo = /* @__PURE__ */ contextual((_, value: unknown) => value, { takes: ['any'], flatCost: true });

/**
 * Keeps a value from being escaped. It must come last: what another formatter makes of it is escaped again.
 *
 * @example {{ "<b>" | raw }} → <b>
 */
export const raw = /* @__PURE__ */ contextual((_, value: Printable): Safe => safe(toText(value)), {
  takes: ['text'],
  returns: 'text',
});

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
);
