import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { entries } from './scripts/entries.mjs';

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

/** Cleaning after the build, not before, keeps dist usable meanwhile, and whole if the build fails. */
function removeStaleFilesOnExit(folder: string): void {
  const stamp = (file: string) => statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const files = names.filter((name) => withTypes || !/\.d\.c?ts$/.test(name)).map((name) => join(folder, name));
  const before = files.map(stamp);
  process.once('exit', (code) => {
    if (code) return;
    for (const [index, file] of files.entries()) {
      if (stamp(file) === before[index]) rmSync(file, { force: true, recursive: true });
    }
  });
}

// Not minified: users' bundlers need the PURE annotations.
const shared: Options = { target: 'es2022', splitting: true, removeNodeProtocol: false };

export default defineConfig(({ outDir }) => {
  if (!outDir) removeStaleFilesOnExit('dist');
  const dts = withTypes && { entry: entries };
  return [
    { ...shared, dts, format: 'esm', entry: { ...entries, cli: 'src/cli/main.ts' } },
    { ...shared, dts, format: 'cjs', entry: entries, noExternal: BUNDLED, plugins: [licences] },
  ];
});
