import type { Syntax } from '../../parser/syntax';
import { DIALECT, type HasDialect } from '../../translator/dialect';
import { demandText, refuseUnknown } from '../settings';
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

/**
 * Reads messages as i18next and its `Trans` do. Values are escaped as HTML, and a missing one leaves its tag. Given to
 * `createMessages` or `loadMessages`, it also brings i18next's rules for keys.
 *
 * @example
 * render('{{n, number}} for {{- who}}', { n: 1200, who: 'Q&A' }, { syntax: i18next() }); // '1,200 for Q&A'
 */
/* @__NO_SIDE_EFFECTS__ */
export function i18next(settings: I18nextSettings = {}): Syntax & { readonly keys: 'i18next' } {
  const { defaultNS, ...rest } = settings;
  refuseUnknown('i18next', rest);
  demandText({ defaultNS });
  const dialect: HasDialect = { [DIALECT]: (categorize) => i18nextKeys(categorize, defaultNS) };
  return {
    read: readMessage,
    defaults: { escape: 'html', missing: 'keep' },
    functions: i18nextFunctions,
    // Tells the types that a catalog's keys are not all that `t` takes.
    keys: 'i18next',
    ...dialect,
  };
}
