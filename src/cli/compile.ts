import { join, sep } from 'node:path';
import { type Command, Option } from 'commander';
import type { Ast } from '../ast/nodes';
import { fail, TemplateError } from '../diagnostics/error';
import type { Options } from '../engine/options';
import { parse } from '../index';
import { fileError, throwAll, type Warn } from '../node/errors';
import { escapeFor } from '../node/escape';
import { findFiles, type Match } from '../node/glob';
import { statOf } from '../node/paths';
import { readText } from '../node/read';
import { type Output, writeFiles } from '../node/write';
import { assumedCatalogName, type CatalogName, catalogNameOf } from '../project/catalog/names';
import { errorInFile, readCatalog } from '../project/catalog/read';
import type { EscapeMode } from '../values/escape';
import { documentFormat } from './data/read';
import { addEngineFlags, type EngineFlags, engineOptions } from './options';
import type { Reporter } from './report';

interface CompileFlags extends EngineFlags {
  out?: string;
  catalog?: boolean;
  escape?: EscapeMode | 'none';
}

const EXAMPLES = `
Examples:
  pipelet compile mail.html > mail.json
  pipelet compile 'mail/*.html' --out build/mail
  pipelet compile locales --syntax icu --out build/locales`;

/** Parses files, and keeps the errors of all of them. */
class Compilation {
  readonly errors: TemplateError[] = [];

  constructor(
    private readonly flags: CompileFlags,
    private readonly options: Options,
    private readonly warn: Warn,
  ) {}

  /** The AST of a template, or the ASTs of a catalog by key, and the name of the file to hold it. */
  async file({ path, relative }: Match): Promise<{ stored: unknown; name: string } | undefined> {
    const isForced = this.flags.catalog && documentFormat(path);
    const catalog = isForced ? assumedCatalogName(path, this.flags.locale) : catalogNameOf(path);
    try {
      if (catalog) return { stored: await this.catalog(catalog), name: relative.replace(/\.\w+$/, '.json') };
      const ast = this.ast(readText(path, this.warn), path, escapeFor(path));
      // The path on the machine that built it is no business of the app's.
      return { stored: { ...ast, name: relative }, name: `${relative}.json` };
    } catch (thrown) {
      if (!(thrown instanceof TemplateError)) throw thrown;
      this.errors.push(thrown);
      return undefined;
    }
  }

  /** The escaping is stored, because `load` cannot tell that a template was an HTML file. */
  private ast(source: string, name?: string, usual?: EscapeMode): Ast {
    const ast = parse(source, { ...this.options, name });
    const { escape: ofSyntax, ...defaults } = ast.defaults ?? {};
    const mode = this.flags.escape ?? usual ?? ofSyntax;
    return mode ? { ...ast, defaults: mode === 'none' ? defaults : { ...defaults, escape: mode } } : ast;
  }

  private async catalog(name: CatalogName): Promise<Record<string, Ast>> {
    const catalog = await readCatalog(name, this.warn);
    const entries: [string, Ast][] = [];
    for (const message of catalog.messages.values()) {
      try {
        entries.push([message.key, this.ast(message.source)]);
      } catch (thrown) {
        if (!(thrown instanceof TemplateError)) throw thrown;
        this.errors.push(errorInFile(catalog, message, thrown));
      }
    }
    return Object.fromEntries(entries);
  }
}

const jsonOf = (stored: unknown) => `${JSON.stringify(stored)}\n`;

async function compile(patterns: string[], flags: CompileFlags, reporter: Reporter): Promise<void> {
  const out = flags.out === '-' ? undefined : flags.out;
  if (out === '') fail('bad-option', '--out is empty. Name a file or a folder.');
  const matches = await findFiles(patterns);
  const isSingle = patterns.length === 1 && matches[0]?.path === patterns[0];
  const isFolder = out !== undefined && (statOf(out)?.isDirectory() ?? (out.endsWith('/') || out.endsWith(sep)));
  if (out !== undefined && !isSingle && statOf(out) && !isFolder)
    throw fileError(out, 'bad-option', 'This is a file, but a glob or several files need a folder for --out.');

  const compilation = new Compilation(flags, await engineOptions(flags), reporter.warn);
  const outputs: Output[] = [];
  const byName = new Map<string, unknown>();
  for (const match of matches) {
    const { stored, name } = (await compilation.file(match)) ?? {};
    if (name === undefined) continue;
    if (out !== undefined)
      outputs.push({
        path: isSingle && !isFolder ? out : join(out, name),
        content: jsonOf(stored),
        source: match.path,
      });
    else if (byName.has(match.relative)) throw fileError(match.path, 'bad-option', 'Another file has this name too.');
    else byName.set(match.relative, stored);
  }
  throwAll(compilation.errors);
  if (out !== undefined) await writeFiles(outputs, { inputs: flags.use });
  else process.stdout.write(jsonOf(isSingle ? [...byName.values()][0] : Object.fromEntries(byName)));
}

export function addCompileCommand(program: Command, reporter: Reporter): void {
  const modes = ['html', 'json', 'url', 'shell', 'csv', 'none'];
  const command = program
    .command('compile')
    .description('write templates and catalogs as ASTs, for pipelet/runtime')
    .argument('<files...>', 'templates, catalogs, folders or quoted globs; "!glob" leaves files out')
    .option('-o, --out <path>', 'the file or folder to write, in place of stdout')
    .option('--catalog', 'read every JSON and YAML file as a catalog')
    .addOption(new Option('--escape <mode>', "how values are escaped, if not by the file's extension").choices(modes));
  addEngineFlags(command)
    .addHelpText('after', EXAMPLES)
    .action((patterns: string[], flags: CompileFlags) => compile(patterns, flags, reporter));
}
