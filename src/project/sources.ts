import { basename } from 'node:path';
import { CONFIG_NAME } from '../config/read';
import type { Settings } from '../config/settings';
import { fail } from '../diagnostics/error';
import type { Warn } from '../node/errors';
import { findFiles, type Match } from '../node/glob';
import { absolutePath } from '../node/paths';

/** `cart.txt.d.ts` and `en.d.json.ts`, which lie beside what they describe. */
const DECLARATION = /\.d\.([cm]?ts|\w+\.ts)$/i;

/** The templates and catalogs that patterns name. A folder or a glob does not mean the project's files among them. */
export async function findSources(patterns: readonly string[], settings: Settings, warn: Warn): Promise<Match[]> {
  const own = [settings.configFile, settings.schema].flatMap((file) => (file ? absolutePath(file) : []));
  const isSource = (path: string) =>
    !DECLARATION.test(path) && basename(path) !== CONFIG_NAME && !own.includes(absolutePath(path));
  const matches = (await findFiles(patterns, warn)).filter(({ path }) => patterns.includes(path) || isSource(path));
  if (!matches.length) fail('bad-option', `There is no template or catalog in ${patterns.join(' ')}.`);
  return matches;
}
