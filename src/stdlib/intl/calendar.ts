export const DAY = 86_400_000;

/** A clock's reading in the Gregorian calendar. Months count from 1, and weekdays from 0, which is Sunday. */
export type Fields = readonly [
  year: number,
  month: number,
  day: number,
  weekday: number,
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
  /** The hour, and whether its minute and second are zero: all that "noon" or "in the morning" depends on. */
  period: number,
];

/** The part of Intl's output that each of the fields decides. */
export const PART_TYPES: readonly string[] = [
  'year',
  'month',
  'day',
  'weekday',
  'hour',
  'minute',
  'second',
  'fractionalSecond',
  'dayPeriod',
];

const DAYS_IN_400_YEARS = 146_097;
/** Counting from 1 March of a year before any Date keeps every division below positive and in whole numbers. */
const FIRST_YEAR = -280_000;
const DAYS_TO_EPOCH = 102_987_368;

/** The same as Date's getUTC methods, several times as fast. */
export function fieldsOf(wall: number): Fields {
  const days = Math.floor(wall / DAY) | 0;
  const time = (wall - days * DAY) | 0;
  // Years start in March here, so that a leap day is the last of its year and five months always have 153 days.
  const quarters = 4 * (days + DAYS_TO_EPOCH) + 3;
  const century = (quarters / DAYS_IN_400_YEARS) | 0;
  const dayOfCentury = (quarters - century * DAYS_IN_400_YEARS) >> 2;
  const yearOfCentury = ((4 * dayOfCentury + 3) / 1461) | 0;
  const dayOfYear = dayOfCentury - ((yearOfCentury * 1461) >> 2);
  const fromMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const isNextYear = fromMarch > 9;
  const hour = (time / 3_600_000) | 0;
  const minute = ((time / 60_000) | 0) % 60;
  const second = ((time / 1000) | 0) % 60;
  return [
    FIRST_YEAR + century * 100 + yearOfCentury + (isNextYear ? 1 : 0),
    fromMarch + (isNextYear ? -9 : 3),
    dayOfYear - (((153 * fromMarch + 2) / 5) | 0) + 1,
    (days + DAYS_TO_EPOCH + 3) % 7,
    hour,
    minute,
    second,
    time % 1000,
    hour * 4 + (minute ? 2 : 0) + (second ? 1 : 0),
  ];
}
