// The syntaxes by name, with the options that a config file can give their readers.

import { fail } from '../diagnostics/error';
import type { Syntax } from '../parser/syntax';
import { boolean, oneOf, Refusal, type Rule, record, text } from './rules';

/** Readers' options, by the name of their syntax. */
export type ReaderOptions = { readonly [Name in SyntaxName]?: object | undefined };

interface Reader {
  options: Readonly<Record<string, Rule>>;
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

const READERS = {
  native: { options: {}, delimiters: 'engine', load: async () => undefined },
  mustache: {
    options: { dottedKeys: boolean },
    delimiters: 'engine',
    load: async (options) => (await syntaxes()).mustache(options),
  },
  icu: { options: {}, load: async () => (await import('../syntax/icu')).icu() },
  runty: { options: {}, load: async () => (await syntaxes()).runty() },
  shell: { options: { bare: oneOf(['upper']) }, load: async (options) => (await syntaxes()).shell(options) },
  placeholders: {
    options: {
      open: text,
      close: text,
      escape: oneOf(['\\', 'double']),
      pattern: expression,
      ignoreCase: boolean,
      argument: text,
      fallback: text,
    },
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
  // A pattern is another way to say where a placeholder is, so it gives way too.
  const ends = delimiters && reader.delimiters === 'options' && { open: delimiters[0], close: delimiters[1] };
  const { pattern: _, ...rest }: { pattern?: RegExp } = readers?.[name] ?? {};
  return reader.load(ends ? { ...rest, ...ends } : { ...readers?.[name] });
}
