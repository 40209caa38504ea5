import type { Settings } from '../../values/contract';
import { type Fields, fieldsOf, PART_TYPES } from './calendar';
import { type Formatter, USES_BEFORE_LEARNING } from './options';

/** One field of a layout, and its text for each value met so far, with the punctuation that follows it. */
interface Slot {
  field: number;
  texts: string[];
}

/** The years in which the calendars below agree with the Gregorian one on months and days. */
const FIRST_YEAR = 1600;
const LAST_YEAR = 2599;
const REGULAR_CALENDARS = ['gregory', 'iso8601', 'buddhist', 'roc'];

const FORMAT_STEPS = 8;
const LEARNING_STEPS = 80;

/** Calendars that follow the moon compute its position for every date. */
export const calendarSteps = (calendar: string): number =>
  /chinese|dangi/.test(calendar) ? 600 : /^islamic(-rgsa|-umalqura)?$/.test(calendar) ? 100 : FORMAT_STEPS;

const indexIn = (fields: Fields, field: number): number => (fields[field] as number) - (field ? 0 : FIRST_YEAR);

/**
 * A few of CLDR's patterns have the year of the week by mistake, and V8 ends the process when asked for their parts.
 * In them, more changes from 17 to 31 December 2024 than from the 10th to the 24th.
 */
function hasWeekYear(intl: Intl.DateTimeFormat): boolean {
  const changes = (day: number): number => {
    const [from = '', to = ''] = [day, day + 14].map((each) => intl.format(Date.UTC(2024, 11, each)));
    return from.split('').filter((unit, index) => unit !== to[index]).length;
  };
  return changes(17) !== changes(10);
}

/**
 * Formats wall-clock times as `intl`, a format in UTC, does. The text of each month, day, hour and so on is learnt
 * when it is first met. Every such lesson also checks the earlier ones, and one disagreement ends the fast path.
 */
export function wallFormatter(intl: Intl.DateTimeFormat): Formatter<number> {
  const { calendar } = intl.resolvedOptions();
  const steps = calendarSteps(calendar);
  const slots: Slot[] = [];
  let isRegular = REGULAR_CALENDARS.includes(calendar) && !!intl.formatToParts;
  let uses = 0;

  const recall = (fields: Fields): string | undefined => {
    let text: string | undefined;
    for (let position = 0; position < slots.length; position++) {
      const { field, texts } = slots[position] as Slot;
      const piece = texts[indexIn(fields, field)];
      if (piece === undefined) return undefined;
      text = text === undefined ? piece : text + piece;
    }
    return text;
  };

  const learn = (wall: number, fields: Fields, text: string): boolean => {
    const starts: [field: number, start: number][] = [];
    let end = 0;
    // Only the lengths of the parts are used: their text can have another space before "PM" than `format` gives.
    for (const { type, value } of intl.formatToParts(wall)) {
      if (type !== 'literal') starts.push([PART_TYPES.indexOf(type === 'era' ? 'year' : type), starts[0] ? end : 0]);
      end += value.length;
    }
    if (end !== text.length || starts.some(([field]) => field < 0)) return false;
    for (const [position, [field, start]] of starts.entries()) {
      slots[position] ??= { field, texts: [] };
      slots[position].texts[indexIn(fields, field)] ??= text.slice(start, starts[position + 1]?.[1]);
    }
    return recall(fields) === text;
  };

  return (wall: number, settings: Settings): string => {
    const fields = fieldsOf(wall);
    const isCovered = isRegular && fields[0] >= FIRST_YEAR && fields[0] <= LAST_YEAR;
    const known = isCovered ? recall(fields) : undefined;
    if (known !== undefined) return known;
    const learns = isCovered && uses++ >= USES_BEFORE_LEARNING;
    settings.charge(learns ? LEARNING_STEPS : steps);
    const text = intl.format(wall);
    if (learns) isRegular = (slots.length > 0 || !hasWeekYear(intl)) && learn(wall, fields, text);
    return text;
  };
}
