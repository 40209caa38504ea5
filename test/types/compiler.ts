import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url)).replaceAll('\\', '/');

/** The package and the standard library are parsed once for all checks. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** Type-checks lines of code against the package's source. Gives each line's errors, and a type alias's members. */
export function typeCheck(header: string, lines: string[]) {
  const fileName = path('./generated.ts');
  const options: ts.CompilerOptions = {
    strict: true,
    noErrorTruncation: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es2023.d.ts'],
    types: [],
    paths: { pipelet: [path('../../src/index.ts')], 'pipelet/syntax': [path('../../src/syntax/index.ts')] },
  };
  const text = [header.replaceAll('\n', ' '), ...lines].join('\n');
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) => {
    if (name === fileName) return ts.createSourceFile(name, text, version);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([fileName], options, host);
  const file = program.getSourceFile(fileName) as ts.SourceFile;
  const checker = program.getTypeChecker();

  const errors: string[][] = lines.map(() => []);
  for (const { start = 0, messageText } of [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]) {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    const line = errors[file.getLineAndCharacterOfPosition(start).line - 1];
    if (!line) throw new Error(`In the header: ${message}`);
    line.push(message);
  }

  const aliases = new Map(file.statements.filter(ts.isTypeAliasDeclaration).map((node) => [node.name.text, node]));
  const members = (alias: string): string[] => {
    const type = checker.getTypeAtLocation((aliases.get(alias) as ts.TypeAliasDeclaration).name);
    const all = type.isUnion() ? type.types : type.flags & ts.TypeFlags.Never ? [] : [type];
    return all.map((member) => (member.isStringLiteral() ? member.value : checker.typeToString(member)));
  };
  return { errors, members };
}
