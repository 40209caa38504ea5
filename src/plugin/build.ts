// One imported file: checked, generated, and given its declarations.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { filesOf } from '../config/options';
import type { Settings } from '../config/settings';
import { TemplateError } from '../diagnostics/error';
import { REGISTER_IT } from '../eval/nodes/unknown-function';
import { ANY_CURRENCY } from '../generate/options';
import { inspectFiles } from '../project/inspection';
import { moduleOf } from '../project/modules';

interface Problem {
  message: string;
  frame?: string | undefined;
  file?: string | undefined;
  line: number;
  column: number;
}

export interface Bundler {
  watch(file: string): void;
  warn(text: string): void;
}

function textOf({ message, frame }: Problem): string {
  const text = message.replace(REGISTER_IT, ' Name its module in the plugin\'s "use" option.');
  return frame ? `${text}\n${frame}` : text;
}

/** With the fields by which Rollup and Vite point at a line. The stack would only show the plugin. */
function failure(problems: readonly Problem[], file: string): Error {
  const [{ file: id = file, line, column }] = problems as [Problem];
  const message = problems.map(textOf).join('\n');
  return Object.assign(new Error(message), { id, loc: { file: id, line, column: column - 1 }, stack: message });
}

/** TypeScript would prefer the JSON itself to `en.json.d.ts`. */
const declarationsOf = (file: string) => (file.endsWith('.json') ? file.replace(/json$/, 'd.json.ts') : `${file}.d.ts`);

function writeIfChanged(file: string, text: string): void {
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
}

/** Whether declarations are written where the options do not say. */
export const isTyped = (root: string): boolean => existsSync(join(root, 'tsconfig.json'));

export async function buildFile(
  file: string,
  settings: Settings,
  withTypes: boolean,
  bundler: Bundler,
): Promise<string> {
  // Before anything can fail, so that mending the file builds it again.
  for (const each of [file, ...(await filesOf(settings))]) bundler.watch(each);
  const match = { path: file, base: dirname(file), relative: basename(file) };
  try {
    const findings = await inspectFiles(
      [match],
      { ...settings, currency: settings.currency ?? ANY_CURRENCY },
      { onRead: bundler.watch },
    );
    const faults = findings.filter(({ severity }) => settings.strict || severity === 'error');
    if (faults.length) throw failure(faults, file);
    for (const finding of findings) bundler.warn(textOf(finding));
    // What reading the files warns of is among the findings.
    const { code, types } = await moduleOf(match, settings, { output: file, warn() {}, onRead: bundler.watch });
    if (withTypes) writeIfChanged(declarationsOf(file), types);
    return code;
  } catch (thrown) {
    throw thrown instanceof TemplateError ? failure([thrown], file) : thrown;
  }
}
