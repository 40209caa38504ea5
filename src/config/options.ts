// Turns settings into the engine's options.

import { type Options, verifyOptions } from '../engine/options';
import { encodingOf } from '../node/encodings';
import { hostFunctions } from '../node/host';
import { loadEscape } from './escape';
import { loadFunctions } from './functions';
import { locate } from './modules';
import { loadSyntax } from './readers';
import type { Settings } from './settings';

/** Loads the modules and the reader, and verifies the result. Partials and encodings belong to the reading of files. */
export async function engineOptions(settings: Settings): Promise<Options> {
  const { use, host, syntax, readers, delimiters, locale, timeZone, currency, missing, limits } = settings;
  if (settings.encoding !== undefined) encodingOf(settings.encoding);
  const own = Array.from(await loadFunctions(use), ([name, { value }]) => [name, value]);
  const options = {
    formatters: { ...(host && hostFunctions), ...Object.fromEntries(own) },
    syntax: await loadSyntax(syntax, readers, delimiters),
    escape: await loadEscape(settings.escape),
    delimiters,
    locale,
    timeZone,
    currency,
    missing,
    limits,
  };
  verifyOptions(options);
  return options;
}

/** The files that settings come from or name: no output may replace them, and a watcher should watch them. */
export async function filesOf({ configFile, schema, use = [] }: Settings): Promise<string[]> {
  const modules = await Promise.all(use.map((name) => locate(name)));
  return [configFile, schema, ...modules].filter((file) => file !== undefined);
}
