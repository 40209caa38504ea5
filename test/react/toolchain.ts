import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';
import { entries } from '../../scripts/entries.mjs';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The package's public names, as paths of its source. */
export const alias = Object.fromEntries(
  Object.entries(entries).map(([name, file]) => [name === 'index' ? 'pipelet' : `pipelet/${name}`, root + file]),
);

/** Bundles a module as an application's bundler would. Its imports are relative to the repository. */
export async function bundle(contents, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root, loader: 'jsx' },
    absWorkingDir: root,
    alias,
    bundle: true,
    jsx: 'automatic',
    logLevel: 'silent',
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

/** What a strict compiler finds in one file. */
export function typeErrors(file) {
  const program = ts.createProgram([root + file], {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.ReactJSX,
    paths: Object.fromEntries(Object.entries(alias).map(([name, path]) => [name, [path]])),
  });
  const source = program.getSourceFile(root + file);
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start, messageText }) =>
      `${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  );
}
