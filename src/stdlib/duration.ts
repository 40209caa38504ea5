// Lengths of time, worded as Intl.DurationFormat words them. Node 20 does not have that, so this joins unit formats.
import { BoundedCache } from '../values/cache';
import { expected } from '../values/kinds';
import { asNumeric } from '../values/numeric';
import { toText } from '../values/text';
import { wholeNumber } from './arguments';
import { prepared } from './define';
import type { Built, IntlName } from './intl/construct';
import { badArgument, build, chooseLocale, givenOptions, type Options } from './intl/options';

const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];
const HOUR = 4;
const SECOND = 6;
const ISO =
  /^([+-])?P(?=.*\d)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?=\d)(?:(\d+(?:\.\d+)?)H)?(?:(\d+(?:\.\d+)?)M)?(?:(\d+(?:\.\d+)?)S)?)?$/i;
const STEPS_PER_UNIT = 15;

const formats = /* @__PURE__ */ new BoundedCache<string, object>(300);

/** Hours, minutes and seconds, to the millisecond. */
function clockOf(seconds: number): number[] {
  const milliseconds = Math.round(seconds * 1000);
  return [Math.floor(milliseconds / 3_600_000), Math.floor(milliseconds / 60_000) % 60, (milliseconds % 60_000) / 1000];
}

/** Whether it is negative, and an amount for each of `UNITS`. Seconds make nothing larger than days. */
function readDuration(value: unknown): [boolean, number[]] {
  const seconds = Number(asNumeric(value));
  if (Math.abs(seconds) < 1e12) {
    const [hours = 0, ...rest] = clockOf(Math.abs(seconds));
    return [seconds < 0, [0, 0, 0, Math.floor(hours / 24), hours % 24, ...rest]];
  }
  const text = toText(value).trim();
  const [, sign, ...amounts] =
    (text.length < 100 && ISO.exec(text.replace(',', '.'))) ||
    expected('seconds, or a duration such as "PT1H30M"', value);
  return [sign === '-', amounts.map((amount) => Number(amount ?? 0))];
}

/**
 * Words a number of seconds, or an ISO 8601 duration. `units` keeps that many of the largest units, `style` is "long"
 * (the default), "short", "narrow" or "digital", and `locale` names the language.
 *
 * @example {{ 5400 | duration }} → 1 hour, 30 minutes
 * @example {{ "P1DT2H3M" | duration(units=2, style="short") }} → 1 day, 2 hr
 * @example {{ 3725 | duration(style="digital") }} → 1:02:05
 */
export const duration = /* @__PURE__ */ prepared(
  (settings, named: Options = {}) => {
    const { style = 'long', units = UNITS.length, locale: tag } = givenOptions(named);
    if (!['long', 'short', 'narrow', 'digital'].includes(style as string))
      badArgument('"long", "short", "narrow" or "digital"', style);
    const most = wholeNumber(units, 1);
    const locale = chooseLocale(settings, tag);
    const isDigital = style === 'digital';
    const width = isDigital ? 'short' : style;
    const intl = <Name extends IntlName>(kind: Name, options: Options) => {
      const key = locale + JSON.stringify(options);
      return (formats.get(key) ?? formats.set(key, build(settings, kind, locale, options))) as Built<Name>;
    };
    const inWords = (amount: number, index: number) =>
      intl('NumberFormat', { style: 'unit', unit: UNITS[index], unitDisplay: width }).format(amount);
    const inDigits = (amount: number, index: number) =>
      intl('NumberFormat', { minimumIntegerDigits: index ? 2 : 1, useGrouping: false }).format(amount);

    return (value: number | string | object): string => {
      const [isNegative, all] = readDuration(value);
      const shown = all.flatMap((amount, index) => (amount ? index : [])).slice(0, most);
      // Only the first amount carries the sign.
      const signed = (amount: number, isFirst: boolean) => (isNegative && isFirst && shown.length ? -amount : amount);
      const worded = isDigital ? shown.filter((index) => index < HOUR) : shown.length ? shown : [SECOND];
      settings.charge(STEPS_PER_UNIT * (worded.length + (isDigital ? 6 : 2)));
      const texts = worded.map((index, place) => inWords(signed(all[index] as number, !place), index));
      if (isDigital) {
        const seconds = shown.reduce(
          (total, index) => total + (index < HOUR ? 0 : (all[index] as number) * 60 ** (SECOND - index)),
          0,
        );
        const digits = clockOf(seconds).map((amount, index) =>
          inDigits(signed(amount, !index && !texts.length), index),
        );
        const sample = intl('DateTimeFormat', { minute: '2-digit', second: '2-digit', timeZone: 'UTC' }).format(0);
        texts.push(digits.join(/\d\.\d/.test(sample) ? '.' : ':'));
      }
      return texts.length > 1 ? intl('ListFormat', { type: 'unit', style: width }).format(texts) : (texts[0] as string);
    };
  },
  { takes: ['number|text'], named: ['units', 'style', 'locale'], returns: 'text' },
  { yieldsBody: true },
);
