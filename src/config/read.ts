// Finds and reads pipelet.config.json.

import { dirname } from 'node:path';
import { TemplateError } from '../diagnostics/error';
import { errorAt } from '../diagnostics/position';
import { parseDocument } from '../node/documents/read';
import { fileError, type Warn } from '../node/errors';
import { joinPath, pathFrom, statOf } from '../node/paths';
import { readText } from '../node/read';
import { config } from './keys';
import { locate } from './modules';
import { loadSyntax, type SyntaxName } from './readers';
import { type KeyPath, Refusal, refusalOf } from './rules';
import type { Settings } from './settings';

export const CONFIG_NAME = 'pipelet.config.json';

async function placed<Result>(path: KeyPath, work: Promise<Result>): Promise<Result> {
  return work.catch((thrown) => Promise.reject(refusalOf(thrown, path)));
}

/** Readers know which of their options go together. */
async function verifyReaders({ syntax, readers, delimiters }: Settings): Promise<void> {
  for (const name of Object.keys(readers ?? {})) {
    await placed(['readers', name], loadSyntax(name as SyntaxName, readers));
  }
  if (delimiters) await placed(['delimiters'], loadSyntax(syntax, readers, delimiters));
}

/** Makes the paths, which are written from the config's folder, start at the working folder. */
async function withPathsFrom(folder: string, written: Settings): Promise<Settings> {
  const settings = { ...written };
  const rebased = (path: string) => pathFrom(folder, path);
  if (written.partials) settings.partials = rebased(written.partials);
  if (written.schema) settings.schema = rebased(written.schema);
  const moduleName = async (name: string, index: number) => {
    const file = await placed(['use', index], locate(name, folder));
    return folder === '.' ? name : statOf(rebased(name))?.isFile() ? rebased(name) : file;
  };
  if (written.use) settings.use = await Promise.all(written.use.map(moduleName));
  if (settings.partials && !statOf(settings.partials)?.isDirectory()) {
    throw new Refusal(`There is no folder ${settings.partials}. Paths start at this file's folder.`, ['partials']);
  }
  return settings;
}

async function verified(value: unknown, folder: string): Promise<Settings> {
  const { $schema: _, ...written } = config(value, []);
  await verifyReaders(written);
  return withPathsFrom(folder, written);
}

/** Settings that a program gives, checked as a config file's are. Their paths start at `folder`. */
export async function settingsFrom(given: object, folder: string): Promise<Settings> {
  try {
    return await verified(Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)), folder);
  } catch (thrown) {
    throw thrown instanceof Refusal ? new TemplateError('bad-option', thrown.message) : thrown;
  }
}

/**
 * The settings in a config file: the one that is named, or else the folder's pipelet.config.json if it has one.
 * `false` asks for none.
 */
export async function readConfig(named: string | false | undefined, warn: Warn, folder = '.'): Promise<Settings> {
  if (named === '') throw fileError('--config', 'bad-option', 'This is empty. Name a JSON file.');
  const file = named ?? joinPath(folder, CONFIG_NAME);
  if (file === false || (named === undefined && !statOf(file))) return {};
  const document = await parseDocument(readText(file, warn), file, warn);
  try {
    return { ...(await verified(document.value, dirname(file))), configFile: file };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const { path, part, message } = thrown;
    // One item may stand for a list of one.
    const span = document.spanOf(path, part) ?? document.spanOf(path.slice(0, -1)) ?? { start: 0, end: 0 };
    throw errorAt({ source: document.source, name: file }, span, 'bad-option', message);
  }
}
