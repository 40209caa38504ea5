import type { Options } from '../engine/options';

/** `false` is another spelling of `none`. */
export const ESCAPE_NAMES = ['html', 'strict-html', 'json', 'url', 'shell', 'csv', 'none', 'false'] as const;

export type EscapeName = (typeof ESCAPE_NAMES)[number];

/** The engine's `escape` for the name that a flag gives it. */
export async function loadEscape(name: EscapeName | undefined): Promise<Options['escape']> {
  if (name === 'strict-html') return (await import('../html')).strictHtml;
  return name === 'none' || name === 'false' ? false : name;
}
