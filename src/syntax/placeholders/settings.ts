import { demand, demandText, refuseUnknown } from '../settings';

/**
 * The settings of `placeholders`.
 *
 * @example
 * const settings: PlaceholderSettings = { open: '${', close: '}', fallback: '=' };
 */
export interface PlaceholderSettings {
  /** `{` unless set. */
  open?: string | undefined;
  /** `}` unless set. With `''`, a placeholder ends where its path does. */
  close?: string | undefined;
  /** How a delimiter is written as text: after a backslash (the default), or twice. */
  escape?: '\\' | 'double' | undefined;
  /** Finds placeholders, in place of the delimiters. Its first group is the path. */
  pattern?: RegExp | undefined;
  /** Matches names in any letter case. */
  ignoreCase?: boolean | undefined;
  /** With `':'`, `{now:yyyy}` calls the function `now` with the text `yyyy`. */
  argument?: string | undefined;
  /** With `argument` set, `{now}` calls the user's function `now` if the data lacks that name. */
  bareCalls?: boolean | undefined;
  /** With `'='`, `{name=you}` prints `you` if `name` is missing or null. */
  fallback?: string | undefined;
}

/** Settings that are checked and complete. */
export interface Rules {
  open: string;
  close: string;
  doubles: boolean;
  pattern: RegExp | undefined;
  ignoreCase: boolean;
  argument: string | undefined;
  bareCalls: boolean;
  fallback: string | undefined;
}

/** A private copy that finds every match, and where its groups are. */
function searchable(pattern: RegExp): RegExp {
  demand(pattern instanceof RegExp, 'The "pattern" setting must be a RegExp.');
  const flags = pattern.flags.replace(/[dgy]/g, '');
  // With an empty alternative it always matches, and the match has a place for each group.
  const groups = (new RegExp(`${pattern.source}|`, flags).exec('') as RegExpExecArray).length - 1;
  demand(groups > 0, 'The "pattern" setting needs a group around the path, as in /%(\\w+)%/.');
  return new RegExp(pattern.source, `${flags}dg`);
}

export function rulesFrom(settings: PlaceholderSettings): Rules {
  const {
    open = '{',
    close = '}',
    escape: escaping = '\\',
    pattern,
    ignoreCase = false,
    argument,
    bareCalls = false,
    fallback,
    ...unknown
  } = settings;
  refuseUnknown('placeholders', unknown);
  demandText({ open, argument, fallback });
  demand(!bareCalls || argument !== undefined, 'The "bareCalls" setting needs an "argument" separator.');
  demand(typeof close === 'string', 'The "close" setting must be text, which may be empty.');
  demand(escaping === '\\' || escaping === 'double', 'The "escape" setting must be "\\\\" or "double".');
  demand(!argument || argument !== fallback, 'Give "argument" and "fallback" different separators.');
  if (pattern === undefined) {
    demand(close !== '' || !(argument || fallback), 'An "argument" or a "fallback" needs a "close" to end it.');
  } else {
    demand(
      settings.open === undefined && settings.close === undefined && escaping === '\\',
      'A "pattern" replaces the delimiters. Leave out "open", "close" and "escape".',
    );
  }
  const doubles = escaping === 'double';
  const copy = pattern === undefined ? undefined : searchable(pattern);
  return { open, close, doubles, pattern: copy, ignoreCase, argument, bareCalls, fallback };
}
