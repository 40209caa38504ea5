import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EXPECTED, withApps } from './app';

const createApp = withApps();

/** Each builds `src/main.js` to `out/main.js`. OPTIONS stands for the plugin's. */
const BUILDS = {
  vite: `import { build } from 'vite';
    import pipelet from 'pipelet/plugin';
    const lib = { entry: 'src/main.js', formats: ['es'], fileName: 'main' };
    await build({ logLevel: 'warn', plugins: [pipelet.vite(OPTIONS)], build: { outDir: 'out', lib } });`,
  rollup: `import { rollup } from 'rollup';
    import pipelet from 'pipelet/plugin';
    const json = { name: 'json', transform: (code, id) => (id.endsWith('.json') ? 'export default ' + code : null) };
    const bundle = await rollup({ input: 'src/main.js', external: /^pipelet/, plugins: [json, pipelet.rollup(OPTIONS)] });
    await bundle.write({ dir: 'out' });`,
  esbuild: `import { build } from 'esbuild';
    import { esbuild as pipelet } from 'pipelet/plugin';
    await build({ entryPoints: ['src/main.js'], bundle: true, splitting: true, format: 'esm', outdir: 'out', plugins: [pipelet(OPTIONS)] });`,
  // From CommonJS, as webpack's configs mostly are.
  webpack: `import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    const plugins = [require('pipelet/plugin').webpack(OPTIONS)];
    const output = { path: process.cwd() + '/out', module: true, filename: '[name].js', chunkFilename: '[id].js' };
    const config = { mode: 'production', entry: './src/main.js', experiments: { outputModule: true }, output, plugins };
    require('webpack')(config, (error, stats) => {
      console.log(error ?? stats.toString({ all: false, errors: true, warnings: true }));
      process.exitCode = Number(!!error || stats.hasErrors());
    });`,
};

async function built(bundler, changes, options = {}) {
  const app = createApp({ ...changes, 'build.js': BUILDS[bundler].replace('OPTIONS', JSON.stringify(options)) });
  return { ...app, ...(await app.node('build.js')) };
}

describe.each(Object.keys(BUILDS))('%s', (bundler) => {
  test('builds an app that needs no parser and no eval, with a catalog in a chunk of its own', async () => {
    const { root, node, failed, output } = await built(bundler);
    expect([failed, output.trim()]).toEqual([false, '']);
    expect(await node('--disallow-code-generation-from-strings', 'out/main.js')).toEqual({
      failed: false,
      output: `${EXPECTED}\n`,
    });
    const read = (name) => readFileSync(join(root, 'out', name), 'utf8');
    expect(readdirSync(join(root, 'out')).map(read).join('')).not.toMatch(/never closed|\{\{ name/);
    expect(read('main.js')).not.toMatch(/Cze/);
  });

  test("fails on check's errors, at the catalog's line", async () => {
    const { failed, output } = await built(bundler, {
      'src/locales/en.json': '{\n  "bye": "Bye",\n  "hi": "Hi {{ name | shuot }}"\n}',
    });
    expect(failed).toBe(true);
    expect(output).toContain('en.json:3:23 hi: Unknown formatter "shuot". Did you mean "shout"?');
  });
});

test('a warning is shown, and fails a strict build', async () => {
  const changes = { 'src/note.txt': '{% if a %}' };
  expect(await built('esbuild', changes)).toMatchObject({
    failed: false,
    output: expect.stringContaining('note.txt:1:1'),
  });
  expect((await built('esbuild', changes, { strict: true })).failed).toBe(true);
});

test('options override the config file, and a wrong one is named', async () => {
  const app = await built('esbuild', {}, { currency: 'USD' });
  expect((await app.node('out/main.js')).output).toContain('$0.62');
  expect((await built('esbuild', {}, { curency: 'USD' })).output).toContain('Did you mean "currency"?');
});

test('a currency may wait for the render, and an unknown formatter is sent to "use"', async () => {
  const changes = {
    'pipelet.config.json': '{}',
    'src/main.js': "import a from './cart.txt'; console.log(a({ lines: [] }, { currency: 'USD' }));",
  };
  expect((await (await built('esbuild', changes)).node('out/main.js')).output).toBe('$0.00 (incl. VAT)\n');
  expect((await built('esbuild', { 'src/note.txt': '{{ a | frobnicate }}' })).output).toContain('"use" option');
});

test('only what include names is taken, and HTML is escaped', async () => {
  const main = "import a from './a.html'; import b from './cart.txt'; console.log(a({ x: '<' }), typeof b);";
  const app = await built(
    'esbuild',
    { 'src/main.js': main, 'src/a.html': '<b>{{ x }}</b>' },
    { include: ['src/**', '!**/*.txt'] },
  );
  expect((await app.node('out/main.js')).output).toBe('<b>&lt;</b> string\n');
});

const USAGE = `const t = createMessages({ en });
export const texts: string[] = [t('hi', { name: 'Ida' }), t('bye'), cart({ lines: [{ price: 1, quantity: 2 }] })];
// @ts-expect-error
t('hello');
// @ts-expect-error
t('hi', {});
// @ts-expect-error
cart({ lines: [{ price: 1 }] });`;
const usage = (cart, en) =>
  `import { createMessages } from 'pipelet/compiled';\nimport cart from '${cart}';\nimport en from '${en}';\n${USAGE}`;
const compilerOptions = {
  strict: true,
  noEmit: true,
  module: 'preserve',
  target: 'es2022',
  types: [],
  allowArbitraryExtensions: true,
};
const tsconfig = JSON.stringify({ compilerOptions, files: ['use.ts'] });

test('in a TypeScript project it writes declarations, which type the keys and the data', async () => {
  const app = await built('esbuild', {
    'tsconfig.json': tsconfig,
    'use.ts': usage('./src/cart.txt', './src/locales/en.json'),
  });
  expect(await app.node(app.tsc)).toEqual({ failed: false, output: '' });
  expect(existsSync(join((await built('esbuild')).root, 'src/cart.txt.d.ts'))).toBe(false);
});

describe('pipelet compile --format js', () => {
  test('writes modules that run, and declarations that type them', async () => {
    const app = createApp({ 'tsconfig.json': tsconfig, 'use.ts': usage('./build/cart.txt.js', './build/en.js') });
    const main = readFileSync(join(app.root, 'src/main.js'), 'utf8')
      .replace(/import languages.*/, "const languages = ['en', 'pl'];")
      .replace(/\.\/locales\/(\w+)\.\w+/g, './build/$1.js')
      .replace('./cart.txt', './build/cart.txt.js');
    app.write('main.js', main);
    for (const input of [['src/cart.txt'], ['src/locales', '!**/languages.json']])
      expect(await app.pipelet('compile', ...input, '--format', 'js', '--out', 'build')).toEqual({
        failed: false,
        output: '',
      });
    expect(readdirSync(join(app.root, 'build')).sort()).toEqual([
      'cart.txt.d.ts',
      'cart.txt.js',
      'en.d.ts',
      'en.js',
      'pl.d.ts',
      'pl.js',
    ]);
    expect(readFileSync(join(app.root, 'build/en.js'), 'utf8')).not.toContain(app.root);
    expect((await app.node('main.js')).output).toBe(`${EXPECTED}\n`);
    expect(await app.node(app.tsc)).toEqual({ failed: false, output: '' });
  });

  test('tells of every file at fault, at its line, and writes nothing', async () => {
    const app = createApp({ 'src/locales/pl.yaml': 'a: b\nhi: "{{ a | uper }}"\n', 'src/note.txt': '\n{{ a + }}' });
    const { failed, output } = await app.pipelet(
      'compile',
      'src/cart.txt',
      'src/locales/*.yaml',
      '--format',
      'js',
      '--out',
      'build',
    );
    expect([failed, existsSync(join(app.root, 'build'))]).toEqual([true, false]);
    expect(output).toContain('note.txt:2:8');
    expect(output).toContain('pl.yaml:2:13');
  });

  test('prints one module, or writes it under the name given', async () => {
    const app = createApp();
    expect((await app.pipelet('compile', 'src/cart.txt', '--format', 'js')).output).toContain('export default');
    expect((await app.pipelet('compile', 'src/locales', '--format', 'js')).output).toContain('--out');
    await app.pipelet('compile', 'src/cart.txt', '--format', 'js', '--out', 'build/a.mjs');
    expect(readdirSync(join(app.root, 'build')).sort()).toEqual(['a.d.mts', 'a.mjs']);
  });
});
