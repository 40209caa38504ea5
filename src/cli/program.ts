import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { addCheckCommand } from './check';
import { addCompileCommand } from './compile';
import { spreadLists } from './lists';
import { applyConfig } from './options';
import { addRenderCommand } from './render';
import { EXIT_USAGE, Reporter } from './report';
import { addTypesCommand } from './types';

/** A command's action throws, or tells the reporter and goes on. Either sets the exit code. */
function createProgram(reporter: Reporter): Command {
  const program = new Command('pipelet')
    .description('Fill in templates with plurals, currency and dates in every locale.')
    .version(version, '-v, --version')
    .showHelpAfterError('Add --help for the options and examples.')
    .exitOverride()
    // Or else "-v" would be looked for among a command's words too, even in an option's value.
    .enablePositionalOptions()
    .hook('preAction', (_, command) => applyConfig(command, reporter.warn))
    .addHelpText(
      'after',
      `
Examples:
  pipelet render -e 'Hello {{ name | upper }}' --set name=Ida
  pipelet render 'scaffold/**' --data project.yaml --out my-app
  pipelet render --help`,
    );
  addRenderCommand(program, reporter);
  addCheckCommand(program, reporter);
  addTypesCommand(program, reporter);
  addCompileCommand(program, reporter);
  for (const command of program.commands) {
    command.version(version, '-v, --version').options.at(-1)?.hideHelp();
  }
  return program;
}

/** Runs a command line, given without the program's name, and gives the exit code. */
export async function run(args: readonly string[], reporter = new Reporter()): Promise<number> {
  try {
    const program = createProgram(reporter);
    const render = program.commands.find((command) => command.name() === 'render') as Command;
    await program.parseAsync(spreadLists(args, render), { from: 'user' });
  } catch (thrown) {
    // Commander has printed its own message, or the help.
    if (thrown instanceof CommanderError) return thrown.exitCode && EXIT_USAGE;
    reporter.error(thrown);
  }
  reporter.endProgress();
  return reporter.exitCode;
}
