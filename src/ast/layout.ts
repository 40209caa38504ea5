import type { Include } from './nodes';

/** For `{{> @body}}` in a partial that was given no body. */
export const NO_BODY_ADVICE = ' Use this template as a layout: "#> name".';

/** Whether a partial ends with a line break, or is empty, so that its tag alone on a line adds none. */
export function endsLine(source: string): boolean {
  return /^[\r\n]?$/.test(source.slice(-1));
}

/** Whether the body of a layout ends with a line break, so that `{{> @body}}` alone on its line adds none. */
export function bodyEndsLine({ body = [], end }: Include, source: string): boolean {
  const last = body.at(-1);
  if (!last) return true;
  // A last block that is followed by a line break has taken its line with it.
  return last.type === 'text' ? /[\r\n]$/.test(last.value) : /[\r\n]/.test(source.slice(last.end, end));
}
