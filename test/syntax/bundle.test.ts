import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const READERS = ['i18next', 'mustache', 'runty', 'shell', 'placeholders', 'pipes', 'icu'];

/** The files that leave any code in a bundle of one export. */
async function filesOf(name) {
  const { metafile } = await build({
    stdin: {
      contents: `export { ${name} } from './src/syntax/${name === 'icu' ? 'icu/' : ''}index.ts';`,
      resolveDir: root,
    },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
    // Without the package's "sideEffects" flag to lean on, a built entry must shake by its own annotations.
    plugins: [
      {
        name: 'assume-side-effects',
        setup(bundler) {
          bundler.onResolve({ filter: /^\./ }, async ({ path, kind, resolveDir, pluginData }) => {
            if (pluginData) return undefined;
            const resolved = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
            return { path: resolved.path, sideEffects: true };
          });
        },
      },
    ],
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file);
}

test.each(READERS)('a bundle of %s holds no other reader and no native parser', async (name) => {
  const files = await filesOf(name);
  expect(READERS.filter((reader) => files.some((file) => file.startsWith(`src/syntax/${reader}`)))).toEqual([name]);
  expect(files.filter((file) => /^src\/(lexer|parser|engine)\//.test(file))).toEqual([]);
  expect(files.some((file) => file.includes('node_modules'))).toBe(name === 'icu');
});
