import { basename } from 'node:path';
import type { EscapeMode } from '../values/escape';

/** Endings that say only that a file is a template. */
const TEMPLATE_SUFFIX = /\.(tpl|tmpl|template|pipelet|mustache|hbs|in)$/i;

const FORMATS: readonly [RegExp, EscapeMode][] = [
  [/\.(html?|xhtml|xml|svg)$/i, 'html'],
  [/\.json[c5]?$/i, 'json'],
  [/\.csv$/i, 'csv'],
];

/** The escaping that a file's name asks for. `page.html.tpl` is HTML; `page.tpl` is whatever `output` is. */
export function escapeFor(path: string, output?: string): EscapeMode | undefined {
  const name = basename(path).replace(TEMPLATE_SUFFIX, '');
  if (output !== undefined && !name.includes('.')) return escapeFor(output);
  return FORMATS.find(([extension]) => extension.test(name))?.[1];
}
