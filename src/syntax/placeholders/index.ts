import type { Syntax } from '../../parser/syntax';
import { PlaceholderReader } from './read';
import { type PlaceholderSettings, rulesFrom } from './settings';

export type { PlaceholderSettings };

/** Settings that choose the delimiters and nothing else. */
type Delimiters<Open, Close> = { open?: Open; close?: Close } & {
  [Name in Exclude<keyof PlaceholderSettings, 'open' | 'close'>]?: undefined;
};

/**
 * A reader of placeholders whose type knows the delimiters, so that a template's keys are typed.
 *
 * @example
 * const syntax: PlaceholderSyntax<'[', ']'> = placeholders({ open: '[', close: ']' });
 */
export interface PlaceholderSyntax<Open extends string, Close extends string> extends Syntax {
  /** Only carries the type. The compiler compares readers with `any` as the probe, so that one may stand for another. */
  __delimiters?<Probe>(probe: Probe): 0 extends 1 & Probe ? unknown : readonly [open: Open, close: Close];
}

/**
 * Reads plain placeholders: paths between any delimiters, with no expressions. Missing ones are kept.
 *
 * @example
 * render('/users/:id', { id: 7 }, { syntax: placeholders({ open: ':', close: '' }) }); // '/users/7'
 */
export function placeholders<Open extends string = '{', Close extends string = '}'>(
  settings?: Delimiters<Open, Close>,
): PlaceholderSyntax<Open, Close>;
export function placeholders(settings?: PlaceholderSettings): Syntax;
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
