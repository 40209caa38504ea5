import type { Command } from 'commander';
import { typesOf } from '../catalogs/types';
import { engineOptions, filesOf } from '../config/options';
import type { Settings } from '../config/settings';
import { fail, quote } from '../diagnostics/error';
import { documentFormat } from '../node/documents/read';
import { fileError, throwAll } from '../node/errors';
import { writeFiles } from '../node/write';
import { assumedCatalogName, type CatalogName } from '../project/catalog/names';
import { type CatalogFile, readCatalog } from '../project/catalog/read';
import { findSources } from '../project/sources';
import { asLocale } from '../values/locale';
import { addEngineFlags } from './options';
import type { Reporter } from './report';

interface TypesFlags extends Settings {
  out?: string;
  name: string;
  base?: string;
}

const EXAMPLES = `
Examples:
  pipelet types locales/en.json --out src/messages.d.ts
  pipelet types locales/en --syntax icu     the keys of cart.json start with "cart."`;

/** The catalogs of one locale. */
function catalogNames(files: string[], patterns: string[], flags: TypesFlags): CatalogName[] {
  const stranger = files.find((file) => patterns.includes(file) && !documentFormat(file));
  if (stranger) throw fileError(stranger, 'bad-option', 'This is no catalog. Name a JSON or YAML file.');
  const all = files.filter(documentFormat).map((file) => assumedCatalogName(file, flags.locale));
  const names = all.filter(({ locale }) => flags.base === undefined || locale === asLocale(flags.base));
  const locales = [...new Set(names.map(({ locale }) => locale))];
  if (!locales.length) fail('bad-option', `There is no catalog${flags.base ? ` of ${quote(flags.base)}` : ''} here.`);
  if (locales.length > 1) fail('bad-option', `These catalogs are of ${locales.join(', ')}. Choose one with --base.`);
  // A file that is named outright is the whole catalog. Among several, each is a group of keys.
  const isWhole = all.length === 1 && patterns.includes(all[0]?.file as string);
  return names.map((name) => (isWhole ? { ...name, namespace: undefined } : name));
}

async function types(patterns: string[], flags: TypesFlags, reporter: Reporter): Promise<void> {
  if (!/^[A-Z]\w*$/.test(flags.name)) fail('bad-option', '--name must be a name for a type, such as AppMessages.');
  const files = (await findSources(patterns, flags, reporter.warn)).map(({ path }) => path);
  const names = catalogNames(files, patterns, flags);
  const options = await engineOptions(flags);
  const catalogs: CatalogFile[] = [];
  for (const name of names) catalogs.push(await readCatalog(name, reporter.warn, flags.encoding));
  const { declarations: content, errors } = typesOf(catalogs, options, flags.name);
  throwAll(errors);
  if (flags.out === undefined || flags.out === '-') process.stdout.write(content);
  else
    await writeFiles([{ path: flags.out, content }], {
      inputs: [...files.filter(documentFormat), ...(await filesOf(flags))],
    });
}

export function addTypesCommand(program: Command, reporter: Reporter): void {
  const command = program
    .command('types')
    .description("write a .d.ts of each message's data, for createMessages")
    .argument('<catalog...>', "a JSON or YAML catalog, or one locale's folder")
    .option('-o, --out <file>', 'the file to write, in place of stdout')
    .option('--name <type>', 'the name of the interface', 'MessageData')
    .option('--base <locale>', 'the locale to read, if the files are of several');
  addEngineFlags(command)
    .addHelpText('after', EXAMPLES)
    .action((patterns: string[], flags: TypesFlags) => types(patterns, flags, reporter));
}
