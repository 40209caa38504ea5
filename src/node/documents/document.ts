import type { Span, TemplateError } from '../../diagnostics/error';

/** A JSON or YAML file, read. */
export interface DataDocument {
  file: string;
  /** The decoded text, which spans refer to. */
  source: string;
  value: unknown;
  /** Set if the value holds itself, as YAML can: the error for whoever has to walk all of it. */
  circle?: TemplateError | undefined;
  /** Where the value at a path of keys is written, or its own key, quotes included. */
  spanOf(path: readonly (string | number)[], part?: 'key' | 'value'): Span | undefined;
}

/** Sets an own property, even one named `__proto__`. */
export function define(holder: object, key: string, value: unknown): void {
  if (key !== '__proto__') (holder as Record<string, unknown>)[key] = value;
  else Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Reads a lone CR as a line end. Offsets stay the same. */
export function withLineFeeds(source: string): string {
  return source.replace(/\r(?!\n)/g, '\n');
}

export const NO_BREAK_SPACE =
  'This holds a no-break space, as text copied from a web page may. Type an ordinary space.';
