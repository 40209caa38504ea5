import { didYouMean } from '../diagnostics/suggest';
import type { Settings } from '../values/contract';
import { expected } from '../values/kinds';
import { toText } from '../values/text';
import { prepared } from './define';
import { type Numeric, toExact } from './intl/decimal';
import { badArgument, givenOptions, type Options } from './intl/options';
import { formsFunction } from './intl/plural-forms';
import { CATEGORIES, counterFor } from './intl/plural-rules';

const RULE_TYPES = ['cardinal', 'ordinal'];

/**
 * Picks the form for a count: `one` and `other` by position, or by name any exact count and any CLDR category, with
 * `other` for the rest. In a form `#` is the count and `##` is `#`; in one that is joined with `+`, only a `#` that you
 * quoted is. `digits` sets the decimals, `locale` the language.
 *
 * @example {{ 1 | plural:"# item":"# items" }} → 1 item
 * @example {{ 0 | plural(0="Your cart is empty", one="# item", other="# items") }} → Your cart is empty
 * @example {{ 22 | plural(one="# plik", few="# pliki", many="# plików", other="# pliku", locale="pl") }} → 22 pliki
 * @example {{ 1 | plural(one="# star", other="# stars", digits=1) }} → 1.0 stars
 */
export const plural = /* @__PURE__ */ formsFunction('cardinal', counterFor);

/**
 * Writes a rank. It takes forms, `digits` and `locale` as `plural` does, and needs no forms in English.
 *
 * @example {{ 23 | ordinal }} → 23rd
 * @example {{ 1 | ordinal(one="#er", other="#e", locale="fr") }} → 1er
 */
export const ordinal = /* @__PURE__ */ formsFunction('ordinal', counterFor);

/**
 * The CLDR category of a count: zero, one, two, few, many or other. `type` is "cardinal" or "ordinal"; `digits` and
 * `locale` are as for `plural`.
 *
 * @example {{ 3 | pluralForm }} → other
 * @example {{ 3 | pluralForm(type="ordinal") }} → few
 */
export const pluralForm = /* @__PURE__ */ prepared(
  (settings: Settings, named: Options = {}) => {
    const { type = 'cardinal', locale, digits } = givenOptions(named);
    if (type !== 'cardinal' && type !== 'ordinal') {
      return badArgument('"cardinal" or "ordinal"', type, typeof type === 'string' ? didYouMean(type, RULE_TYPES) : '');
    }
    const { category } = counterFor(settings, type, locale, digits);
    return (count: Numeric) => CATEGORIES[category(toExact(count), settings)] as Intl.LDMLPluralRule;
  },
  { takes: ['number'], named: ['type', 'digits', 'locale'], returns: 'text' },
  { exact: true },
);

/**
 * Picks the named argument whose name is the value, or else `other`, which `null` gets too.
 *
 * @example {{ "f" | select(f="she", m="he", other="they") }} → she
 * @example {{ "x" | select(f="she", m="he", other="they") }} → they
 */
export const select = /* @__PURE__ */ prepared(
  (_settings: Settings, choices: Options = {}) =>
    (value: string | number | bigint | boolean | null): unknown => {
      const name = toText(value);
      if (Object.hasOwn(choices, name)) return choices[name];
      if (Object.hasOwn(choices, 'other')) return choices.other;
      return value === null ? null : expected('one of the choices', value, ' Add it, or add other="…".');
    },
  { takes: ['any'], named: true, returns: 'any' },
  { exact: true },
);
