import type { Command } from 'commander';
import type { Finding } from '../catalogs/findings';
import { diagnosticOf } from '../check/report';
import type { Settings } from '../config/settings';
import { inspectFiles } from '../project/inspection';
import { findSources } from '../project/sources';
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

function print(findings: readonly Finding[], files: number): string {
  const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const totals = `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')}`;
  const problems = findings.map((finding) => formatProblem(process.stdout, finding.severity, finding));
  return `${problems.join('')}${findings.length ? totals : 'No problems'} in ${counted(files, 'file')}.\n`;
}

async function check(patterns: string[], command: Command, reporter: Reporter): Promise<void> {
  const flags = command.opts<CheckFlags>();
  const findings: Finding[] = [];
  const matches = await findSources(patterns, flags, (warning) => findings.push(diagnosticOf(warning, 'warning')));
  // --base says that this run is about catalogs, and a folder of them may hold a README.
  const isTemplate =
    command.getOptionValueSource('base') === 'cli' ? (path: string) => patterns.includes(path) : undefined;
  for (const finding of await inspectFiles(matches, flags, { isTemplate })) findings.push(finding);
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
    .option('--catalog', 'read every JSON and YAML file as a catalog, in --locale unless its name says otherwise')
    .option('--no-catalog', 'go by the names of the files, whatever the config file says');
  addEngineFlags(command)
    .option('--currency <code>', 'the currency that the templates will be rendered with')
    .addOption(escapeFlag())
    .option('--partials <folder>', "where partials are, if not in the template's folder")
    .option('--host', 'know the functions that "render --host" adds')
    .option('--no-host', 'do not know them, whatever the config file says')
    .option('--strict', 'exit with 1 for warnings too')
    .option('--no-strict', 'exit with 1 only for errors, whatever the config file says')
    .option('--json', 'print the findings as a JSON list')
    .addHelpText('after', EXAMPLES)
    .action((patterns: string[]) => check(patterns, command, reporter));
}
