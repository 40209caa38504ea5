import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { builtName, entries as subpaths } from './scripts/entries.mjs';

const entries = Object.fromEntries(Object.entries(subpaths).map(([subpath, file]) => [builtName(subpath), file]));

/** `SKIP_TYPES=1 npm run build` leaves out the declarations, which take most of the time. */
const withTypes = !process.env.SKIP_TYPES;

/** These ship as ESM only, which `require` cannot load before Node 20.19, so the CommonJS build holds a copy. */
const BUNDLED = ['@formatjs/icu-messageformat-parser', '@formatjs/icu-skeleton-parser'];

const licences: NonNullable<Options['plugins']>[number] = {
  name: 'licences',
  renderChunk(code) {
    const notices = BUNDLED.filter((name) => code.includes(`// node_modules/${name}/`)).map(
      (name) => `/*! Includes ${name}:\n\n${readFileSync(`node_modules/${name}/LICENSE.md`, 'utf8')}*/\n`,
    );
    return notices.length ? { code: `${code}\n${notices.join('')}` } : undefined;
  },
};

/** No chunk has side effects, so importing one for them only loads code in vain and makes bundlers warn. */
const noBareImports: NonNullable<Options['plugins']>[number] = {
  name: 'no-bare-imports',
  renderChunk: (code) => ({ code: code.replace(/^import "\.\/chunk-\w+\.js";\n/gm, '') }),
};

/**
 * The CommonJS build puts its helpers before an entry's "use client", where it is no directive. That happens after
 * every plugin's `renderChunk`, so the file is mended once it is written.
 */
const clientDirective: NonNullable<Options['plugins']>[number] = {
  name: 'client-directive',
  buildEnd({ writtenFiles }) {
    for (const { name } of writtenFiles.filter(({ name }) => name.endsWith(`${builtName('react/client')}.cjs`)))
      writeFileSync(name, `"use client";${readFileSync(name, 'utf8').replace(/"use client";/, '')}`);
  },
};

/** esbuild fills in a module's namespace with a bare call, which would keep all of that module in every user's bundle. */
const pureNamespaces: NonNullable<Options['plugins']>[number] = {
  name: 'pure-namespaces',
  renderChunk: (code) => ({
    code: code.replace(
      /^var (\w+_exports) = \{\};\n(__export\(\1, \{\n[\s\S]*?^\}\);)/gm,
      'var $1 = /* @__PURE__ */ (() => {\nconst $1 = {};\n$2\nreturn $1;\n})();',
    ),
  }),
};

const stamp = (file: string) => statSync(file, { throwIfNoEntry: false })?.mtimeMs;

const filesIn = (folder: string) => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []);

/** The two formats' declarations differ only in the extensions that they import, and bundling them is slow. */
function copyDeclarationsForCommonJs(files: string[]): void {
  for (const file of files.filter((name) => name.endsWith('.d.ts'))) {
    const text = readFileSync(file, 'utf8').replace(/(['"]\.\/[\w.-]+)\.js(?=['"])/g, '$1.cjs');
    writeFileSync(file.replace(/ts$/, 'cts'), text);
  }
}

/**
 * Cleaning after the build, not before, keeps the folder usable meanwhile. It waits for the exit because tsup has no
 * hook that runs after the declarations.
 */
function finishOnExit(folder: string): void {
  const before = new Map(filesIn(folder).map((file) => [file, stamp(file)]));
  const isStale = (file: string) => stamp(file) === before.get(file);
  process.once('exit', (code) => {
    if (code) return;
    copyDeclarationsForCommonJs(filesIn(folder).filter((file) => !isStale(file)));
    // Any other folder may hold files that are not ours.
    if (folder !== 'dist') return;
    for (const file of filesIn(folder).filter(isStale)) {
      if (withTypes || !/\.d\.c?ts$/.test(file)) rmSync(file, { force: true, recursive: true });
    }
  });
}

/**
 * Runs the compiler once, and gives each entry's declaration file. Given the sources, the declaration bundler would
 * start a compiler for each entry's folder, and take several times as long. `npm run lint` checks the types.
 */
function emitDeclarations(): Record<string, string> {
  const folder = mkdtempSync(join(tmpdir(), 'pipelet-types-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly', '--rootDir', '.'];
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, '--outDir', folder], {
    stdio: 'inherit',
  });
  return Object.fromEntries(
    Object.entries(entries).map(([name, file]) => [name, join(folder, file.replace(/\.ts$/, '.d.ts'))]),
  );
}

// Not minified: users' bundlers need the PURE annotations.
const shared: Options = { target: 'es2022', splitting: true, removeNodeProtocol: false };

export default defineConfig(({ outDir = 'dist' }) => {
  finishOnExit(outDir);
  const dts = withTypes && { entry: emitDeclarations() };
  const { plugin, ...others } = entries;
  const commonJs: Options = { ...shared, format: 'cjs', noExternal: BUNDLED, plugins: [licences, clientDirective] };
  return [
    {
      ...shared,
      format: 'esm',
      entry: { ...entries, cli: 'src/cli/main.ts' },
      dts,
      plugins: [noBareImports, pureNamespaces],
    },
    { ...commonJs, entry: others },
    // Splitting would turn `import()` into `require`, which cannot load the user's ES modules.
    { ...commonJs, entry: { plugin }, splitting: false },
  ];
});
