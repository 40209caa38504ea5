import { readConfig, settingsFrom } from '../config/read';
import { override, type Settings } from '../config/settings';
import { fail } from '../diagnostics/error';
import type { Warn } from '../node/errors';
import { pathFrom } from '../node/paths';

/**
 * The keys of `pipelet.config.json`, which they override, and three of the plugin's own. Paths start at the project's root.
 *
 * @example
 * pipelet.vite({ include: ['src/locales/*.json', 'src/mail/*.html'], use: ['./src/formatters.js'] });
 */
export interface PluginOptions extends Omit<Settings, 'configFile' | 'format' | 'host'> {
  /** Globs of the files to build. One with a "!" leaves files out. */
  include?: string | readonly string[] | undefined;
  /** Whether to write declarations beside each file. The default is to do so if there is a `tsconfig.json`. */
  types?: boolean | undefined;
  /** The config file, or `false` for none. */
  config?: string | false | undefined;
}

export async function settingsOf(options: PluginOptions, root: string, warn: Warn): Promise<Settings> {
  const { include: _, types, config, ...written } = options;
  if (types !== undefined && typeof types !== 'boolean')
    fail('bad-option', 'The option "types" must be true or false.');
  const file = typeof config === 'string' ? pathFrom(root, config) : config;
  return override(await readConfig(file, warn, root), await settingsFrom(written, root));
}
