// The contract for an escaping that depends on where in the markup a value stands, such as `strictHtml`.
import type { Escape } from '../values/escape';
import type { Ast, Wrap } from './nodes';

// A registered symbol, so that it is shared across entries and module formats.
export const PLACER: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.placer');

export const MISPLACED_BODY = 'Put "@body" in the same kind of place as the tag that opens the layout.';

export interface Placer {
  /**
   * Gives a copy whose statements have a `place`. For a tag that opens a partial, that comes back as `from` with the
   * partial. `isPlain` tells the bodies that are escaped as one value.
   */
  place(ast: Ast, from: string | undefined, isPlain: (node: Wrap) => boolean, charge: (steps: number) => void): Ast;
  escapeAt(place: string): Escape | undefined;
  /** Throws unless a layout's body, which was read at one place, may be written at the other. */
  verifyBody(readAt: string | undefined, writtenAt: string | undefined): void;
}

/**
 * A value for `escape` that reads the template's markup.
 *
 * @example
 * const mail: MarkupEscape = strictHtml;
 */
export interface MarkupEscape {
  readonly [PLACER]: Placer;
}
