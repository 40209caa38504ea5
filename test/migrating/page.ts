import { existsSync, readFileSync } from 'node:fs';
import * as pipelet from 'pipelet';
import * as icu from 'pipelet/icu';
import * as messages from 'pipelet/messages';
import * as syntax from 'pipelet/syntax';

const docs = new URL('../../docs/', import.meta.url);
const read = (file: string) => readFileSync(new URL(file, docs), 'utf8');
const page = read('migrating.md');

const LIBRARY_TABLE = /^\| Library \|.*\n\|[-|]+\n((?:\|.*\n)+)/gm;

/** In a Markdown table, `\|` is a bar even inside a code span. */
function cells(line: string) {
  return line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll('\\|', '|'));
}

function code(cell: string) {
  const span = /^(`+)(.+)\1$/.exec(cell);
  if (!span) throw new Error(`Expected one code span, but the cell is: ${cell}`);
  return span[2].trim();
}

function run(expression: string, variables = {}) {
  const scope = { ...pipelet, ...syntax, ...icu, ...messages, ...variables };
  return new Function(...Object.keys(scope), `return (${expression});`)(...Object.values(scope));
}

/** The text under a heading. */
export const sectionOf = (heading: string) => page.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));

/** The first block of code in a language. */
export const blockIn = (text: string, language: string) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(text)[1];

/** The code in each cell of the first table. */
export const codeRowsIn = (text: string) => text.match(/^\| `.*/gm).map((line) => cells(line).map(code));

export const data = JSON.parse(blockIn(page, 'json'));

export const rows = [...page.matchAll(LIBRARY_TABLE)]
  .flatMap(([, body]) => body.trimEnd().split('\n').map(cells))
  .map(([library, template, replacement, output]) => ({
    library,
    template: code(template),
    replacement: code(replacement),
    output: run(code(output)),
  }));

export const rowOf = (library: string) => rows.find((row) => row.library === library);

export const optionsOf = (library: string) => run(rowOf(library).replacement);

/** Renders as a library's row says: its cell is the options of `render`, or else the whole call. */
export function migrated(library: string, source: string, values: unknown = data, extra = {}) {
  const { replacement } = rowOf(library);
  if (!replacement.startsWith('{')) return run(replacement, { source, data: values });
  return pipelet.render(source, values, { ...optionsOf(library), ...extra });
}

export function brokenLinks() {
  const anchor = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  return [...page.matchAll(/\]\(([\w.-]*)(?:#([\w-]+))?\)/g)]
    .filter(([, file, fragment]) => {
      if (file && !existsSync(new URL(file, docs))) return true;
      const headings = [...(file ? read(file) : page).matchAll(/^#+ (.*)/gm)];
      return fragment && !headings.some(([, heading]) => anchor(heading) === fragment);
    })
    .map(([link]) => link);
}
