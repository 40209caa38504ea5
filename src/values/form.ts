// A plural form that is joined with `+`. Only a `#` that the template quoted is the count, so it keeps its pieces.
import { isSafe, type Safe, safe } from './safe';
import { toText } from './text';

const PIECES: unique symbol = /* @__PURE__ */ Symbol.for('pipelet.pieces');

/** `pieces` are the template's own text and values' text by turns, with own text at both ends. */
export function formOf(pieces: readonly string[]): Safe {
  return Object.assign(safe(pieces.join('')), { [PIECES]: pieces });
}

export function piecesOf(value: unknown): readonly string[] | undefined {
  return isSafe(value) ? (value as { [PIECES]?: string[] })[PIECES] : undefined;
}

/** Joins forms and values. */
export function joinForm(values: readonly unknown[]): Safe {
  const joined = [''];
  for (const value of values) {
    (piecesOf(value) ?? ['', toText(value), '']).forEach((piece, index) => {
      joined.push(index ? piece : joined.pop() + piece);
    });
  }
  return formOf(joined);
}
