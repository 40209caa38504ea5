import { quote } from './error';

/** Bounds the work that a stranger's misspelling can cause. */
export const MOST_CANDIDATES = 200;
export const LONGEST_NAME = 40;

/** Edits between two words; a swap of neighbours counts as one. */
function distance(left: string, right: string): number {
  let older: number[] = [];
  let above = Array.from({ length: right.length + 1 }, (_, column) => column);
  for (let row = 0; row < left.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < right.length; column++) {
      const swapped = left[row] === right[column - 1] && left[row - 1] === right[column] && row && column;
      current.push(
        Math.min(
          (above[column + 1] as number) + 1,
          (current[column] as number) + 1,
          (swapped ? (older[column - 1] as number) : (above[column] as number)) + Number(left[row] !== right[column]),
        ),
      );
    }
    older = above;
    above = current;
  }
  return above[right.length] as number;
}

/** A sentence to append to a message, such as ` Did you mean "currency"?`, or nothing if no name is close. */
export function didYouMean(name: string, candidates: readonly string[]): string {
  if (name.length > LONGEST_NAME) return '';
  let best: string | undefined;
  let allowed = Math.min(3, Math.floor(name.length / 3));
  for (const candidate of candidates.slice(0, MOST_CANDIDATES)) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits > allowed) continue;
    best = candidate;
    allowed = edits - 1;
  }
  return best === undefined ? '' : ` Did you mean ${quote(best)}?`;
}
