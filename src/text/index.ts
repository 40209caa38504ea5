import { fail, TemplateError } from '../diagnostics/error';
import { describe, isDate, isObject } from '../values/kinds';
import { isSafe } from '../values/safe';
import { toText } from '../values/text';
import { type Layout, layoutOf } from './layout';
import type { TextParts, TextResult } from './result';
import { settleAll } from './settle';

function textOf(value: unknown, index: number): string {
  try {
    return toText(value);
  } catch (thrown) {
    if (!(thrown instanceof TemplateError)) throw thrown;
    // The engine's own advice is about pipes, which this tag has not.
    const kind = isDate(value) ? 'an invalid date' : describe(value);
    return fail('bad-value', `Value ${index + 1} of the text tag is ${kind}, which has no text. Convert it first.`);
  }
}

function assemble({ texts, indents }: Layout, values: unknown[], keepsObjects: boolean): unknown[] {
  const parts: unknown[] = [];
  let written = '';
  /** The indentation of a line that is still empty. It is held back so that a blank line stays blank. */
  let owed = '';
  const write = (line: string): void => {
    if (!line) return;
    written += /^\r?(\n|$)/.test(line) ? line : owed + line;
    owed = '';
  };
  const breakLine = (indent: string): void => {
    written += '\n';
    owed = indent;
  };

  for (const [index, indent] of indents.entries()) {
    write(texts[index] as string);
    const items = [values[index]].flat(Number.POSITIVE_INFINITY).filter((item) => item !== null && item !== undefined);
    for (const [position, item] of items.entries()) {
      if (position) breakLine(indent);
      if (keepsObjects && isObject(item) && !isSafe(item)) {
        parts.push(written + owed, item);
        written = owed = '';
        continue;
      }
      for (const [number, line] of textOf(item, index).split('\n').entries()) {
        if (number) breakLine(indent);
        write(line);
      }
    }
  }
  write(texts.at(-1) as string);
  return [...parts, written].filter((part) => part !== '');
}

function tag(finish: (layout: Layout, values: unknown[]) => unknown) {
  return (strings: TemplateStringsArray, ...values: unknown[]): unknown => {
    const layout = layoutOf(strings);
    const settled = settleAll(values);
    return Array.isArray(settled) ? finish(layout, settled) : settled.then((ready) => finish(layout, ready));
  };
}

interface TextTag {
  <const Values extends readonly unknown[]>(
    strings: TemplateStringsArray,
    ...values: Values
  ): TextResult<Values, string>;
  /** Text and objects in order: text merged, empty text dropped, objects untouched. */
  parts<const Values extends readonly unknown[]>(
    strings: TemplateStringsArray,
    ...values: Values
  ): TextResult<Values, TextParts<Values>>;
}

/**
 * A tag for templates written in code. It removes common indentation, calls functions, joins lists with newlines,
 * and indents each line of a value like its place. With a promise anywhere, it returns a promise.
 *
 * @example
 * text`
 *   Steps:
 *     ${['mix', 'bake']}
 * `; // 'Steps:\n  mix\n  bake'
 */
export const text = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ tag((layout, values) => assemble(layout, values, false).join('')),
  { parts: /* @__PURE__ */ tag((layout, values) => assemble(layout, values, true)) },
) as unknown as TextTag;
