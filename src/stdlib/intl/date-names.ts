// CLDR's names of months and weekdays. Intl has no call for them, so each is read out of a format that shows it.
import type { Settings } from '../../values/contract';
import type { Options } from './options';
import { formatsByZone, partOf } from './zone-names';

export type Width = 'short' | 'long' | 'narrow';

/** Asks Intl for a name at a wall-clock time. */
export type AskName = (wall: number, settings: Settings) => string;

const NAME_STEPS = 50;

const inUtc = (locale: string, options: Options, settings: Settings) =>
  formatsByZone(locale, { calendar: 'gregory', ...options })('UTC', settings);

/** All that a format of one field prints. */
export const nameAlone =
  (locale: string, options: Options): AskName =>
  (wall, settings) => {
    settings.charge(NAME_STEPS);
    return inUtc(locale, options, settings).format(wall);
  };

/** One part of a format; or `otherwise` in place of a bare number, as a month is within a Japanese date. */
export const nameWithin =
  (locale: string, type: string, options: Options, otherwise?: AskName): AskName =>
  (wall, settings) => {
    const name = partOf(inUtc(locale, options, settings), wall, type, settings);
    return otherwise && !/\p{L}/u.test(name) ? otherwise(wall, settings) : name;
  };

/**
 * A locale's own formats may show a number or another case in place of the name that is asked for. Those of the ISO
 * calendar are the same everywhere, but lack the long names; the Buddhist calendar has the Gregorian months too.
 */
export function monthName(tag: string, month: Width, standsAlone: boolean): AskName {
  // No format of Singapore's shows its long names, which are China's.
  const locale = tag.replace(/^zh-(Hans-)?SG/, 'zh');
  const isLong = month === 'long';
  const gregorian = nameAlone(locale, { month });
  const iso = nameAlone(locale, { month, calendar: 'iso8601' });
  const alone: AskName = isLong ? gregorian : (wall, settings) => iso(wall, settings) || gregorian(wall, settings);
  if (standsAlone) return isLong ? nameWithin(locale, 'month', { month, calendar: 'buddhist' }, alone) : alone;
  // In Dzongkha, the short names within a date really are numbers.
  const isNumber = /^dz\b/.test(locale);
  const beside = month === 'narrow' ? { calendar: 'iso8601' } : (isLong || isNumber) && { year: 'numeric' };
  return nameWithin(locale, 'month', { month, day: 'numeric', ...beside }, isNumber ? undefined : alone);
}
