import type { Syntax } from '../../parser/syntax';
import { demand, demandText, refuseUnknown } from '../settings';
import { PipeReader } from './read';

/**
 * The settings of `pipes`.
 *
 * @example
 * const settings: PipeSettings = { open: '{{', close: '}}' };
 */
export interface PipeSettings {
  /** `${` unless set. */
  open?: string | undefined;
  /** `}` unless set. */
  close?: string | undefined;
}

/**
 * Reads `${name|pipe:argument}` as the npm package `string-template-parser` does. Arguments are text, and missing is empty.
 *
 * @example
 * render('${total|currency:EUR}', { total: 5 }, { syntax: pipes() }); // '€5.00'
 */
/* @__NO_SIDE_EFFECTS__ */
export function pipes({ open = '${', close = '}', ...rest }: PipeSettings = {}): Syntax {
  refuseUnknown('pipes', rest);
  demandText({ open, close });
  demand(
    !/[\s\\]/.test(open + close),
    'A delimiter of pipes() holds no space and no backslash. Spaces may pad any tag.',
  );
  return {
    read(source, context) {
      const [opener, closer] = context.delimiters ?? [open, close];
      return new PipeReader(source, context, opener, closer).body();
    },
    defaults: { missing: 'empty' },
  };
}
