import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test('keys and data are typed as typing.ts expects', () => {
  const program = ts.createProgram([path('typing.ts')], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    paths: { pipelet: [path('../../src/index.ts')], 'pipelet/*': [path('../../src/*/index.ts')] },
  });
  const file = program.getSourceFile(path('typing.ts'));
  const errors = program.getSemanticDiagnostics(file).map(({ start, messageText }) => {
    return `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
  expect(errors).toEqual([]);
});
