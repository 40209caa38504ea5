import { fail } from '../diagnostics/error';

/** The static text of a literal, without its common indentation. */
export interface Layout {
  /** One more than there are values. */
  texts: string[];
  /** For each value, the indentation of the line that it stands on. */
  indents: string[];
}

const ESCAPE = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w{2})|(.))/gs;
const ESCAPED = 'nrtbfv0\n\u2028\u2029';
const MEANINGS = '\n\r\t\b\f\v\0';

/** Reads the escapes of a literal that JavaScript has accepted. A backslash before a line break removes both. */
function cook(raw: string): string {
  return raw.replace(ESCAPE, (_, point?: string, unit?: string, byte?: string, character?: string) => {
    if (!character) return String.fromCodePoint(Number.parseInt((point ?? unit ?? byte) as string, 16));
    return ESCAPED.includes(character) ? MEANINGS.charAt(ESCAPED.indexOf(character)) : character;
  });
}

/** A line of the source: its stretches of text, with a value between each two. */
type Line = [string, ...string[]];

function linesOf(raws: readonly string[]): Line[] {
  const lines: Line[] = [];
  for (const raw of raws) {
    const [first, ...rest] = raw.split('\n') as Line;
    if (lines.length) lines.at(-1)?.push(first);
    else lines.push([first]);
    for (const start of rest) lines.push([start]);
  }
  return lines;
}

const indentOf = (text: string): string => (/^[ \t]*/.exec(text) as RegExpExecArray)[0];

const isBlank = (line: Line): boolean => line.length === 1 && indentOf(line[0]) === line[0];

function commonIndent(lines: Line[]): string {
  // Text that starts right at the backtick says nothing about the indentation of the lines below.
  const indents = lines
    .filter((line, index) => !isBlank(line) && (index > 0 || indentOf(line[0])))
    .map(([start]) => indentOf(start));
  let common = indents[0] ?? '';
  for (const indent of indents) while (!indent.startsWith(common)) common = common.slice(0, -1);
  return common;
}

/** Works on the raw text, so that a written `\n` or `\t` is content and not layout. */
function arrange(strings: TemplateStringsArray): Layout {
  const lines = linesOf(strings.raw);
  const common = commonIndent(lines);
  if (lines.length > 1) {
    if (isBlank(lines.at(-1) as Line)) lines.pop();
    if (isBlank(lines[0] as Line)) lines.shift();
  }
  const texts = [''];
  const indents: string[] = [];
  for (const [index, [first, ...rest]] of lines.entries()) {
    const start = first.startsWith(common) ? first.slice(common.length) : first;
    texts[texts.length - 1] += (index ? '\n' : '') + (isBlank([start, ...rest]) ? '' : start);
    texts.push(...rest);
    indents.push(...rest.map(() => indentOf(start)));
  }
  // Strings that were not written as a literal, such as those of `template.tagged`, hold no escapes.
  return { texts: texts.map((text, index) => (strings[index] === strings.raw[index] ? text : cook(text))), indents };
}

const layouts = /* @__PURE__ */ new WeakMap<TemplateStringsArray, Layout>();

export function layoutOf(strings: TemplateStringsArray): Layout {
  const known = layouts.get(strings);
  if (known) return known;
  if (!Array.isArray(strings?.raw)) fail('bad-value', 'text is a tag. Write text`…`, without parentheses.');
  if (strings.some((cooked) => cooked === undefined)) {
    fail('syntax', 'The text tag holds a backslash that starts no valid escape. Write a backslash as \\\\.');
  }
  const layout = arrange(strings);
  layouts.set(strings, layout);
  return layout;
}
