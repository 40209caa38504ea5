import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { CatalogChecker } from '../catalogs/check';
import type { Finding } from '../catalogs/findings';
import { type CheckOptions, checkSource, type Diagnostic } from '../check/check';
import { diagnosticOf } from '../check/report';
import { engineOptions } from '../config/options';
import type { Settings } from '../config/settings';
import { fail, quote, TemplateError } from '../diagnostics/error';
import type { Options } from '../engine/options';
import { resolveOptions } from '../engine/options';
import { documentFormat, readDocument } from '../node/documents/read';
import { fileError, type Warn } from '../node/errors';
import { findFiles, type Match } from '../node/glob';
import { setUp } from '../node/options';
import { FilePartials, type PartialPlace } from '../node/partials';
import { readIfText } from '../node/read';
import { assumedCatalogName, type CatalogName, catalogNameOf } from '../project/catalog/names';
import { type CatalogFile, readCatalog } from '../project/catalog/read';
import { checkCatalogs } from '../project/catalog/run';
import { stdlib } from '../stdlib';
import { isPlain } from '../values/kinds';
import { asLocale } from '../values/locale';
import { addEngineFlags, escapeFlag } from './options';
import { EXIT_FAULT, formatProblem, type Reporter } from './report';

interface CheckFlags extends Settings {
  json?: boolean;
}

const EXAMPLES = `
A JSON or YAML file is a catalog if it, or its folder, is named for a locale.

Examples:
  pipelet check 'mail/*.html' --schema order.schema.json
  pipelet check locales --syntax icu --base en

Exit code: 0 without errors, 1 with errors, 2 for wrong usage.`;

const prepare = (options?: Options) => resolveOptions(stdlib, options);

/** Checks a source and the partials in files that it includes. */
function checkWithPartials(source: string, options: CheckOptions, place: PartialPlace | undefined, warn: Warn) {
  const partials = place && new FilePartials(place, warn);
  return checkSource(prepare, source, options, partials?.load).map((diagnostic): Diagnostic => {
    const error = Object.assign(new TemplateError(diagnostic.code, diagnostic.reason), diagnostic);
    return partials ? diagnosticOf(partials.explain(error), diagnostic.severity) : diagnostic;
  });
}

async function readSchema(file: string, warn: Warn, encoding: string | undefined): Promise<object> {
  const { value } = await readDocument(file, warn, encoding);
  if (isPlain(value)) return value;
  throw fileError(file, 'bad-option', 'Expected a JSON Schema, such as {"type": "object", "properties": {…}}.');
}

async function optionsOf(flags: CheckFlags, warn: Warn): Promise<CheckOptions> {
  const { partials, encoding } = flags;
  const { engine } = setUp({ ...(await engineOptions(flags)), partials, encoding });
  return { ...engine, schema: flags.schema === undefined ? undefined : await readSchema(flags.schema, warn, encoding) };
}

function print(findings: readonly Finding[], files: number): string {
  const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const totals = `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')}`;
  const problems = findings.map((finding) => formatProblem(process.stdout, finding.severity, finding));
  return `${problems.join('')}${findings.length ? totals : 'No problems'} in ${counted(files, 'file')}.\n`;
}

/** One run of the command. */
class Inspection {
  readonly findings: Finding[] = [];
  private readonly catalogs = new Map<string, Promise<CatalogFile | undefined>>();

  constructor(private readonly flags: CheckFlags) {}

  readonly warn: Warn = (warning) => this.findings.push(diagnosticOf(warning, 'warning'));

  template({ path, base }: Match, options: CheckOptions): void {
    const { partials, encoding } = this.flags;
    const place = {
      root: partials ?? base,
      folders: partials ? [partials] : [dirname(path), base],
      template: path,
      encoding,
    };
    try {
      const { text } = readIfText(path, this.warn, encoding);
      if (text === undefined) return;
      for (const finding of checkWithPartials(text, { ...options, name: path }, place, this.warn))
        this.findings.push({ file: path, ...finding });
    } catch (thrown) {
      this.failed(thrown);
    }
  }

  async allCatalogs(names: readonly CatalogName[], base: string | undefined, options: CheckOptions): Promise<void> {
    const { partials, encoding } = this.flags;
    const place = partials === undefined ? undefined : { root: partials, folders: [partials], template: '', encoding };
    const checker = new CatalogChecker(options, (source, given) => checkWithPartials(source, given, place, this.warn));
    for (const finding of await checkCatalogs(names, base, checker, this.read)) this.findings.push(finding);
  }

  private readonly read = (name: CatalogName): Promise<CatalogFile | undefined> => {
    const key = resolve(name.file);
    const catalog = this.catalogs.get(key) ?? readCatalog(name, this.warn).catch((thrown) => this.failed(thrown));
    this.catalogs.set(key, catalog);
    return catalog;
  };

  /** A file that cannot be read is a finding like any other, so that the rest are still checked. */
  private failed(thrown: unknown): undefined {
    if (!(thrown instanceof TemplateError)) throw thrown;
    this.findings.push(diagnosticOf(thrown, 'error'));
  }
}

async function check(patterns: string[], flags: CheckFlags, reporter: Reporter): Promise<void> {
  const base = asLocale(flags.base);
  if (flags.base !== undefined && !base) fail('bad-option', `--base must be a locale, but is ${quote(flags.base)}.`);
  const matches = await findFiles(patterns);
  const inspection = new Inspection(flags);
  const options = await optionsOf(flags, inspection.warn);
  const names: CatalogName[] = [];
  for (const match of matches) {
    const { path } = match;
    const name = flags.catalog && documentFormat(path) ? assumedCatalogName(path, flags.locale) : catalogNameOf(path);
    if (name) names.push(name);
    // A folder of catalogs may hold a README, which is no template.
    else if (!base || patterns.includes(path)) inspection.template(match, options);
    else if (documentFormat(path))
      inspection.warn(fileError(path, 'bad-value', 'This is not checked: its name is no locale. Try --catalog.'));
  }
  await inspection.allCatalogs(names, base, options);

  // A partial is checked on its own and with each file that includes it.
  const findings = [...new Map(inspection.findings.map((finding) => [finding.message, finding])).values()];
  if (findings.some(({ severity }) => flags.strict || severity === 'error')) reporter.exitCode = EXIT_FAULT;
  process.stdout.write(flags.json ? `${JSON.stringify(findings, undefined, 2)}\n` : print(findings, matches.length));
}

export function addCheckCommand(program: Command, reporter: Reporter): void {
  const command = program
    .command('check')
    .description('find the mistakes in templates and message catalogs')
    .argument('<files...>', 'templates, catalogs, folders or quoted globs; "!glob" leaves files out')
    .option('--schema <file>', 'a JSON Schema of the data')
    .option('--base <locale>', 'compare each catalog with the one of this locale')
    .option('--catalog', 'read every JSON and YAML file as a catalog, in --locale unless its name says otherwise');
  addEngineFlags(command)
    .option('--currency <code>', 'the currency that the templates will be rendered with')
    .addOption(escapeFlag())
    .option('--partials <folder>', "where partials are, if not in the template's folder")
    .option('--host', 'know the functions that "render --host" adds')
    .option('--strict', 'exit with 1 for warnings too')
    .option('--json', 'print the findings as a JSON list')
    .addHelpText('after', EXAMPLES)
    .action((patterns: string[], flags: CheckFlags) => check(patterns, flags, reporter));
}
