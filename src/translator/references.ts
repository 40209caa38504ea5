// One message inside another, and ending a circle of them.
import { fail } from '../diagnostics/error';
import type { Entry, Finder, Message, OnFailure } from './contract';

/** A message may come back to itself with other arguments, as a partial may, but no sentence nests this deep. */
const DEEPEST = 24;

interface Trail {
  /** The messages that wait for another, the outermost first. */
  waiting: string[];
  /** Those that were found to go round, until that is reported. */
  circle?: string[] | undefined;
}

const trails = /* @__PURE__ */ new WeakMap<Finder, Trail>();

/**
 * As `finder.find`, for a key that the message `from` names. The inner message falls back by itself, so that the
 * sentence around it stays. A circle fails its outermost member, and any other limit the whole.
 */
export function refer<Result>(
  finder: Finder,
  from: Entry,
  key: string,
  data: unknown,
  use: (message: Message, data: unknown, entry: Entry) => Result,
  onFailure: OnFailure | undefined,
): Result | null | undefined {
  const trail = trails.get(finder) ?? { waiting: [] };
  trails.set(finder, trail);
  const { waiting } = trail;
  const name = `${from.source.tag}/${from.key}`;
  const last = waiting.lastIndexOf(name);
  if (last >= 0 && waiting.length >= DEEPEST) {
    const round = waiting.slice(last);
    const start = round.indexOf(waiting.find((each) => round.includes(each)) as string);
    trail.circle = [...round.slice(start), ...round.slice(0, start + 1)];
    fail('limit', `These messages include each other without end: ${trail.circle.join(' > ')}. Remove one reference.`);
  }
  const report: OnFailure = (error, where) => {
    const { circle = waiting } = trail;
    if (error.code === 'limit' && waiting.some((each) => circle.includes(each))) throw error;
    trail.circle = undefined;
    onFailure?.(error, where);
  };
  trail.circle = undefined;
  waiting.push(name);
  try {
    return finder.find(key, data, use, onFailure && report);
  } finally {
    waiting.pop();
  }
}
