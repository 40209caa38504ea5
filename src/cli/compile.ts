// `pipelet compile`: which file each template and catalog becomes, and writing them.
import { type Command, Option } from 'commander';
import { engineOptions, filesOf } from '../config/options';
import { MISSING_POLICIES, type Settings } from '../config/settings';
import { fail, TemplateError } from '../diagnostics/error';
import { FileErrors, fileError, throwAll } from '../node/errors';
import type { Match } from '../node/glob';
import { endsLikeFolder, joinPath, statOf } from '../node/paths';
import { type Output, writeFiles } from '../node/write';
import { catalogNameFor } from '../project/catalog/names';
import { moduleOf } from '../project/modules';
import { findSources } from '../project/sources';
import { storedOf } from '../project/stored';
import { addEngineFlags, escapeFlag } from './options';
import type { Reporter } from './report';

interface CompileFlags extends Settings {
  out?: string;
}

const EXAMPLES = `
Examples:
  pipelet compile cart.txt --format js --out build
  pipelet compile locales --format js --out build --use ./formatters.js
  pipelet compile mail.html > mail.json
  pipelet compile locales --syntax icu --out build/locales`;

const MODULE_ENDING = /\.(m?)js$/;

const jsonOf = (stored: unknown) => `${JSON.stringify(stored)}\n`;

/** Goes through all the files, so that one run tells of every error. */
async function forEach<Made>(matches: readonly Match[], make: (match: Match) => Promise<Made>): Promise<Made[]> {
  const made: Made[] = [];
  const errors: TemplateError[] = [];
  for (const match of matches) {
    try {
      made.push(await make(match));
    } catch (thrown) {
      if (!(thrown instanceof TemplateError)) throw thrown;
      errors.push(...(thrown instanceof FileErrors ? thrown.errors : [thrown]));
    }
  }
  throwAll(errors);
  return made;
}

async function print(matches: readonly Match[], isSingle: boolean, flags: CompileFlags, { warn }: Reporter) {
  if (flags.format === 'js') {
    if (!isSingle) fail('bad-option', 'Each file becomes a module of its own. Name a folder with --out.');
    return (await moduleOf(matches[0] as Match, flags, { output: 'stdout', warn })).code;
  }
  const byName = new Map<string, object>();
  await forEach(matches, async (match) => {
    if (byName.has(match.relative)) throw fileError(match.path, 'bad-option', 'Another file has this name too.');
    byName.set(match.relative, await storedOf(match, flags, warn));
  });
  return jsonOf(isSingle ? [...byName.values()][0] : Object.fromEntries(byName));
}

/** These shape a module, and an AST has no place for them. The config file may have them for other commands. */
const MODULE_FLAGS = ['--currency', '--time-zone', '--missing', '--partials', '--fast-paths'];

function refuseModuleFlags(command: Command): void {
  const typed = command.options.find(
    (option) =>
      MODULE_FLAGS.includes(option.long ?? '') && command.getOptionValueSource(option.attributeName()) === 'cli',
  );
  if (typed) fail('bad-option', `An AST cannot hold ${typed.long}. Add --format js, or give "load" that option.`);
}

async function compile(patterns: string[], flags: CompileFlags, reporter: Reporter): Promise<void> {
  const { format = 'json' } = flags;
  const { warn } = reporter;
  const out = flags.out === '-' ? undefined : flags.out;
  if (out === '') fail('bad-option', '--out is empty. Name a file or a folder.');
  const matches = await findSources(patterns, flags, warn);
  // Once, before the files, so that a bad flag is not told for each of them.
  await engineOptions(flags);
  const isSingle = patterns.length === 1 && matches[0]?.path === patterns[0];
  if (out === undefined) return void process.stdout.write(await print(matches, isSingle, flags, reporter));

  const isFolder = statOf(out)?.isDirectory() ?? endsLikeFolder(out);
  // A module has its declarations beside it, so only a module's name means a file.
  const isOneFile = isSingle && !isFolder && (format === 'json' || MODULE_ENDING.test(out));
  if (!isOneFile && !isFolder && statOf(out))
    throw fileError(out, 'bad-option', 'This is a file, but a glob or several files need a folder for --out.');
  const inputs = await filesOf(flags);
  const outputs = await forEach(matches, async (match): Promise<Output[]> => {
    const stem = catalogNameFor(match.path, flags) ? match.relative.replace(/\.\w+$/, '') : match.relative;
    const path = isOneFile ? out : joinPath(out, `${stem}.${format}`);
    const source = match.path;
    if (format === 'json') return [{ path, source, content: jsonOf(await storedOf(match, flags, warn)) }];
    const { code, types } = await moduleOf(match, flags, { output: path, warn, onRead: (file) => inputs.push(file) });
    return [
      { path, source, content: code },
      { path: path.replace(MODULE_ENDING, '.d.$1ts'), source, content: types },
    ];
  });
  await writeFiles(outputs.flat(), { inputs });
}

export function addCompileCommand(program: Command, reporter: Reporter): void {
  const command = program
    .command('compile')
    .description('write templates and catalogs as ES modules, or as ASTs for pipelet/runtime')
    .argument('<files...>', 'templates, catalogs, folders or quoted globs; "!glob" leaves files out')
    .option('-o, --out <path>', 'the file or folder to write, in place of stdout')
    .addOption(new Option('--format <name>', 'js for modules; json, the default, for ASTs').choices(['json', 'js']))
    .option('--catalog', 'read every JSON and YAML file as a catalog')
    .option('--no-catalog', 'undo "catalog" in the config file')
    .addOption(escapeFlag());
  addEngineFlags(command)
    .option('--currency <code>', "a module's default currency")
    .option('--time-zone <zone>', "a module's default time zone")
    .addOption(new Option('--missing <policy>', 'what a module prints for a missing value').choices(MISSING_POLICIES))
    .option('--partials <folder>', "where a module's partials are, if not in the template's folder")
    .option('--fast-paths', 'make modules format faster, and larger')
    .option('--no-fast-paths', 'undo "fastPaths" in the config file')
    .addHelpText('after', EXAMPLES)
    .action((patterns: string[], flags: CompileFlags) => {
      if (flags.format !== 'js') refuseModuleFlags(command);
      return compile(patterns, flags, reporter);
    });
}
