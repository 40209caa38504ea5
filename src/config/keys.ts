// The keys of pipelet.config.json, and what each may hold.

import { didYouMean } from '../diagnostics/suggest';
import { verifyOptions } from '../engine/options';
import { DEFAULT_LIMITS } from '../eval/run/limits';
import { encodingOf } from '../node/encodings';
import { asLocale } from '../values/locale';
import { ESCAPE_NAMES } from './escape';
import { readerOptions, SYNTAX_NAMES, syntaxesWith } from './readers';
import { boolean, listOf, name, oneOf, type Rule, record, refusalOf, refuse, text } from './rules';
import { MISSING_POLICIES, type Settings } from './settings';

function verifiedBy(verify: (value: unknown, key: string) => unknown): Rule {
  return (value, path) => {
    try {
      verify(value, path.at(-1) as string);
      return value;
    } catch (thrown) {
      throw refusalOf(thrown, path);
    }
  };
}

const engineOption = verifiedBy((value, key) => verifyOptions({ [key]: value }));

const limit: Rule = (value, path) =>
  typeof value === 'number' && value >= 0 ? value : refuse('a number from 0 up', value, path);

const escapeName = oneOf(ESCAPE_NAMES.filter((mode) => mode !== 'false'));

const KEYS: Record<Exclude<keyof Settings, 'configFile'>, Rule> = {
  use: listOf(name),
  syntax: oneOf(SYNTAX_NAMES),
  readers: readerOptions,
  // As a pair, or as the flag is written.
  delimiters: (value, path) => engineOption(typeof value === 'string' ? value.trim().split(/\s+/) : value, path),
  locale: engineOption,
  timeZone: engineOption,
  currency: engineOption,
  missing: oneOf(MISSING_POLICIES),
  escape: (value, path) => (value === false ? 'none' : escapeName(value, path)),
  limits: record(Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((key) => [key, limit]))),
  partials: name,
  encoding: verifiedBy(encodingOf),
  host: boolean,
  schema: name,
  base: (value, path) => (asLocale(text(value, path)) ? value : refuse('a locale such as "en"', value, path)),
  catalog: boolean,
  strict: boolean,
  format: oneOf(['json', 'js']),
  fastPaths: boolean,
};

/** Flags that say what one run reads and writes. */
const OF_ONE_RUN = ['out', 'data', 'set', 'env', 'eval', 'json', 'name'];

function adviceFor(key: string): string | undefined {
  if (OF_ONE_RUN.includes(key)) return ` It differs from run to run, so give it as the flag --${key}.`;
  const [syntax] = syntaxesWith(key);
  if (syntax) return ` It is a reader's option, as in "readers": { "${syntax}": { "${key}": … } }.`;
  return didYouMean(key, Object.keys(KEYS));
}

/** The rule for a whole config file. Editors read `$schema`. */
export const config = record({ ...KEYS, $schema: text }, adviceFor) as Rule<Settings & { $schema?: string }>;
