import { fail } from '../diagnostics/error';

export type EscapeMode = 'html' | 'json' | 'url' | 'shell' | 'csv';

export type Escape = (text: string) => string;

function html(text: string): string {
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

function json(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

export function url(text: string): string {
  // Half a surrogate pair has no encoding; `URL` replaces it in the same way.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

function shell(text: string): string {
  if (text.includes('\0')) fail('bad-value', 'A shell word cannot hold a NUL character. Remove it from the value.');
  return `'${text.replace(/'/g, "'\\''")}'`;
}

function csv(text: string): string {
  // A spreadsheet runs these as formulas, but digits, separators and a currency sign after a minus are only a number.
  const isFormula = /^(\s*[=+@-]|[\t\r])/.test(text) && !/^-[\d.,\p{Sc}\u00a0\u202f]+(e[+-]?\d+|%)?$/u.test(text);
  const field = isFormula ? `'${text}` : text;
  return /[",;\t\r\n]|^ | $/.test(field) ? `"${field.replace(/"/g, '""')}"` : field;
}

export const ESCAPES: Readonly<Record<EscapeMode, Escape>> = { html, json, url, shell, csv };

/** Whether a long text can be escaped slice by slice, and so be stopped before it has grown manyfold. */
export function isSliceable(escapeText: Escape): boolean {
  return escapeText === html || escapeText === json || escapeText === url || escapeText === shell;
}
