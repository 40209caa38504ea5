import { basename } from 'node:path';
import type { Options } from '../engine/options';
import type { EscapeMode } from '../values/escape';
import { forXml, xml } from '../values/xml';

/** Endings that say only that a file is a template. */
const TEMPLATE_SUFFIX = /\.(tpl|tmpl|template|pipelet|mustache|hbs|in)$/i;

const FORMATS: readonly [RegExp, EscapeMode][] = [
  [/\.(html?|xhtml|xml|svg)$/i, 'html'],
  [/\.json[c5]?$/i, 'json'],
  [/\.csv$/i, 'csv'],
];

/** The name that tells a template's format. `page.html.tpl` is HTML; `page.tpl` is whatever `output` is. */
function formatName(path: string, output?: string): string {
  const name = basename(path).replace(TEMPLATE_SUFFIX, '');
  return output !== undefined && !name.includes('.') ? formatName(output) : name;
}

/** The escaping that a file's name asks for. */
export function escapeFor(path: string, output?: string): EscapeMode | undefined {
  const name = formatName(path, output);
  return FORMATS.find(([extension]) => extension.test(name))?.[1];
}

/** Whether a template, or the file that it is written to, is named as XML. */
export function isXml(path: string, output?: string): boolean {
  return [path, output ?? ''].some((name) => /\.(xhtml|xml|svg)$/i.test(formatName(name)));
}

/** The engine's `escape` for a file whose name asks for `usual`. */
export function escapeOf(
  options: Pick<Options, 'escape' | 'syntax'>,
  usual: EscapeMode | undefined,
  isForXml = false,
): Options['escape'] {
  const escaping = options.escape ?? usual;
  if (escaping !== 'html') return escaping;
  // A dialect has its own way to escape HTML.
  const own = options.escape ? undefined : options.syntax?.escape;
  if (own) return isForXml ? forXml(own) : undefined;
  return isForXml ? xml : 'html';
}
