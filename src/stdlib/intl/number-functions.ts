// The signatures of the number formatters, which are made both with the fast paths and without.
import type { Settings } from '../../values/contract';
import { prepared } from '../define';
import type { Numeric } from './decimal';
import type { NumberKind, numberSetUp } from './number-options';
import type { Options } from './options';

type SetUp = ReturnType<typeof numberSetUp<Numeric>>;

const NUMBER_OPTIONS = [
  'locale',
  'localeMatcher',
  'numberingSystem',
  'style',
  'currency',
  'currencyDisplay',
  'currencySign',
  'unit',
  'unitDisplay',
  'notation',
  'compactDisplay',
  'signDisplay',
  'useGrouping',
  'minimumIntegerDigits',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingMode',
  'roundingPriority',
  'roundingIncrement',
  'trailingZeroDisplay',
];

export const numberOptionsOf = (kind: NumberKind): string[] =>
  kind === 'currency' ? [...NUMBER_OPTIONS, 'minor'] : NUMBER_OPTIONS;

/* @__NO_SIDE_EFFECTS__ */
export function numberFunction(setUp: SetUp, kind: NumberKind) {
  return prepared(
    (settings: Settings, code?: string | number, min?: number, max?: number, named?: Options) =>
      setUp(settings, kind, [code, min, max], named),
    {
      takes: ['number', 'text|number?', 'number?', 'number?'],
      named: numberOptionsOf(kind),
      returns: 'text',
    },
    { exact: true },
  );
}

/* @__NO_SIDE_EFFECTS__ */
export function unitFunction(setUp: SetUp) {
  return prepared(
    (settings: Settings, name: string, width?: string | number, min?: number, max?: number, named?: Options) =>
      setUp(settings, 'unit', [width, min, max], { unit: name, ...named }),
    { takes: ['number', 'text', 'text|number?', 'number?', 'number?'], named: NUMBER_OPTIONS, returns: 'text' },
    { exact: true },
  );
}
