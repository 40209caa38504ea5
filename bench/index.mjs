// Usage: npm run bench -- [section…] [--catalogs <folder of ICU catalogs>] [--write]
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { sections } from './sections.mjs';

/** `memory` and `hostile` take many minutes, so they run only when named. */
const USUAL = ['speed', 'entries', 'generated', 'editor', 'growth', 'size', 'files', 'types'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { catalogs: { type: 'string' }, write: { type: 'boolean' } },
});

function write(place, text) {
  if (place.endsWith('.svg')) return writeFileSync(`docs/${place}`, text);
  const page = place.endsWith('-headline') ? 'README.md' : 'docs/performance.md';
  const marked = new RegExp(`(<!-- ${place} -->)[^]*(<!-- /${place} -->)`);
  const before = readFileSync(page, 'utf8');
  if (!marked.test(before)) throw new Error(`${page} has no place for ${place}.`);
  writeFileSync(
    page,
    before.replace(marked, (_, open, close) => `${open}\n${text}\n${close}`),
  );
}

for (const name of positionals.length ? positionals : USUAL) {
  if (!Object.hasOwn(sections, name))
    throw new Error(`Unknown section "${name}". Choose from ${Object.keys(sections).join(', ')}.`);
  const results = await sections[name](values);
  console.log(`\n${results[name]}`);
  if (values.write) for (const [place, text] of Object.entries(results)) write(place, text);
}
