// Writing the output of a run, within its limit.
import { type Escape, isEscaped, isSliceable } from '../../values/escape';
import { isKept, isSpliced } from '../../values/parts';
import { toText } from '../../values/text';
import { charge, exceed, reserve } from './limits';
import { CHUNK, type Run } from './run';

function setRoom(run: Run, room: number): void {
  if (room < 0) exceed(run, 'output');
  run.room = room;
  run.mark = Math.min(room, CHUNK);
}

/** Engines keep a joined string as a tree of its pieces, up to 32 times its size. Matching it makes it flat. */
export function flat(text: string): string {
  if (text) /^/.test(text);
  return text;
}

/** Holds the pending text against the output limit. */
export function flush(run: Run): void {
  const { text } = run;
  setRoom(run, run.room - text.length);
  run.flushed += flat(text);
  run.text = '';
}

export function write(run: Run, text: string): void {
  run.text += text;
  if (run.text.length > run.mark) flush(run);
}

/** Removes and returns what has been written. */
export function take(run: Run): string {
  flush(run);
  const { flushed } = run;
  run.flushed = '';
  return flushed;
}

export function writeEscaped(run: Run, text: string, escapeText: Escape): void {
  let start = 0;
  // A long text that must be escaped whole pays for what it may grow to.
  charge(run, text.length > CHUNK && !isSliceable(escapeText) ? 2 * text.length : text.length >> 3);
  while (text.length - start > CHUNK && isSliceable(escapeText)) {
    // A surrogate pair stays in one slice.
    const end = start + CHUNK + Number((text.codePointAt(start + CHUNK - 1) as number) > 0xffff);
    write(run, escapeText(text.slice(start, end)));
    start = end;
  }
  write(run, toText(escapeText(start ? text.slice(start) : text)));
}

/** Escapes a text that is not written yet. */
export function escaped(run: Run, text: string, escapeText: Escape): string {
  const result = aside(run, () => {
    writeEscaped(run, text, escapeText);
    return take(run);
  });
  reserve(run, result.length);
  return release(run, result);
}

/** Adds a value to the parts, untouched. */
export function writePart(run: Run, value: unknown): void {
  (run.parts as unknown[]).push(take(run), value);
}

/** Writes a value as text or, in an output that keeps them, as an object. */
export function writeValue(run: Run, value: unknown, escapeText: Escape | undefined): void {
  if (run.parts && isKept(value)) {
    if (isSpliced(value)) writeAll(run, value);
    else writePart(run, value);
  } else if (escapeText && !isEscaped(value, escapeText)) writeEscaped(run, toText(value), escapeText);
  else write(run, toText(value));
}

/** Writes a value, or each item of a list, without escaping. */
export function writeAll(run: Run, value: unknown): void {
  charge(run, 1);
  if (Array.isArray(value)) for (const item of value) writeAll(run, item);
  else writeValue(run, value, undefined);
}

/** Runs `render` with an empty output, and then puts back what had been written. */
export function aside<Result>(run: Run, render: () => Result): Result {
  const before = take(run);
  const { parts } = run;
  run.parts = parts && [];
  try {
    return render();
  } finally {
    run.parts = parts;
    run.flushed = before;
    run.text = '';
  }
}

/** Gives back the room of text that was made on the way and is not in the result. */
export function release<Made extends string | unknown[]>(run: Run, made: Made): Made {
  for (const part of typeof made === 'string' ? [made] : made) {
    if (typeof part === 'string') setRoom(run, run.room + part.length);
  }
  return made;
}

/** What has been written, as parts: text merged, empty text dropped. */
export function takeParts(run: Run): unknown[] {
  return [...(run.parts as unknown[]), take(run)].filter((part) => part !== '');
}

/** What has been written: a string, unless it holds objects. */
export function takeRich(run: Run): string | unknown[] {
  return run.parts?.length ? takeParts(run) : take(run);
}
