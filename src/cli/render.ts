import { type Command, InvalidArgumentError, Option } from 'commander';
import { engineOptions, filesOf } from '../config/options';
import { MISSING_POLICIES, type Settings } from '../config/settings';
import { fail, TemplateError } from '../diagnostics/error';
import { type Job, renderBatch } from '../node/batch';
import { fileError } from '../node/errors';
import { findFiles, type Match } from '../node/glob';
import { type FileSetup, setUp } from '../node/options';
import { endsLikeFolder, joinPath, statOf } from '../node/paths';
import { readIfText } from '../node/read';
import { FileTemplate } from '../node/template';
import { writeFiles } from '../node/write';
import { STDIN_PATH } from '../node/write/targets';
import { type DataFlags, loadData } from './data/load';
import { addEngineFlags, escapeFlag, repeated } from './options';
import type { Reporter } from './report';
import { readStdin, STDIN, writeChunks } from './stdio';

interface RenderFlags extends Settings, DataFlags {
  eval?: string;
  out?: string;
}

/** What every way of rendering needs. */
interface Session {
  flags: RenderFlags;
  setup: FileSetup;
  data: unknown;
  /** The data files, the modules, and any file behind stdin. */
  inputs: string[];
  reporter: Reporter;
}

const EXAMPLES = `
Examples:
  pipelet render -e '{{ total | currency:"EUR" }}' --set total=1234.5 --locale de
  pipelet render mail.html --data order.json --out sent/mail.html
  pipelet render 'scaffold/**' --data project.yaml --out my-app
  pipelet render --syntax shell --env < nginx.conf.in

Exit code: 0 on success, 1 for a fault in a template or its data, 2 for wrong usage.`;

const namesFolder = (out: string) => endsLikeFolder(out) || statOf(out)?.isDirectory();

function addLimit(setting: string, limits: Settings['limits']): Settings['limits'] {
  const [, name, most] = /^(source|depth|steps|output)=(\d+(?:e\d+)?)$/.exec(setting) ?? [];
  if (!name) throw new InvalidArgumentError('Write source, depth, steps or output and a number: output=100000000.');
  return { ...limits, [name]: Number(most) };
}

function verifyUsage(patterns: string[], flags: RenderFlags): void {
  const refuse = (reason: string) => fail('bad-option', reason);
  const isInline = flags.eval !== undefined;
  if (isInline && patterns.length) refuse('Give template files or -e, not both.');
  if (patterns.length > 1 && patterns.includes('-')) refuse('Give template files or "-" for stdin, not both.');
  if (flags.out === '') refuse('--out is empty. Name a file or a folder.');
  if (!isInline && !patterns.length && process.stdin.isTTY) {
    refuse("Give a template: a file, -e 'Hi {{ name }}', or text on stdin. Add --help for examples.");
  }
  const readers = [...(isInline || patterns.length ? patterns : ['-']), ...(flags.data ?? [])];
  if (readers.filter((name) => name === '-').length > 1) refuse('Stdin can give the template or the data, not both.');
}

async function startSession(flags: RenderFlags, reporter: Reporter): Promise<Session> {
  const { partials, encoding } = flags;
  const setup = setUp({ ...(await engineOptions(flags)), partials, encoding, onWarning: reporter.warn });
  const inputs = [STDIN_PATH, ...(flags.data ?? []), ...(await filesOf(flags))];
  return { flags, setup, inputs, reporter, data: await loadData(flags, reporter.warn) };
}

/** Renders the template of `-e` or stdin. */
async function renderText(out: string | undefined, { flags, setup, data, inputs, reporter }: Session): Promise<void> {
  if (out !== undefined && namesFolder(out)) {
    throw fileError(out, 'bad-option', 'This is a folder, and the template has no name. Give --out a file.');
  }
  const isInline = flags.eval !== undefined;
  const text = flags.eval ?? (await readStdin(reporter.warn, setup.encoding));
  const onRead = (file: string) => inputs.push(file);
  const template = new FileTemplate(
    text,
    { path: isInline ? '<eval>' : STDIN, destination: out },
    { ...setup, onRead },
  );
  if (out !== undefined) return writeFiles([{ path: out, content: await template.render(data) }], { inputs });
  await writeChunks(template.stream(data), process.stdout);
}

async function printFiles(matches: Match[], { setup, data, reporter }: Session): Promise<void> {
  for (const [index, match] of matches.entries()) {
    try {
      const { text } = readIfText(match.path, setup.warn, setup.encoding);
      if (text !== undefined) await writeChunks(new FileTemplate(text, match, setup).stream(data), process.stdout);
      else {
        const problem = fileError(
          match.path,
          'bad-value',
          'The file is binary, so it is not printed. --out copies it.',
        );
        (matches.length > 1 ? reporter.warn : reporter.error)(problem);
      }
    } catch (thrown) {
      if (!(thrown instanceof TemplateError)) throw thrown;
      reporter.error(thrown);
    }
    if (!process.stdout.isTTY) reporter.progress(index + 1, matches.length);
  }
}

/** `--out` is a file only for one template that is named outright, so its meaning never hangs on what a glob finds. */
function jobsOf(patterns: string[], matches: Match[], out: string): Job[] {
  const isSingle = patterns.length === 1 && matches[0]?.path === patterns[0] && !namesFolder(out);
  if (!isSingle && statOf(out)?.isDirectory() === false) {
    throw fileError(out, 'bad-option', 'This is a file, but a glob or several templates need a folder for --out.');
  }
  return matches.map((match) => ({ ...match, output: isSingle ? out : joinPath(out, match.relative) }));
}

async function render(patterns: string[], flags: RenderFlags, reporter: Reporter): Promise<void> {
  verifyUsage(patterns, flags);
  const out = flags.out === '-' || flags.out === '/dev/stdout' ? undefined : flags.out;
  if (!patterns.length || patterns[0] === '-') return renderText(out, await startSession(flags, reporter));
  const matches = await findFiles(patterns, reporter.warn);
  const session = await startSession(flags, reporter);
  if (out === undefined) return printFiles(matches, session);
  const { data, setup, inputs } = session;
  await renderBatch(jobsOf(patterns, matches, out), data, setup, { inputs, onProgress: reporter.progress });
}

export function addRenderCommand(program: Command, reporter: Reporter): void {
  const command = program
    .command('render')
    .description('fill in templates from files, -e or stdin')
    .argument('[files...]', 'template files, folders or quoted globs; "!glob" leaves files out')
    .option('-e, --eval <template>', 'the template itself')
    .option('-d, --data <file>', 'JSON, YAML, .env or a module; "-" is stdin (repeatable; later files win)', repeated)
    .option('-s, --set <path=value>', 'set one value, over all other data (repeatable)', repeated)
    .option('--env', 'add the environment variables to the data')
    .option('--host', 'add the functions env, hostname, os, user, runtimeVersion and uuid')
    .option('--no-host', 'leave those out, whatever the config file says')
    .option('-o, --out <path>', 'the file or folder to write, in place of stdout');
  addEngineFlags(command)
    .option('--time-zone <zone>', 'an IANA zone, such as Europe/Oslo')
    .option('--currency <code>', 'an ISO 4217 code, such as EUR')
    .addOption(new Option('--missing <policy>', 'what a missing value does').choices(MISSING_POLICIES))
    .addOption(escapeFlag())
    .option('--partials <folder>', "where partials are, if not in the template's folder")
    .option('--limit <name=number>', 'set the limit on source, depth, steps or output (repeatable)', addLimit)
    .addHelpText('after', EXAMPLES)
    .action((patterns: string[], flags: RenderFlags) => render(patterns, flags, reporter));
}
