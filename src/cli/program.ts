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
  return program;
}

/** Runs a command line, given without the program's name, and gives the exit code. */
export async function run(args: readonly string[], reporter = new Reporter()): Promise<number> {
  try {
    await createProgram(reporter).parseAsync(spreadLists(args), { from: 'user' });
  } catch (thrown) {
    // Commander has printed its own message, or the help.
    if (thrown instanceof CommanderError) return thrown.exitCode && EXIT_USAGE;
    reporter.error(thrown);
  }
  reporter.endProgress();
  return reporter.exitCode;
}
