// The constants that the standard functions take, by argument.
import { STYLES } from '../stdlib/intl/date-pattern';
import { UNITS } from '../stdlib/intl/relative-time';

export type Choice = string | number | boolean;

/** A long list comes from Intl, when it is asked for. */
type Choices = readonly Choice[] | Parameters<typeof Intl.supportedValuesOf>[0];

const WIDTHS = ['long', 'short', 'narrow'];
const DIGITS = ['numeric', '2-digit'];
const FLAGS = [true, false];

/** By name, or by `function.name` where the name means something else to that function. */
const NAMED: Readonly<Record<string, Choices>> = {
  calendar: 'calendar',
  numberingSystem: 'numberingSystem',
  timeZone: 'timeZone',
  localeMatcher: ['lookup', 'best fit'],

  style: ['decimal', 'currency', 'percent', 'unit'],
  currency: 'currency',
  currencyDisplay: ['symbol', 'narrowSymbol', 'code', 'name'],
  currencySign: ['standard', 'accounting'],
  minor: [true, 0, 2, 3],
  unit: 'unit',
  unitDisplay: WIDTHS,
  notation: ['standard', 'scientific', 'engineering', 'compact'],
  compactDisplay: ['short', 'long'],
  signDisplay: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  useGrouping: [...FLAGS, 'always', 'auto', 'min2'],
  roundingMode: ['ceil', 'floor', 'expand', 'trunc', 'halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'],
  roundingIncrement: [1, 2, 5, 10, 20, 25, 50, 100],
  roundingPriority: ['auto', 'morePrecision', 'lessPrecision'],
  trailingZeroDisplay: ['auto', 'stripIfInteger'],

  dateStyle: STYLES,
  timeStyle: STYLES,
  era: WIDTHS,
  year: DIGITS,
  month: [...WIDTHS, ...DIGITS],
  weekday: WIDTHS,
  day: DIGITS,
  dayPeriod: WIDTHS,
  hour: DIGITS,
  minute: DIGITS,
  second: DIGITS,
  fractionalSecondDigits: [1, 2, 3],
  hour12: FLAGS,
  hourCycle: ['h11', 'h12', 'h23', 'h24'],
  timeZoneName: ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'],
  formatMatcher: ['basic', 'best fit'],

  'relative.style': WIDTHS,
  'relative.numeric': ['auto', 'always'],
  'duration.style': [...WIDTHS, 'digital'],
  'displayName.style': WIDTHS,
  'list.style': WIDTHS,
  'list.type': ['conjunction', 'disjunction', 'unit'],
  'pluralForm.type': ['cardinal', 'ordinal'],
  'sort.desc': FLAGS,
};

/** By `function.position`, where the piped value is 0. */
const POSITIONAL: Readonly<Record<string, Choices>> = {
  'currency.1': 'currency',
  'currencyRange.2': 'currency',
  'unit.1': 'unit',
  'unit.2': WIDTHS,
  'date.1': STYLES,
  'time.1': STYLES,
  'datetime.1': STYLES,
  'datetime.2': STYLES,
  'dateRange.2': STYLES,
  'relative.1': UNITS,
  'dateDiff.2': UNITS,
  'toDate.1': ['seconds', 'milliseconds', 'dd/MM/yyyy', 'MM/dd/yyyy'],
  'displayName.1': ['region', 'language', 'currency'],
  'list.1': ['and', 'or'],
};

function lookUp(table: Readonly<Record<string, Choices>>, ...keys: string[]): readonly Choice[] {
  const key = keys.find((each) => Object.hasOwn(table, each));
  const choices = key === undefined ? [] : (table[key] as Choices);
  if (typeof choices !== 'string') return choices;
  const listed = Intl.supportedValuesOf(choices);
  // Some engines leave it out of their list.
  return choices === 'timeZone' ? [...new Set(['UTC', ...listed])] : listed;
}

export function namedChoices(of: string, name: string): readonly Choice[] {
  // The names that `select` takes are the user's.
  return of === 'select' ? [] : lookUp(NAMED, `${of}.${name}`, name);
}

export function positionalChoices(of: string, position: number): readonly Choice[] {
  return lookUp(POSITIONAL, `${of}.${position}`);
}
