import { fail } from '../diagnostics/error';
import type { Settings } from './contract';
import { isHtml, isSafe } from './safe';

export type EscapeMode = 'html' | 'json' | 'url' | 'shell' | 'csv';

export interface Escape {
  (text: string): string;
  /** If it is there, it gets each value as it is, a safe one too, and gives what to write. */
  value?: (value: unknown, settings: Settings) => string;
}

export function html(text: string): string {
  let escaped = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // All five characters come before "?".
    if (code > 62) continue;
    const entity =
      code === 38
        ? '&amp;'
        : code === 60
          ? '&lt;'
          : code === 62
            ? '&gt;'
            : code === 34
              ? '&quot;'
              : code === 39
                ? '&#39;'
                : '';
    if (!entity) continue;
    escaped += text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return copied ? escaped + text.slice(copied) : text;
}

export function json(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

export function url(text: string): string {
  // Half a surrogate pair has no encoding; `URL` replaces it in the same way.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function shell(text: string): string {
  if (text.includes('\0')) fail('bad-value', 'A shell word cannot hold a NUL character. Remove it from the value.');
  return `'${text.replace(/'/g, "'\\''")}'`;
}

/** In any locale: a minus, perhaps a currency, digits and separators, and perhaps a unit. It has no operator or call. */
const NEGATIVE_NUMBER =
  /^-([\p{L}\p{M}./]{0,8}[\p{Sc}%\xa0]\xa0?)?[\p{Nd}.,][\p{Nd}.,'’٫٬\xa0\u202f]*(e[+-]?\d+)?[\p{L}\p{M}\p{Sc}\p{Cf}\p{Zs}./%٪°²॰]{0,40}$/iu;

export function csv(text: string): string {
  // A spreadsheet runs these as formulas.
  const isFormula = /^(\s*[=+@-]|[\t\r])/.test(text) && !NEGATIVE_NUMBER.test(text);
  const field = isFormula ? `'${text}` : text;
  return /[",;\t\r\n]|^ | $/.test(field) ? `"${field.replace(/"/g, '""')}"` : field;
}

export const ESCAPES: Readonly<Record<EscapeMode, Escape>> = { html, json, url, shell, csv };

/** Whether a long text can be escaped slice by slice, and so be stopped before it has grown manyfold. */
export function isSliceable(escapeText: Escape): boolean {
  return (
    escapeText === html ||
    escapeText === json ||
    escapeText === url ||
    escapeText === shell ||
    'isSliceable' in escapeText
  );
}

/** Whether it is for one of the formats that have nothing to do with HTML. */
export function isOtherFormat(escapeText: Escape | undefined): boolean {
  return [json, url, shell, csv].includes(escapeText as Escape);
}

/** Changes the text of markup around its character references: `&NBSP;` is none. */
export function aroundReferences(markup: string, change: (text: string) => unknown): unknown[] {
  return markup.split(/(&\w+;)/).map((piece, index) => (index % 2 ? piece : change(piece)));
}

/** Whether a value is printed as it is. What is escaped for HTML is not safe in the other formats. */
export function isEscaped(value: unknown, escapeText: Escape): boolean {
  return isSafe(value) && !(isHtml(value) && (escapeText.value || isOtherFormat(escapeText)));
}
