import {
  type DateElement,
  type NumberElement,
  parse,
  type Skeleton,
  type TimeElement,
} from '@formatjs/icu-messageformat-parser';
import { quote } from '../../diagnostics/error';
import { didYouMean } from '../../diagnostics/suggest';

export type Kind = 'number' | 'date' | 'time';

/** Intl's options, and for numbers a `scale`. */
export type Options = Record<string, string | number | boolean | undefined>;

const numeric = 'numeric';
const NUMERIC_DATE: Options = { year: numeric, month: numeric, day: numeric };
const MEDIUM_TIME: Options = { hour: numeric, minute: numeric, second: numeric };
const LONG_TIME: Options = { hour: numeric, minute: numeric, second: numeric, timeZoneName: 'short' };

/** FormatJS's named styles, which are not Intl's `dateStyle` and `timeStyle`. */
const STYLES: Record<Kind, Record<string, Options>> = {
  number: {
    integer: { maximumFractionDigits: 0 },
    currency: { style: 'currency' },
    percent: { style: 'percent' },
  },
  date: {
    short: { year: '2-digit', month: numeric, day: numeric },
    medium: { year: numeric, month: 'short', day: numeric },
    long: { year: numeric, month: 'long', day: numeric },
    full: { weekday: 'long', year: numeric, month: 'long', day: numeric },
  },
  time: { short: { hour: numeric, minute: numeric }, medium: MEDIUM_TIME, long: LONG_TIME, full: LONG_TIME },
};

const DEFAULTS: Record<Kind, Options> = { number: {}, date: NUMERIC_DATE, time: MEDIUM_TIME };
const FIELDS = ['weekday', 'year', 'month', 'day', 'hour', 'minute', 'second'];

function skeletonOptions(kind: Kind, argument: string): Options {
  const skeleton = argument.slice(argument.indexOf('::'));
  // The parser needs a locale to read "j", the locale's own hour. Any will do, as the cycle is dropped below.
  const locale = /j/i.test(skeleton) ? new Intl.Locale('en-u-hc-h23') : undefined;
  const [element] = parse(argument, { locale }) as [NumberElement | DateElement];
  const options = { ...(element.style as Skeleton).parsedOptions } as Options;
  if (kind === 'number') {
    // A later stem may have replaced the style. Intl then ignores these, but `number` would refuse them.
    if (options.style !== 'currency') options.currency = undefined;
    if (options.style !== 'unit') options.unit = undefined;
    return options;
  }
  if (!/[hHkKJ]/.test(skeleton)) options.hourCycle = undefined;
  return FIELDS.some((field) => options[field]) ? options : { ...options, ...NUMERIC_DATE };
}

/** The options that an argument's style stands for, or why it has none. `argument` is its source. */
export function optionsOf(
  kind: Kind,
  { style }: NumberElement | DateElement | TimeElement,
  argument: string,
): Options | string {
  if (!style) return DEFAULTS[kind];
  if (typeof style === 'string') {
    const names = Object.keys(STYLES[kind]);
    if (names.includes(style)) return STYLES[kind][style] as Options;
    const example = { number: '::.00', date: '::yMMMd', time: '::jmm' }[kind];
    const advice = `Write ${names.join(', ')}, or a skeleton such as ${example}.`;
    return `Unknown ${kind} style ${quote(style)}.${didYouMean(style, names)} ${advice}`;
  }
  try {
    return skeletonOptions(kind, argument);
  } catch (error) {
    // The parser trips over a stem that lacks its option.
    const detail = error instanceof TypeError ? 'a stem is incomplete' : (error as Error).message;
    return `FormatJS cannot read this skeleton: ${detail}. Correct it, or use a named style.`;
  }
}
