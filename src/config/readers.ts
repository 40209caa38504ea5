// The syntaxes by name, with the options that a config file can give their readers.

import { fail } from '../diagnostics/error';
import type { Syntax } from '../parser/syntax';
import type { I18nextSettings, MustacheSettings, PipeSettings, PlaceholderSettings, ShellSettings } from '../syntax';
import { boolean, oneOf, Refusal, type Rule, record, text } from './rules';

/** Readers' options, by the name of their syntax. */
export type ReaderOptions = { readonly [Name in SyntaxName]?: object | undefined };

interface Reader {
  options: Readonly<Record<string, Rule>>;
  /** The syntax whose options it takes too. */
  inherits?: 'mustache';
  /** How it takes other delimiters: from the engine, or as its own `open` and `close`. Without this they are fixed. */
  delimiters?: 'engine' | 'options';
  load(options: object): Promise<Syntax | undefined>;
}

/** JSON has no regular expressions, so one is written as text: its source, or `/source/flags`. */
const expression: Rule<RegExp> = (value, path) => {
  const [, source = text(value, path), flags] = /^\/(.+)\/([a-z]*)$/s.exec(text(value, path)) ?? [];
  try {
    return new RegExp(source, flags);
  } catch (thrown) {
    throw new Refusal(`${(thrown as Error).message}.`, path);
  }
};

// Loaded on demand, for a quick start.
const syntaxes = () => import('../syntax');

/** Naming the type makes the compiler ask for a rule whenever a reader gains an option. */
const optionsOf = <Settings>(rules: Record<keyof Settings, Rule>) => rules;

const READERS = {
  native: { options: {}, delimiters: 'engine', load: async () => undefined },
  mustache: {
    options: optionsOf<MustacheSettings>({ dottedKeys: boolean, dialect: oneOf(['mustache.js']) }),
    delimiters: 'engine',
    load: async (options) => (await syntaxes()).mustache(options),
  },
  'mustache.js': {
    options: { dottedKeys: boolean },
    inherits: 'mustache',
    delimiters: 'engine',
    load: async (options) => (await syntaxes()).mustache({ ...options, dialect: 'mustache.js' }),
  },
  icu: { options: {}, load: async () => (await import('../syntax/icu')).icu() },
  i18next: {
    options: optionsOf<I18nextSettings>({ defaultNS: text }),
    delimiters: 'engine',
    load: async (options) => (await syntaxes()).i18next(options),
  },
  runty: { options: {}, load: async () => (await syntaxes()).runty() },
  pipes: {
    options: optionsOf<PipeSettings>({ open: text, close: text }),
    delimiters: 'options',
    load: async (options) => (await syntaxes()).pipes(options),
  },
  shell: {
    options: optionsOf<ShellSettings>({ bare: oneOf(['upper']) }),
    load: async (options) => (await syntaxes()).shell(options),
  },
  placeholders: {
    options: optionsOf<PlaceholderSettings>({
      open: text,
      close: text,
      escape: oneOf(['\\', 'double']),
      pattern: expression,
      ignoreCase: boolean,
      argument: text,
      bareCalls: boolean,
      fallback: text,
    }),
    delimiters: 'options',
    load: async (options) => (await syntaxes()).placeholders(options),
  },
} satisfies Record<string, Reader>;

export type SyntaxName = keyof typeof READERS;

export const SYNTAX_NAMES = Object.keys(READERS) as SyntaxName[];

/** The rule for the key `readers`. */
export const readerOptions = record(
  Object.fromEntries(SYNTAX_NAMES.map((name) => [name, record(READERS[name].options)])),
);

/** The syntaxes whose readers have an option of this name. */
export function syntaxesWith(option: string): SyntaxName[] {
  return SYNTAX_NAMES.filter((name) => Object.hasOwn(READERS[name].options, option));
}

/** The reader of a syntax. The native one needs none. */
export async function loadSyntax(
  name: SyntaxName = 'native',
  readers?: ReaderOptions,
  delimiters?: readonly [string, string],
): Promise<Syntax | undefined> {
  if (!SYNTAX_NAMES.includes(name)) fail('bad-option', `The syntax must be one of ${SYNTAX_NAMES.join(', ')}.`);
  const reader: Reader = READERS[name];
  if (delimiters && !reader.delimiters) {
    fail('bad-option', `--delimiters does not apply to the ${name} syntax, whose own are fixed.`);
  }
  const options: { pattern?: RegExp } = { ...(reader.inherits && readers?.[reader.inherits]), ...readers?.[name] };
  if (!delimiters || reader.delimiters === 'engine') return reader.load(options);
  // A pattern is another way to say where a placeholder is, so it gives way too.
  const { pattern: _, ...rest } = options;
  return reader.load({ ...rest, open: delimiters[0], close: delimiters[1] });
}
