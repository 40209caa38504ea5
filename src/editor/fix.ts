// The edit that a finding's "Did you mean" stands for.
import type { Diagnostic } from '../check/check';
import type { Span } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import { isName } from './names';

export interface Fix {
  /** Each of these gives way to `insert`. A block has its name twice. */
  spans: Span[];
  insert: string;
}

const QUOTED = /"(?:[^"\\]|\\.)*"/g;
const SUGGESTION = /Did you mean ("(?:[^"\\]|\\.)*")\?/;
/** A refused argument is blamed on its function, and stands at most this far after it. */
const ARGUMENT_REACH = 300;

const unquoted = (text: string) => text.slice(1, -1);

/** Where a word stands on its own in a stretch of the source. */
function occurrences(word: string, source: string, { start, end }: Span): Span[] {
  const found: Span[] = [];
  for (let at = source.indexOf(word, start); at >= 0 && at + word.length <= end; at = source.indexOf(word, at + 1)) {
    const around = (source[at - 1] ?? '') + (source[at + word.length] ?? '');
    if (!/[\p{L}\p{N}_]/u.test(around)) found.push({ start: at, end: at + word.length });
  }
  return found;
}

function placesOf(wrong: string, finding: Pick<Diagnostic, 'code' | 'start' | 'end'>, source: string): Span[] {
  const { code, end } = finding;
  const inside = occurrences(wrong, source, finding);
  const [first, last] = [inside[0], inside.at(-1)];
  if (!first || !last) {
    const later = code === 'bad-argument' ? occurrences(wrong, source, { start: end, end: end + ARGUMENT_REACH }) : [];
    return later.filter(({ start }) => /["'“‘„-]/.test(source[start - 1] ?? '')).slice(0, 1);
  }
  // A path ends with the key that is unknown.
  if (code === 'unknown-variable') return [last];
  return last !== first && /\/\s*$/.test(source.slice(first.end, last.start)) ? [first, last] : [first];
}

export function fixFor(finding: Diagnostic, source: string): Fix | undefined {
  const suggestion = SUGGESTION.exec(finding.reason);
  const insert = unquoted(suggestion?.[1] ?? '');
  // A long name is cut short in the message.
  if (!suggestion || insert.endsWith('…')) return undefined;
  const names = (finding.reason.slice(0, suggestion.index).match(QUOTED) ?? []).map(unquoted);
  // A name from another engine, such as `times`, is not close to ours.
  const wrong = names.find((name) => didYouMean(name, [insert])) ?? names[0];
  const spans = wrong ? placesOf(wrong, finding, source) : [];
  const isBare = finding.code === 'unknown-variable' && !/["']/.test(source[(spans[0]?.start ?? 0) - 1] ?? '');
  return spans.length && (!isBare || isName(insert)) ? { spans, insert } : undefined;
}
