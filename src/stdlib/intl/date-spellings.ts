// Dates that are not in ISO 8601's extended form but have one possible reading, respelt in that form.

const MONTHS = 'january february march april may june july august september october november december';

/** Any weekday; a year, a month and perhaps a day, in some order; and any time. */
const PARTS =
  /^(?:(sun|mon|tue|wed|thu|fri|sat)[a-z]*\.?,? )?(\d+|[a-z]+)(?:[-/., ] ?(\d+|[a-z]+))?[-/., ] ?(\d+)(?:(?:,? (?:at )?|t)(\d\d?[: ap].*))?$/;

/** The number of a month, from its name or its first three letters or more; 0 if it is none. */
const monthOf = (word: string): number =>
  word.length > 2 ? MONTHS.split(' ').findIndex((name) => name.startsWith(word)) + 1 : 0;

/** As in RFC 2822, two digits are a year from 1950 to 2049. */
export const fullYear = (digits: string): string => (digits < '50' ? 20 : 19) + digits;

export const twoDigits = (value: unknown): string => `${value}`.padStart(2, '0');

/** Respells a 12-hour clock, and the zones of RFC 2822. */
function respellTime(time: string): string {
  return time
    .replace(/^(\d\d?)([:\d]*) ?([ap])m/, (_all, hour, rest, half) =>
      hour > 12 ? '?' : `${(hour % 12) + (half === 'p' ? 12 : 0)}${rest || ':00'}`,
    )
    .replace(/^\d:/, '0$&')
    .replace(/(gmt|utc?)(?=[+-])/, '')
    .replace(/gmt|ut$/, 'z')
    .replace(/([ecmp])([sd])t$/, (_all, zone, season) => `-0${'ecmp'.indexOf(zone) + (season === 's' ? 5 : 4)}`);
}

/** Gives text that is no date unless there is just one reading. */
export function respell(text: string): string {
  const basic = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d)(\d\d)?(\d\d)?(?![\d:])|(?=\[|$))/i.exec(text);
  if (basic) {
    const [all, year, month, day, hour, minute = '00', second = '00'] = basic;
    return `${year}-${month}-${day}${hour ? `T${hour}:${minute}:${second}` : ''}${text.slice(all.length)}`;
  }
  const tidy = text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    // A comment such as "(CET)", and the ending of "14th".
    .replace(/ \(.*\)$|(\d)(?:st|nd|rd|th)\b/g, '$1')
    // C's asctime has the year last.
    .replace(/( \d+:.*)( \d{4})$/, '$2$1');
  const [, weekday = '', first = '', middle, last = '', time] = PARTS.exec(tidy) ?? [];
  const isYearFirst = /^\d{4}$/.test(first);
  let [year, month, day] = isYearFirst ? [first, middle ?? last, middle && last] : [last, first, middle];
  if (!day) {
    // "2026.10" and "1,2026" are numbers.
    if (!/[a-z/-]/.test(tidy)) return '';
  } else if (!isYearFirst) {
    if (Number(month) > 12 || monthOf(day)) [month, day] = [day, month];
    else if (Number(day) <= 12 && Number(month) && Number(day) !== Number(month)) return '';
  }
  // Old mail and HTTP dates have two digits for the year.
  if (year.length === 2 && time && middle && monthOf(middle)) year = fullYear(year);
  const date = `${year}-${twoDigits(monthOf(month) || month)}${day ? `-${twoDigits(day)}` : ''}`;
  if (!new Date(date).toUTCString().toLowerCase().startsWith(weekday)) return '';
  return time ? `${date}T${respellTime(time)}` : date;
}
