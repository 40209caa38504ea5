import type { Options } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { icu } from 'pipelet/icu';
import { i18next, mustache, placeholders, runty, shell } from 'pipelet/syntax';
import { MOST_CHARACTERS, type State, type SyntaxName } from './state';

const READERS: Record<SyntaxName, Options['syntax']> = {
  native: undefined,
  mustache: mustache(),
  icu: icu(),
  i18next: i18next(),
  runty: runty(),
  shell: shell(),
  placeholders: placeholders(),
};

// A template may come from a stranger's link.
const LIMITS = { source: MOST_CHARACTERS, depth: 32, steps: 500_000, output: 50_000 };

/** What the pickers stand for, in one locale. */
export function optionsFor({ syntax, escape: mode, timeZone }: State, locale: string | undefined): Options {
  return {
    locale,
    timeZone,
    syntax: READERS[syntax],
    escape: mode === 'strict-html' ? strictHtml : mode !== 'none' && mode,
    limits: LIMITS,
  };
}
