import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import ts from 'typescript';
import { builtName, entries as subpaths } from './scripts/entries.mjs';

const entries = Object.fromEntries(Object.entries(subpaths).map(([subpath, file]) => [builtName(subpath), file]));

/** `SKIP_TYPES=1 npm run build` leaves out the declarations, which take most of the time. */
const withTypes = !process.env.SKIP_TYPES;

/** These ship as ESM only, which `require` cannot load before Node 20.19, so the CommonJS build holds a copy. */
const BUNDLED = ['@formatjs/icu-messageformat-parser', '@formatjs/icu-skeleton-parser'];

const licences: NonNullable<Options['plugins']>[number] = {
  name: 'licences',
  renderChunk(code) {
    const notices = BUNDLED.filter((name) => code.includes(`node_modules/${name}/`)).map(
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

/** Whether a name stands for its value here, so that a number can take its place. */
function isOperand(name: ts.Identifier, parent: ts.Node): boolean {
  const isLabel =
    ('name' in parent && parent.name === name) || ('propertyName' in parent && parent.propertyName === name);
  return !isLabel && !ts.isPropertyAccessExpression(parent);
}

/**
 * Bundling turns each `const` into a `var`, which users' minifiers keep, so a named number is written out where it is
 * used, as TypeScript writes a `const enum`. No inner name hides one: esbuild renames those.
 */
const inlineNumbers: NonNullable<Options['plugins']>[number] = {
  name: 'inline-numbers',
  renderChunk(code) {
    const declarations = code.matchAll(/^var ([A-Z][A-Z\d_]+) = (\d[\d.e]*n?);$/gm);
    const numbers = new Map(Array.from(declarations, ([, name, digits]) => [name, digits]));
    if (!numbers.size) return undefined;
    let inlined = '';
    let copied = 0;
    const visit = (parent: ts.Node): void =>
      parent.forEachChild((node) => {
        if (!ts.isIdentifier(node) || !numbers.has(node.text) || !isOperand(node, parent)) return visit(node);
        inlined += `${code.slice(copied, node.end - node.text.length)}${numbers.get(node.text)} /* ${node.text} */`;
        copied = node.end;
      });
    visit(ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest));
    return { code: inlined + code.slice(copied) };
  },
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

/** esbuild lists a CommonJS file's exports for tools that only read it, but leaves these two out. */
const ANNOUNCE_DEFAULT = '0 && (exports.__esModule = exports.default = true);';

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
      plugins: [noBareImports, pureNamespaces, inlineNumbers],
    },
    { ...commonJs, entry: others },
    // Splitting would turn `import()` into `require`, which cannot load the user's ES modules.
    { ...commonJs, entry: { plugin }, splitting: false, footer: { js: ANNOUNCE_DEFAULT } },
  ];
});
