import { execFileSync } from 'node:child_process';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { builtName, entries } from '../../scripts/entries.mjs';

const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** Each export of the built declarations, with its type or its members. */
function declaredExports() {
  const fileOf = (name) => `dist/${builtName(name)}.d.ts`;
  const program = ts.createProgram(Object.keys(entries).map(fileOf), {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  });
  const checker = program.getTypeChecker();
  // The bundler numbers names that collide, and the compiler numbers symbols.
  const stable = (text) => text.replace(/\$\d+\b|@\d+\b/g, '').replace(/import\(".*?"\)\./g, '');
  const typeOf = (symbol) => {
    const type = checker.getTypeOfSymbol(symbol);
    const calls = type.getCallSignatures().map(({ declaration }) => declaration.getText().replace(/\s+/g, ' '));
    return calls.join(' & ') || checker.typeToString(type, undefined, FORMAT);
  };
  return Object.keys(entries).flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)))).flatMap((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const name = `${entry} ${alias.name}`;
      const hasMembers = symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
      const members =
        hasMembers && entry !== 'core' ? checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)) : [];
      const own = symbol.flags & ts.SymbolFlags.Value && alias.name !== 'stdlib' ? `${name}: ${typeOf(symbol)}` : name;
      return [own, ...members.map((member) => `${name}.${member.name}: ${typeOf(member)}`)].map(stable);
    }),
  );
}

function commandLineFlags() {
  return ['render', 'check', 'types', 'compile'].flatMap((command) => {
    const help = execFileSync(process.execPath, ['dist/cli.js', command, '--help'], { encoding: 'utf8' });
    return help.match(/(?<=^ {2})(-\w, )?--[\w-]+( <.*?>)?/gm).map((flag) => `pipelet ${command} ${flag}`);
  });
}

test('the public API is what was released', async () => {
  await expect(`${[...declaredExports().sort(), ...commandLineFlags()].join('\n')}\n`).toMatchFileSnapshot(
    'api.snapshot.txt',
  );
});

test('the declarations have no any', () => {
  const program = ts.createProgram(
    Object.keys(entries).map((name) => `dist/${builtName(name)}.d.ts`),
    { module: ts.ModuleKind.NodeNext },
  );
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('node_modules'));
  expect(ours.filter(hasAny).map(({ fileName }) => fileName)).toEqual([]);
});

test.each([
  ['compile', 'index', /^(check|text|syntax|eval\/async|ast\/validate)/],
  ['render', 'core', /^(check|text|syntax|eval\/async|stdlib)/],
  ['load', 'runtime', /^(check|text|syntax|eval\/async|stdlib|parser|lexer)/],
  ['upper', 'stdlib', /^(eval|stdlib\/(?!words|define))/],
])('a bundle of %s from %s holds nothing that it does not need', async (name, entry, unwanted) => {
  // The source tells which files are kept; the built package must shake as well as the source does.
  const bundled = async (file) =>
    build({
      stdin: { contents: `export { ${name} } from './${file}'`, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
      logLevel: 'error',
    });
  const [fromSource, fromDist] = await Promise.all([entries[entry], `dist/${entry}.js`].map(bundled));
  const [{ inputs }] = Object.values(fromSource.metafile.outputs);
  const kept = Object.keys(inputs)
    .filter((file) => inputs[file].bytesInOutput)
    .map((file) => file.replace('src/', ''));
  expect(kept.filter((file) => unwanted.test(file))).toEqual([]);
  expect(fromDist.outputFiles[0].text.length).toBeLessThan(1.05 * fromSource.outputFiles[0].text.length);
});
