import type { Syntax } from '../../parser/syntax';
import { PlaceholderReader } from './read';
import { type PlaceholderSettings, rulesFrom } from './settings';

export type { PlaceholderSettings };

/**
 * Reads plain placeholders: paths between any delimiters, with no expressions. Missing ones are kept.
 *
 * @example
 * render('/users/:id', { id: 7 }, { syntax: placeholders({ open: ':', close: '' }) }); // '/users/7'
 */
/* @__NO_SIDE_EFFECTS__ */
export function placeholders(settings: PlaceholderSettings = {}): Syntax {
  const rules = rulesFrom(settings);
  return {
    read(source, context) {
      const [open, close] = context.delimiters ?? [rules.open, rules.close];
      return new PlaceholderReader(source, context, { ...rules, open, close }).body();
    },
    defaults: { missing: 'keep' },
  };
}
