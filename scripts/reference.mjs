// Makes docs/functions.md from the doc comments in src/stdlib. Usage: npm run generate
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const SUBJECTS = {
  Plurals: ['plurals'],
  Numbers: ['numbers'],
  Dates: ['dates', 'date-math', 'duration'],
  Ranges: ['ranges'],
  Text: ['words', 'text', 'names'],
  Math: ['math'],
  Lists: ['lists', 'selecting', 'ordering', 'joining'],
  General: ['general', 'json'],
};

const INTRODUCTION = `# Functions

The standard library. \`x | f:a\` is \`f(x, a)\`, so each function works in a pipe and in a call.
[Numbers and dates](formatting.md) has the rules that the locale-aware ones share.

- A missing argument makes the result missing, and nothing is called. \`default\` and \`required\` are the exceptions.
- A piped \`null\` stays \`null\`, and prints as nothing. \`default\`, \`required\`, \`concat\`, \`select\` and \`json\` handle it.
- Numbers may be numbers, BigInts, decimal strings or Decimal objects. [Arithmetic is exact](language.md#arithmetic), apart
  from \`sqrt\`, \`log\` and fractional powers. No result is \`-0\` or \`NaN\`.

The examples use \`en-US\` and UTC, on 1 March 2026 at noon. \`npm run generate\` writes this page from the source.
`;

const DOCUMENTED = /\/\*\*\n((?: \*.*\n)+?) \*\/\n(?:export )?const (\w+)/g;

function functionsIn(file) {
  const source = readFileSync(new URL(`../src/stdlib/${file}.ts`, import.meta.url), 'utf8');
  return Array.from(source.matchAll(DOCUMENTED), ([, comment, local]) => {
    const [description, ...examples] = comment.replace(/^ \* ?/gm, '').split('@example ');
    const name = new RegExp(`export \\{ ${local} as (\\w+)`).exec(source)?.[1] ?? local;
    return { name, description: description.trim(), examples: examples.map((example) => example.trim().split(' → ')) };
  }).filter(({ examples }) => examples.length);
}

/** Each subject with its functions, each with a name, a description and `[template, output]` examples. */
export function documentedFunctions() {
  return Object.entries(SUBJECTS).map(([subject, files]) => [subject, files.flatMap(functionsIn)]);
}

export function referencePage() {
  const subjects = documentedFunctions();
  const link = ({ name }) => `[${name}](#${name.toLowerCase()})`;
  const index = subjects.map(([subject, functions]) => `| ${subject} | ${functions.map(link).join(', ')} |`);
  const entry = ({ name, description, examples }) => {
    const width = Math.max(...examples.map(([template]) => template.length));
    const lines = examples.map(([template, output]) => `${template.padEnd(width)}  →  ${output}`);
    return `### ${name}\n\n${description}\n\n\`\`\`text\n${lines.join('\n')}\n\`\`\`\n`;
  };
  const sections = subjects.map(([subject, functions]) => `## ${subject}\n\n${functions.map(entry).join('\n')}`);
  return [INTRODUCTION, `| Subject | Functions |\n|---|---|\n${index.join('\n')}\n`, ...sections].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync('docs/functions.md', referencePage());
