// Which named options of a number formatter Intl would pass over. Only `check` imports this.
import type { Options } from './options';

export interface IgnoredOption {
  option: string;
  /** A sentence that says what the option needs. */
  advice: string;
}

/** What each function sets unless the call says otherwise. */
const IMPLIED = new Map<string, Options>([
  ['number', {}],
  ['numberRange', {}],
  ['percent', { style: 'percent' }],
  ['percentage', { style: 'percent' }],
  ['compact', { notation: 'compact' }],
  ['currency', { style: 'currency' }],
  ['currencyRange', { style: 'currency' }],
  ['unit', { style: 'unit' }],
]);

const DEFAULTS = { style: 'decimal', notation: 'standard', currencyDisplay: 'symbol', roundingPriority: 'auto' };

/** Whether an option is known to be other than a value. One that comes from the data is not. */
const isNot = (given: unknown, value: string): boolean => given !== undefined && given !== value;

/** The options that a rule is about, when it holds, and the advice. */
const RULES: readonly (readonly [RegExp, (options: Options) => boolean, string])[] = [
  [/^currency(Display|Sign)$/, ({ style }) => isNot(style, 'currency'), 'It is for money: use "| currency".'],
  [/^unitDisplay$/, ({ style }) => isNot(style, 'unit'), 'It is for measures: use "| unit".'],
  [/^compactDisplay$/, ({ notation }) => isNot(notation, 'compact'), 'Use "| compact", or add notation="compact".'],
  [
    /^compactDisplay$/,
    ({ style, currencyDisplay }) => style === 'currency' && isNot(currencyDisplay, 'name'),
    'Money has a long form only with currencyDisplay="name".',
  ],
  [/^currencySign$/, ({ currencyDisplay }) => currencyDisplay === 'name', 'Money in words has no accounting form.'],
  [
    /FractionDigits$/,
    (options) =>
      options.roundingPriority === 'auto' &&
      (options.minimumSignificantDigits ?? options.maximumSignificantDigits) !== undefined,
    'Significant digits take its place. Add roundingPriority="morePrecision" or "lessPrecision" to use both.',
  ],
];

/**
 * The named options that have no effect in a call of the standard function `name`. In `named`, an option whose value
 * is not a constant is `undefined`.
 */
export function ignoredOptions(name: string, named: Options): IgnoredOption[] {
  const implied = IMPLIED.get(name);
  if (!implied) return [];
  const given = Object.fromEntries(Object.entries(named).filter(([, value]) => value !== null));
  const options = { ...DEFAULTS, ...implied, ...given };
  return Object.keys(given).flatMap((option) => {
    const rule = RULES.find(([names, holds]) => names.test(option) && holds(options));
    return rule ? { option, advice: rule[2] } : [];
  });
}
