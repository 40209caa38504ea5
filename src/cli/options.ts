// The flags that every command has, and laying them over the config file.

import { type Command, InvalidArgumentError, Option } from 'commander';
import { ESCAPE_NAMES } from '../config/escape';
import { readConfig } from '../config/read';
import { SYNTAX_NAMES } from '../config/readers';
import { override } from '../config/settings';
import type { Warn } from '../node/errors';

/** Parses a flag that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function delimiterPair(value: string): [string, string] {
  const pair = value.trim().split(/\s+/);
  if (pair.length !== 2) throw new InvalidArgumentError('Give an opener and a closer with a space between: "<% %>".');
  return pair as [string, string];
}

export function escapeFlag(): Option {
  return new Option('--escape <mode>', "how values are escaped, if not by the file's extension").choices(ESCAPE_NAMES);
}

/** Adds the flags that say how templates are read. */
export function addEngineFlags(command: Command): Command {
  return command
    .option('-u, --use <module>', 'add the functions that a module exports (repeatable)', repeated)
    .addOption(new Option('--syntax <name>', 'the template syntax').choices(SYNTAX_NAMES))
    .option('--locale <tag>', 'a BCP 47 tag, such as pt-BR')
    .option('--delimiters <pair>', 'the opener and the closer of a tag, such as "<% %>"', delimiterPair)
    .option('--encoding <name>', 'the encoding of the files that are not Unicode, such as shift_jis')
    .option('--config <file>', 'the config file, in place of ./pipelet.config.json')
    .option('--no-config', 'read no config file');
}

/** Gives a command that is about to run the config file's settings, wherever no flag says otherwise. */
export async function applyConfig(command: Command, warn: Warn): Promise<void> {
  const isTyped = (key: string) => command.getOptionValueSource(key) === 'cli';
  const { config, limit, ...typed } = Object.fromEntries(
    Object.entries(command.opts()).filter(([key]) => isTyped(key)),
  );
  const settings = override(await readConfig(config, warn), { ...typed, limits: limit });
  for (const [key, value] of Object.entries(settings)) {
    command.setOptionValueWithSource(key, value, isTyped(key) ? 'cli' : 'config');
  }
}
