// i18next's built-in formats. They hand their options to Intl as they are, and the data may add to them.
import { fail } from '../../diagnostics/error';
import { asMoment } from '../../stdlib/intl/date-tools';
import { toExact } from '../../stdlib/intl/decimal';
import { build } from '../../stdlib/intl/options';
import { BoundedCache } from '../../values/cache';
import { type Context, contextual, type Parameter } from '../../values/contract';
import { expected, isPlain, isSet } from '../../values/kinds';
import { asLocale } from '../../values/locale';
import { toText } from '../../values/text';

type Options = Record<string, unknown>;

/** Gives the format for a locale and options. */
type Make = (context: Context, locale: string, options: Options) => (value: unknown, context: Context) => string;

/** The names at the top of the data that i18next would hand to Intl to some effect. */
const INTL_OPTION =
  /^(locale|style|type|range|numeric|unit(Display)?|currency(Display|Sign)?|notation|(compact|sign|trailingZero)Display|useGrouping|numberingSystem|calendar|rounding\w+|\w+Digits|(date|time)Style|timeZone(Name)?|weekday|era|year|month|day(Period)?|hour(12|Cycle)?|minute|second)$/;

const FORMAT_STEPS = 40;

/** The text, numbers and booleans of a plain object, read as a template would. */
function optionsIn(context: Context, holder: unknown, accepts?: RegExp): Options {
  const names = isPlain(holder) ? Object.keys(holder) : [];
  context.charge(names.length);
  return Object.fromEntries(
    names
      .filter((name) => accepts?.test(name) ?? true)
      .map((name) => [name, context.read(holder, name)])
      .filter(([, value]) => /string|number|boolean/.test(typeof value)),
  );
}

/* @__NO_SIDE_EFFECTS__ */
function format(takes: Parameter, make: Make) {
  const made = new BoundedCache<string, ReturnType<Make>>(200);
  const formatFor = (context: Context, options: Options) => {
    const locale = asLocale(options.locale ?? options.lng) ?? context.locale;
    const key = JSON.stringify([locale, context.timeZone, context.currency, options]);
    context.charge(FORMAT_STEPS + (key.length >> 2));
    return made.get(key) ?? made.set(key, make(context, locale, options), 1 + (key.length >> 8));
  };
  return contextual(
    (context, value: unknown, subject: string, written: Options) => {
      const { data, read } = context;
      const own = optionsIn(context, read(read(data, 'formatParams'), subject));
      let print: ReturnType<Make>;
      try {
        print = formatFor(context, { ...written, ...optionsIn(context, data, INTL_OPTION), ...own });
      } catch {
        // A variable that only shares an option's name, such as `unit: "kg"`, is no fault.
        print = formatFor(context, { ...written, ...own });
      }
      return print(value, context);
    },
    { takes: [takes, 'text'], named: true, returns: 'text' },
  );
}

const makeNumber: Make = (context, locale, options) => {
  const intl = build(context, 'NumberFormat', locale, options);
  return (value) => intl.format(toExact(value) as number);
};

export const i18nextNumber = /* @__PURE__ */ format('number', makeNumber);

export const i18nextCurrency = /* @__PURE__ */ format('number', (context, locale, options) => {
  const currency =
    options.currency ?? context.currency ?? fail('bad-argument', 'Name the currency, as in currency(EUR).');
  return makeNumber(context, locale, { ...options, currency, style: 'currency' });
});

export const i18nextDatetime = /* @__PURE__ */ format('date', (context, locale, options) => {
  const zoned = build(context, 'DateTimeFormat', locale, { timeZone: context.timeZone, ...options });
  const unmoved = build(context, 'DateTimeFormat', locale, { ...options, timeZone: 'UTC' });
  return (value, current) => {
    const { kind, time } = asMoment(value, current) ?? expected('a valid date', value, ' Pass a Date, or ISO 8601.');
    return (kind === 'instant' ? zoned : unmoved).format(time);
  };
});

export const i18nextRelativetime = /* @__PURE__ */ format('number', (context, locale, options) => {
  const intl = build(context, 'RelativeTimeFormat', locale, options);
  const unit = `${options.range ?? 'day'}`;
  if (!/^(year|quarter|month|week|day|hour|minute|second)s?$/.test(unit))
    fail('bad-argument', 'The range must be a unit from "second" to "year".');
  return (value) => intl.format(Number(toExact(value)), unit as Intl.RelativeTimeFormatUnit);
});

export const i18nextList = /* @__PURE__ */ format('list', (context, locale, options) => {
  const intl = build(context, 'ListFormat', locale, options);
  return (value, current) => {
    const items = Array.isArray(value) || isSet(value) ? [...value] : expected('a list', value);
    current.charge(4 * items.length);
    return intl.format(items.map(toText));
  };
});
