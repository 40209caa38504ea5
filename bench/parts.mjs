// Where the bytes of a bundle go. Each part is bundled with the rules that all parts use, which are then subtracted.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const RULES = {
  'engine/options': 'resolveOptions',
  'values/read': 'read',
  'eval/nodes/operators': 'operate',
  'values/operators': 'holds',
  'values/parts': 'joinText',
  'values/sequence': 'sequenceOf',
  'eval/nodes/print': 'print, recover',
};

const PARTS = [
  [
    'Nodes, calls, partials and outputs',
    'all three',
    { 'engine/template': 'createTemplate', 'eval/compile/program': 'Program' },
  ],
  ['Validating a stored AST', '`runtime`', { 'ast/validate': 'validateAst' }],
  ['Lexer and parser', '`core`, `pipelet`', { 'parser/read': 'readTemplate' }],
  ['Standard functions and their fast paths', '`pipelet`', { 'stdlib/index': 'stdlib' }],
];

function bytesOf(modules) {
  const contents = Object.entries(modules)
    .map(([module, names]) => `export { ${names} } from './${module}';`)
    .join('\n');
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('../src', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

/** Gives each part's name, the entries that hold it, and its bytes. */
export function partSizes() {
  const shared = bytesOf(RULES);
  return [
    ['Errors, options, limits, the guarded read, operators and escaping', 'all three', shared],
    ...PARTS.map(([name, entries, modules]) => [name, entries, bytesOf({ ...RULES, ...modules }) - shared]),
  ];
}
