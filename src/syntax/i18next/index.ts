import { fail } from '../../diagnostics/error';
import type { Syntax } from '../../parser/syntax';
import { DIALECT, type HasDialect } from '../../translator/dialect';
import { describe, isObject } from '../../values/kinds';
import { i18nextFunctions } from './functions';
import { i18nextKeys } from './keys';
import { readMessage } from './read';

/**
 * The settings of `i18next`.
 *
 * @example
 * const settings: I18nextSettings = { defaultNS: 'common' };
 */
export interface I18nextSettings {
  /** The namespace of a key that names none. The default is `translation`. */
  defaultNS?: string | undefined;
}

function defaultNamespaceOf(settings: unknown): string {
  const { defaultNS = 'translation', ...others } = (isObject(settings) ? settings : { settings }) as I18nextSettings;
  if (typeof defaultNS !== 'string' || Object.keys(others).length)
    fail('bad-option', `i18next() takes only "defaultNS", which is text, but got ${describe(settings)}.`);
  return defaultNS;
}

/**
 * Reads messages as i18next and its `Trans` do. Values are escaped as HTML, and a missing one leaves its tag. Given to
 * `createMessages` or `loadMessages`, it also brings i18next's rules for keys.
 *
 * @example
 * render('{{n, number}} for {{- who}}', { n: 1200, who: 'Q&A' }, { syntax: i18next() }); // '1,200 for Q&A'
 */
/* @__NO_SIDE_EFFECTS__ */
export function i18next(settings: I18nextSettings = {}): Syntax & HasDialect {
  const defaultNS = defaultNamespaceOf(settings);
  return {
    read: readMessage,
    defaults: { escape: 'html', missing: 'keep' },
    functions: i18nextFunctions,
    [DIALECT]: (categorize) => i18nextKeys(categorize, defaultNS),
  };
}
