// What an XML or HTML output must keep to, so that its reader can open it.

import { fail, quote, type TemplateError } from '../diagnostics/error';
import { errorAt, type Origin } from '../diagnostics/position';
import type { Escape } from '../values/escape';
import { declaredIn } from './encodings';
import { fileError } from './errors';

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML has no way to write these, not even as references
const NOT_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
/** How much of a text is shown before a character. */
const LEAD = 20;

function faultIn(text: string): string | undefined {
  const at = text.search(NOT_XML);
  if (at < 0) return undefined;
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
  const shown = quote(at > LEAD ? `…${text.slice(at - LEAD)}` : text);
  return `${shown} holds the control character U+${code}, which XML does not allow. Remove it.`;
}

/** An HTML escape with which a value that XML cannot hold fails at its tag. */
export function forXml(escapeHtml: Escape): Escape {
  const escapeXml = (text: string) => {
    const fault = faultIn(text);
    return fault ? fail('bad-value', `The value ${fault}`) : escapeHtml(text);
  };
  return Object.assign(escapeXml, { isSliceable: true });
}

/** For what no escape has seen: the template's own text, and values that are printed raw. */
export function verifyXml(output: string, file: string): void {
  const fault = faultIn(output);
  if (fault) throw fileError(file, 'bad-value', `The output ${fault}`);
}

/** An encoding other than UTF-8 that a template declares. */
export interface Declaration {
  /** Whether a reader that believes it would misread this text. */
  garbles(output: string): boolean;
  warning(): TemplateError;
}

export function declarationIn(origin: Origin): Declaration | undefined {
  const declared = declaredIn(origin.source);
  if (!declared || /^utf-?8$/i.test(declared.label)) return undefined;
  const encoding = declared.label;
  const reason = `The output is UTF-8, but this tells its readers that it is ${encoding}. Write UTF-8 here.`;
  return {
    garbles: (output) => /^utf/i.test(encoding) || /[\x80-\uffff]/.test(output),
    warning: () => errorAt(origin, declared, 'bad-value', reason),
  };
}
