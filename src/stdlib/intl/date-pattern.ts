import { fail, quote } from '../../diagnostics/error';
import { didYouMean } from '../../diagnostics/suggest';
import type { Settings } from '../../values/contract';
import { DAY, type Fields, fieldsOf } from './calendar';
import { type AskName, monthName, nameAlone, nameWithin } from './date-names';
import type { DateFormat, DatePlan } from './plain-date';
import { instantAt, type Moment, wallTime, type Zone } from './plain-zone';
import { zoneNames } from './zone-names';

export const STYLES: readonly string[] = ['short', 'medium', 'long', 'full'];

type Piece = (fields: Fields, wall: number, settings: Settings, moment: Moment, zone: Zone) => string;

/** Quoted text (whose closing quote may be missing), a run of one letter, or other text. */
const TOKEN = /''|'((?:[^']|'')*)('?)|([a-zA-Z])\3*|[^a-zA-Z']+/g;

/** Covers the memory of a piece as well. */
const TOKEN_STEPS = 50;
const OFFSET_STEPS = 3;

const padded = (value: number, width: number): string => `${value}`.padStart(width, '0');

/** A localized name, asked of Intl once for each `key`. */
function named(key: (fields: Fields) => number, ask: AskName): Piece {
  const names: string[] = [];
  return (fields, wall, settings) => {
    names[key(fields)] ??= ask(wall, settings);
    return names[key(fields)] as string;
  };
}

function zoneName(locale: string, timeZoneName: string): Piece {
  const nameAt = zoneNames(locale, { timeZoneName });
  return (_fields, _wall, settings, moment, zone) => nameAt(moment, zone, settings);
}

/** An ISO 8601 offset. By `width`: +01, +0100, +01:00, then the last two again with any seconds. */
function offset(width: number, hasZ: boolean): Piece {
  return (_fields, _wall, settings, moment, zone) => {
    settings.charge(OFFSET_STEPS);
    const ahead = zone.offsetAt(instantAt(moment, zone, settings), settings);
    if (!ahead && hasZ) return 'Z';
    const [, , , , hours, minutes, seconds] = fieldsOf(Math.abs(ahead));
    const shown = [hours, minutes, seconds].slice(0, width > 3 && seconds ? 3 : width > 1 || minutes ? 2 : 1);
    return (ahead < 0 ? '-' : '+') + shown.map((value) => padded(value, 2)).join(width > 2 && width !== 4 ? ':' : '');
  };
}

/** The piece for a run of one letter, if it means anything. */
function fieldPiece(locale: string, letter: string, count: number): Piece | undefined {
  const numeric = (read: (fields: Fields, wall: number) => number, most = 2): Piece | undefined =>
    count > most ? undefined : (fields, wall) => padded(read(fields, wall), count);
  const width = count < 4 ? 'short' : count === 4 ? 'long' : 'narrow';
  if (count > (letter === 'S' ? 9 : 5)) return undefined;
  switch (letter) {
    case 'G':
      return named(([year]) => (year > 0 ? 1 : 0), nameWithin(locale, 'era', { era: width }));
    case 'y':
    case 'Y':
      return numeric(([year]) => (year > 0 ? year : 1 - year) % (count === 2 ? 100 : 1e6), 5);
    case 'Q':
    case 'q':
      return numeric((fields) => Math.ceil(fields[1] / 3));
    case 'M':
    case 'L':
      return numeric((fields) => fields[1]) ?? named((fields) => fields[1], monthName(locale, width, letter === 'L'));
    case 'd':
      return numeric((fields) => fields[2]);
    case 'D':
      return (
        numeric((fields) => fields[2]) ?? numeric((_fields, wall) => (wall - new Date(wall).setUTCMonth(0, 0)) / DAY, 3)
      );
    case 'E':
    case 'e':
    case 'c':
      if (letter !== 'E' && count < 3) return undefined;
      return named(
        (fields) => fields[3],
        letter === 'c'
          ? nameAlone(locale, { weekday: width })
          : nameWithin(locale, 'weekday', { weekday: width, day: 'numeric' }),
      );
    case 'a':
      return named((fields) => fields[4], nameWithin(locale, 'dayPeriod', { hour: 'numeric', hourCycle: 'h12' }));
    case 'B':
      return named((fields) => fields[8], nameAlone(locale, { dayPeriod: width }));
    case 'h':
      return numeric((fields) => fields[4] % 12 || 12);
    case 'H':
      return numeric((fields) => fields[4]);
    case 'k':
      return numeric((fields) => fields[4] || 24);
    case 'K':
      return numeric((fields) => fields[4] % 12);
    case 'm':
      return numeric((fields) => fields[5]);
    case 's':
      return numeric((fields) => fields[6]);
    case 'S':
      return (fields) => padded(fields[7], 3).padEnd(count, '0').slice(0, count);
    case 'z':
    case 'O':
    case 'v':
      return count > 4 ? undefined : zoneName(locale, width + { z: '', O: 'Offset', v: 'Generic' }[letter]);
    case 'Z':
      return count === 4 ? zoneName(locale, 'longOffset') : offset(count > 4 ? 5 : 4, count > 4);
    case 'X':
    case 'x':
      return offset(count, letter === 'X');
    default:
      return undefined;
  }
}

function refuse(pattern: string, token: string): never {
  const advice =
    didYouMean(pattern, STYLES) ||
    ` Use ${STYLES.join(', ')}, or fields as in "EEEE d MMMM yyyy h:mm a" with other letters in 'single quotes'.`;
  return fail('bad-argument', `Unknown field ${quote(token)} in the date pattern ${quote(pattern)}.${advice}`);
}

/** Habits from other pattern languages, which LDML would print as nonsense. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/%[a-z]/i, 'This is not strftime. Write an LDML pattern, such as "yyyy-MM-dd HH:mm".'],
  [/^(?!.*[hHkKs])(?=.*[dDyY]).*m/s, '"m" is the minute. Write the month as "MM".'],
  [/[hH]:MM?(?!M)/, '"M" is the month. Write the minute as "mm".'],
];

export function checkPattern(pattern: string): void {
  for (const [token, , closer, letter] of pattern.matchAll(TOKEN)) {
    if (closer === '') fail('bad-argument', `A quote is not closed in ${quote(pattern)}. Write '' for an apostrophe.`);
    if (letter && !fieldPiece('', letter, token.length)) refuse(pattern, token);
  }
  const letters = pattern.replace(/'[^']*'?/g, ' ');
  for (const [slip, advice] of SLIPS) if (slip.test(letters)) fail('bad-argument', advice);
}

/** A field, such as "MM" with the letter "M", or else text. */
export interface Token {
  text: string;
  letter: string | undefined;
}

export function tokensOf(settings: Settings, pattern: string): Token[] {
  return Array.from(pattern.matchAll(TOKEN), ([token, quoted, , letter]) => {
    settings.charge(TOKEN_STEPS);
    return { text: (quoted ?? token).replaceAll("''", "'"), letter };
  });
}

/** A format from a checked LDML pattern. Names follow the locale; the calendar is Gregorian and the digits are ASCII. */
export function patternFormat(settings: Settings, { pattern, locale = settings.locale }: DatePlan): DateFormat {
  const tokens = tokensOf(settings, pattern as string);
  const pieces = tokens.map(({ text, letter }) =>
    letter ? (fieldPiece(locale, letter, text.length) as Piece) : () => text,
  );
  return {
    showsDate: tokens.some(({ letter }) => letter && 'GyYQqMLdDEec'.includes(letter)),
    format(moment, zone, current) {
      current.charge(pieces.length >> 1);
      const wall = wallTime(moment, zone, current);
      const fields = fieldsOf(wall);
      let text = '';
      for (const piece of pieces) text += piece(fields, wall, current, moment, zone);
      return text;
    },
  };
}
