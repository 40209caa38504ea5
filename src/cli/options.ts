import { type Command, InvalidArgumentError, Option } from 'commander';
import { fail } from '../diagnostics/error';
import { type Options, verifyOptions } from '../engine/options';
import { fileError } from '../node/errors';
import type { Syntax } from '../parser/syntax';
import { type FunctionTable, KIND } from '../values/contract';
import { isObject } from '../values/kinds';
import { importModule } from './modules';

const SYNTAXES = ['native', 'mustache', 'icu', 'runty', 'shell', 'placeholders'] as const;

/** The flags that say how templates are read, as commander gives them. */
export interface EngineFlags {
  use?: string[];
  syntax?: (typeof SYNTAXES)[number];
  locale?: string;
  delimiters?: [string, string];
}

/** Parses a flag that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function delimiterPair(value: string): [string, string] {
  const pair = value.trim().split(/\s+/);
  if (pair.length !== 2) throw new InvalidArgumentError('Give an opener and a closer with a space between: "<% %>".');
  return pair as [string, string];
}

/** Adds `--use`, `--syntax`, `--locale` and `--delimiters`. */
export function addEngineFlags(command: Command): Command {
  return command
    .option('-u, --use <module>', 'add the functions that a module exports (repeatable)', repeated)
    .addOption(new Option('--syntax <name>', 'the template syntax').choices(SYNTAXES))
    .option('--locale <tag>', 'a BCP 47 tag, such as pt-BR')
    .option('--delimiters <pair>', 'the opener and the closer of a tag, such as "<% %>"', delimiterPair);
}

async function loadSyntax({ syntax: name, delimiters }: EngineFlags): Promise<Syntax | undefined> {
  if (name === undefined || name === 'native') return undefined;
  if (delimiters && name !== 'mustache' && name !== 'placeholders') {
    fail('bad-option', `--delimiters does not apply to the ${name} syntax, whose own are fixed.`);
  }
  if (name === 'icu') return (await import('../syntax/icu')).icu();
  const readers = await import('../syntax');
  if (name === 'placeholders' && delimiters) return readers.placeholders({ open: delimiters[0], close: delimiters[1] });
  return readers[name]();
}

const isFunction = (value: unknown) => typeof value === 'function' || (isObject(value) && KIND in value);

/** A module's functions: its named exports, its default export's members, and a `formatters` or `functions` table. */
async function loadFunctions(name: string): Promise<FunctionTable> {
  const { default: main, 'module.exports': _, ...named } = await importModule(name);
  const members: Record<string, unknown> = { ...(isObject(main) && !isFunction(main) ? main : {}), ...named };
  const tables = [members, members.functions, members.formatters].filter(isObject);
  const entries = tables.flatMap(Object.entries).filter(([, value]) => isFunction(value));
  if (entries.length) return Object.fromEntries(entries);
  throw fileError(name, 'bad-option', 'The module has no named function. Write: export const shout = (text) => …');
}

/** The engine options that those flags stand for, verified. */
export async function engineOptions(flags: EngineFlags): Promise<Options> {
  let formatters: FunctionTable = {};
  for (const name of flags.use ?? []) formatters = { ...formatters, ...(await loadFunctions(name)) };
  const options = { formatters, syntax: await loadSyntax(flags), locale: flags.locale, delimiters: flags.delimiters };
  verifyOptions(options);
  return options;
}
