// How a value is written in each place. Nothing here reads markup, so a generated module can ship one of these alone.
// None of them lets data write `<` or `>`, which is why a place inside a comment or a `<noscript>` needs no other.
import { json as standardJson } from '../stdlib/json';
import type { Settings } from '../values/contract';
import { type Escape, html, url as percentEncode } from '../values/escape';
import { expected } from '../values/kinds';
import { isHtml, isSafe } from '../values/safe';
import { toText } from '../values/text';

const WRITTEN: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#39;': "'",
  '<br>': '\n',
};

/** Outside element text, the result of `escape` or `nl2br` is the text that it was made from. */
function unescaped(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|#39);|<br>/g, (written) => WRITTEN[written] as string);
}

function isTrusted(value: unknown): boolean {
  return isSafe(value) && !isHtml(value);
}

const LONG_TEXT = 16_384;

/** A long text pays for what it may grow to, before it has. */
function paid(text: string, settings: Settings): string {
  if (text.length > LONG_TEXT) settings.charge(4 * text.length);
  return text;
}

/** `contain` is all that is done to a value from `raw` or `safe()`: it keeps it from ending its place. */
/* @__NO_SIDE_EFFECTS__ */
function escaping(escapeText: (text: string) => string, contain: (text: string) => string): Escape {
  const value = (given: unknown, settings: Settings) => {
    const text = paid(toText(given), settings);
    return isTrusted(given) ? contain(text) : escapeText(isHtml(given) ? unescaped(text) : text);
  };
  return Object.assign((text: string) => escapeText(text), { value });
}

function withoutQuotes(text: string): string {
  return text.replace(/["']/g, html);
}

function withoutTags(text: string): string {
  return text.replace(/</g, '&lt;');
}

function withoutStyleEnd(text: string): string {
  return text.replace(/<\//g, '<\\/');
}

function withoutMarkup(json: string): string {
  return json.replace(/[<>&\u2028\u2029]/g, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function checkedUrl(text: string): string {
  // A browser drops these before it looks for the scheme.
  const scheme = /^[\0- ]*([a-z][a-z\d+.-]*):/i.exec(text.replace(/[\t\n\r]/g, ''))?.[1];
  return scheme === undefined || /^(https?|mailto|tel|sms|cid)$/i.test(scheme) ? html(text) : 'about:invalid';
}

function encodedOnce(text: string): string {
  return text.replace(/%(?![\da-f]{2})|[^%\w.~-]+/gi, percentEncode);
}

const FONT_NAME = /(?<![^ ,])(?:"[\p{L}\p{M}\p{N} ._+-]*"|'[\p{L}\p{M}\p{N} ._+-]*')(?![^ ,])/gu;
const COLOUR_FUNCTION = /(?<![^ ,])(?:rgba?|hsla?|hwb|(?:ok)?(?:lab|lch))\([\w .,%/+-]*\)(?![^ ,])/gi;
const NAME_OR_LENGTH = /^(?:#?[\p{L}\p{M}\p{N}_-]+|[+-]?(?:\d+|\d*\.\d+)(?:[a-z]*|%))$/iu;

function checkedStyle(text: string): string {
  if (NAME_OR_LENGTH.test(text)) return text;
  for (const [word] of text
    .replace(FONT_NAME, '')
    .replace(COLOUR_FUNCTION, '')
    .matchAll(/[^ ,]+/g)) {
    if (!NAME_OR_LENGTH.test(word))
      expected(
        'a plain colour, length, name or font list',
        text,
        ' Write the rest of the style in the template, and give an image in an attribute.',
      );
  }
  return text;
}

function stringified(value: unknown, settings: Settings): string {
  const setUp = standardJson.implementation as (settings: Settings) => (value: unknown) => string;
  return setUp(settings)(value);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** `isWritten` tells the values that are JSON already. */
/* @__NO_SIDE_EFFECTS__ */
function asJson(isWritten: (value: unknown) => boolean): Escape {
  const value = (given: unknown, settings: Settings) => {
    const json = isWritten(given)
      ? toText(given)
      : stringified(isHtml(given) ? unescaped(toText(given)) : given, settings);
    return withoutMarkup(paid(json, settings));
  };
  return Object.assign((text: string) => withoutMarkup(JSON.stringify(text)), { value });
}

/** Element text, and comments. */
export const text: Escape = html;

/** `<title>` and `<textarea>`, where no tag is read. */
export const plainText = /* @__PURE__ */ escaping(html, withoutTags);

/** A quoted attribute. */
export const attribute = /* @__PURE__ */ escaping(html, withoutQuotes);

/** The start of a URL. */
export const url = /* @__PURE__ */ escaping(checkedUrl, withoutQuotes);

/** The start of a URL in a list of them, such as `srcset`. The value may be a list itself. */
export const urlList = /* @__PURE__ */ escaping((list) => list.replace(/[^\t\n\f\r ,]+/g, checkedUrl), withoutQuotes);

/** A piece of a URL's path, query or fragment. */
export const urlPart = /* @__PURE__ */ escaping(percentEncode, withoutQuotes);

/** The same, for a value that has been through `urlEncode`. */
export const urlEncoded = /* @__PURE__ */ escaping(encodedOnce, withoutQuotes);

/** The start of a URL's host. It may bring a port. */
export const urlHost = /* @__PURE__ */ escaping(
  (host) => percentEncode(host).replace(/%3A(?=\d+$)/, ':'),
  withoutQuotes,
);

/** Between the first two slashes of a path. Were it empty, what follows would be read as a host. */
export const urlFirstSegment = /* @__PURE__ */ escaping((segment) => percentEncode(segment) || '.', withoutQuotes);

/** Right after a host or a whole URL, where a value that starts with a slash is a path. */
export const urlPath = /* @__PURE__ */ escaping(
  (path) => (path.startsWith('/') ? percentEncode(path).replaceAll('%2F', '/') : percentEncode(path)),
  withoutQuotes,
);

/** A `style` attribute. */
export const styleAttribute = /* @__PURE__ */ escaping((style) => html(checkedStyle(style)), withoutQuotes);

/** A `<style>` element. */
export const styleElement = /* @__PURE__ */ escaping(checkedStyle, withoutStyleEnd);

/** Inside quotes in a JSON script. */
export const jsonString = /* @__PURE__ */ escaping(
  (content) => withoutMarkup(JSON.stringify(content).slice(1, -1)),
  withoutMarkup,
);

/** Outside quotes in a JSON script. */
export const jsonValue = /* @__PURE__ */ asJson(isTrusted);

/** The same, for a value that has been through `json`. A user's function of that name may give anything. */
export const jsonEncoded = /* @__PURE__ */ asJson(
  (value) => isTrusted(value) || (typeof value === 'string' && isJson(value)),
);

/** The answer of `onError` for a block that stands where no text may. */
export const nothing: Escape = /* @__PURE__ */ Object.assign(() => '', { value: () => '' });
