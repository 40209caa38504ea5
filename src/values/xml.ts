// The characters that XML cannot hold.
import { fail, quote } from '../diagnostics/error';
import { type Escape, html } from './escape';

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML has no way to write these, not even as references
const NOT_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
/** How much of a text is shown before a character. */
const LEAD = 20;

export function xmlFaultIn(text: string): string | undefined {
  const at = text.search(NOT_XML);
  if (at < 0) return undefined;
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
  const shown = quote(at > LEAD ? `…${text.slice(at - LEAD)}` : text);
  return `${shown} holds the control character U+${code}, which XML does not allow. Remove it.`;
}

/** An HTML escape with which a value that XML cannot hold fails at its tag. */
export function forXml(escapeHtml: Escape): Escape {
  const escapeXml = (text: string) => {
    const fault = xmlFaultIn(text);
    return fault ? fail('bad-value', `The value ${fault}`) : escapeHtml(text);
  };
  return Object.assign(escapeXml, { isSliceable: true });
}

export const xml = /* @__PURE__ */ forXml(html);
