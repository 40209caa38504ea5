// What the commands' flags, the plugin's options and pipelet.config.json all come down to.

import type { Limits } from '../eval/run/limits';
import type { EscapeName } from './escape';
import type { ReaderOptions, SyntaxName } from './readers';

/** Plain data, named as the flags are. Paths are absolute, or from the working folder. */
export interface Settings {
  /** Modules of functions, as files or packages. A later one wins. */
  use?: readonly string[] | undefined;
  syntax?: SyntaxName | undefined;
  readers?: ReaderOptions | undefined;
  delimiters?: readonly [open: string, close: string] | undefined;
  locale?: string | undefined;
  timeZone?: string | undefined;
  currency?: string | undefined;
  missing?: 'error' | 'empty' | 'keep' | undefined;
  escape?: EscapeName | undefined;
  limits?: Partial<Limits> | undefined;
  /** A folder. */
  partials?: string | undefined;
  encoding?: string | undefined;
  host?: boolean | undefined;
  /** A file. */
  schema?: string | undefined;
  base?: string | undefined;
  catalog?: boolean | undefined;
  strict?: boolean | undefined;
  format?: 'json' | 'js' | undefined;
  fastPaths?: boolean | undefined;
  /** The config file that these were read from. */
  configFile?: string | undefined;
}

export const MISSING_POLICIES = ['error', 'empty', 'keep'] as const;

/** `flags` win, where they are not `undefined`. Modules add up, and limits and readers are replaced one by one. */
export function override<Flags extends Settings>(config: Settings, flags: Flags): Settings & Flags {
  const given = Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined)) as Flags;
  const settings = { ...config, ...given };
  if (config.use && flags.use) settings.use = [...config.use, ...flags.use];
  if (config.limits) settings.limits = { ...config.limits, ...flags.limits };
  if (config.readers) settings.readers = { ...config.readers, ...flags.readers };
  // The file's delimiters are those of the file's syntax.
  if (flags.syntax && flags.syntax !== (config.syntax ?? 'native')) settings.delimiters = flags.delimiters;
  return settings;
}
