import type { Syntax } from '../../parser/syntax';
import { date, time } from '../../stdlib/dates';
import { multiply } from '../../stdlib/math';
import { number } from '../../stdlib/numbers';
import { pluralForm } from '../../stdlib/plurals';
import { Lowering } from './lower';
import { parseMessage } from './parse';

/**
 * Reads ICU MessageFormat as FormatJS does, with tags and skeletons. Its ASTs call only standard functions.
 *
 * @example
 * render('{n, plural, one {# file} other {# files}}', { n: 2 }, { syntax: icu() }); // '2 files'
 */
/* @__NO_SIDE_EFFECTS__ */
export function icu(): Syntax {
  return {
    read: (source, context) =>
      parseMessage(source, context).flatMap(({ elements, offset }) =>
        new Lowering(source, context, offset).body(elements, undefined),
      ),
    functions: { date, multiply, number, pluralForm, time },
  };
}
