// Reading text by an LDML pattern. It goes from left to right and never back, so its work is bounded by the pattern.
import type { Settings } from '../../values/contract';
import { DAY } from './calendar';
import { checkPattern, patternFormat, tokensOf } from './date-pattern';
import { fullYear, twoDigits } from './date-spellings';
import { asMoment } from './date-tools';
import { badArgument } from './options';
import { type Moment, plainZone } from './plain-zone';

/** What was read, by pattern letter. A name is its place from 1. */
type Found = Record<string, string | undefined>;

/** Letters that read as another does. */
const SAME_AS: Found = { Y: 'y', L: 'M', D: 'd', e: 'E', c: 'E', K: 'h', x: 'X', Z: 'X' };

const DIGITS = /^\d\d?/;
const SHAPES: Record<string, RegExp> = {
  M: DIGITS,
  d: DIGITS,
  H: DIGITS,
  h: /^(1[0-2]|0?\d)/,
  m: DIGITS,
  s: DIGITS,
  S: /^\d+/,
  X: /^(z|[+-]\d\d(:?\d\d)?)/,
};

/** For each field with names: how many there are, and a time between one and the next, from a Sunday, 4 January. */
const NAMED: Record<string, [count: number, step: number]> = { M: [12, 31 * DAY], E: [7, DAY], a: [2, DAY / 2] };

const STEPS_PER_TOKEN = 5;

const tidy = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ');

/** ISO 8601 from the fields, which is no date if they leave a gap. */
function spell({ y, M, d, H, h, a, m, s = '0', S = '0', X = '' }: Found): string {
  const hour = h ? (Number(h) % 12) + 12 * (Number(a) - 1) : H;
  const date =
    (y?.length === 2 ? fullYear(y) : (y ?? '')) + (M || d ? `-${twoDigits(M)}` : '') + (d ? `-${twoDigits(d)}` : '');
  return hour === undefined && !m ? date : `${date} ${[hour, m ?? 0, s].map(twoDigits).join(':')}.${S}${X}`;
}

/** Gives a reader, which gives nothing for text that does not fit the pattern or is no real date. */
export function patternReader(
  settings: Settings,
  pattern: string,
  locale: string,
): (text: string) => Moment | undefined {
  checkPattern(pattern);
  const print = (part: string) => {
    const { format } = patternFormat(settings, { pattern: part, locale });
    return (time: number) => tidy(format({ time, kind: 'wall' }, plainZone('UTC'), settings));
  };
  const tokens = tokensOf(settings, pattern).map(({ text, letter = '' }) => {
    // DDD is the day of the year, which is not read.
    const field = (text !== 'DDD' && SAME_AS[letter]) || letter;
    const [count, step = 0] = (field === 'M' && text.length < 3 ? undefined : NAMED[field]) ?? [];
    const nameAt = count && print(text);
    const names = nameAt
      ? Array.from({ length: count }, (_, index) => nameAt(3 * DAY + index * step))
      : letter
        ? undefined
        : [tidy(text)];
    return { field, names, shape: field === 'y' ? (text.length === 2 ? /^\d\d/ : /^\d{4}/) : SHAPES[field] };
  });

  const read = (text: string): Moment | undefined => {
    settings.charge(STEPS_PER_TOKEN * (tokens.length + 4));
    const found: Found = {};
    let rest = tidy(text).trim();
    for (const { field, names, shape } of tokens) {
      const fitting = names?.filter((name) => rest.startsWith(name)).sort((one, other) => other.length - one.length);
      const [piece, second] = fitting ?? [shape?.exec(rest)?.[0]];
      // Narrow names repeat: "J" is three months.
      if (piece === undefined || piece === second) return undefined;
      found[field] = names ? `${names.indexOf(piece) + 1}` : piece;
      rest = rest.slice(piece.length);
    }
    const iso = spell(found);
    const isWrongDay = found.E && Number(found.E) !== new Date(iso.slice(0, 10)).getUTCDay() + 1;
    return rest || isWrongDay ? undefined : asMoment(iso, settings);
  };

  // A pattern that cannot read what it prints is at fault, not the values.
  if (!read(print(pattern)(33 * DAY))) {
    badArgument('a pattern of y, M, d, E, H or h with a, m, s, S and X, with no field left out between two', pattern);
  }
  return read;
}
