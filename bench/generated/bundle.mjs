// Bundles as an app's production build does, from the built package.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('../../', import.meta.url));

/** A page's catalog is written outside the package, where its name would not be found. */
const BUILT = Object.fromEntries(
  ['pipelet/compiled/v1', 'pipelet/compiled', 'pipelet/stdlib'].map((name) => [
    name,
    fileURLToPath(import.meta.resolve(name)),
  ]),
);

export const gzipped = (text) => gzipSync(text, { level: 9 }).length;

/** `options` go to esbuild. React is left out of every contender. */
export function bundle(contents, { external = [], ...options } = {}) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    alias: external.includes('pipelet') ? {} : BUILT,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    external: ['react', ...external],
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}
