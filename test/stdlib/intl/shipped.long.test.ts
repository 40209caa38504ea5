import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

/** The files of which something is left in a bundle of these exports. */
function filesIn(names, file) {
  const { metafile } = buildSync({
    stdin: { contents: `export { ${names} } from './src/stdlib/intl/${file}';`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput);
}

const FAST = /\/(fast-number|date-tools|zone|plural-rules|number-format)\.ts/;
const RESOLVING = /\/(tables|suggest|cache|options|number-options|date-options)\.ts/;

test('a page with a number, a plural and a styled date has no checks, patterns or fast paths', () => {
  const files = filesIn('formatNumbers, plainNumbers, plainCounter, formatDates, plainDates', 'shipped');
  expect(files).toContain('src/stdlib/intl/plain-date.ts');
  expect(files.filter((path) => FAST.test(path) || RESOLVING.test(path) || /pattern|fast-date/.test(path))).toEqual([]);
});

test('the whole functions for arguments from the data have no fast paths', () => {
  const files = filesIn('plainCurrency, plainDate, plainRelative', 'plain-functions');
  expect(files).toContain('src/stdlib/intl/number-options.ts');
  expect(files.filter((path) => FAST.test(path))).toEqual([]);
});
