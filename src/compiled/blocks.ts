// Loops, and the blocks that name a value.
import { isGiven, Missing } from '../values/missing';
import { admitOwn, read } from '../values/read';
import { sequenceOf } from '../values/sequence';
import type { Run } from './run';

type Visit = (item: unknown, key: unknown, index: number, length: number) => string;

const free = () => {};

function markSince({ parts = [], options: { mark } }: Run, first: number, place: number, isTurn: boolean): void {
  if (mark) for (let index = first; index < parts.length; index++) parts[index] = mark(parts[index], place, isTurn);
}

/** Renders a block, and marks the objects that it writes with its offset in the source. */
export function placed(run: Run, offset: number, block: () => string): string {
  const written = run.parts?.length ?? 0;
  const text = block();
  markSince(run, written, offset, false);
  return text;
}

/** Renders the body for each item of a list, Set, Map or record, or `otherwise` if there is none. */
export function each(run: Run, list: unknown, body: Visit, otherwise?: () => string): string {
  const { keys, values } = sequenceOf(isGiven(list) ? list : [], free);
  const { length } = (values ?? keys) as unknown[];
  let text = length || !otherwise ? '' : otherwise();
  for (let index = 0; index < length; index++) {
    const key = (keys ? keys[index] : index) as string;
    const item = values ? admitOwn(run, list as object, key, values[index]) : read(run, list, key);
    const written = run.parts?.length;
    text += body(item === undefined ? new Missing(index) : item, key, index, length);
    if (written !== undefined) markSince(run, written, index, true);
  }
  return text;
}

/** Works a value out once, for a body that tests it several times. */
export function given(value: unknown, body: (subject: unknown) => string): string {
  return body(value);
}

/** `let`. A function's `undefined` still prints as nothing once it has a name. */
export function named(value: unknown, body: (value: unknown) => string): string {
  return body(value ?? null);
}
