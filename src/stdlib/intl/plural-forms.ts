import { fail, quote } from '../../diagnostics/error';
import { didYouMean } from '../../diagnostics/suggest';
import type { Settings } from '../../values/contract';
import { decimalText } from '../../values/numeric';
import { unwrap } from '../../values/safe';
import { type Form, toForm } from '../count-form';
import { type Exact, type Numeric, toExact } from './decimal';
import type { Options } from './options';
import { CATEGORIES, counterFor } from './plural-rules';

const ONE = 1;
const OTHER = 5;
const EXACT_STEPS = 10;

/** In the order of `CATEGORIES`. Intl has the rules for ordinals, but not their endings. */
const ENGLISH_ORDINALS = [undefined, ['', 'st'], ['', 'nd'], ['', 'rd'], undefined, ['', 'th']];

function exactCount(settings: Settings, name: string): Exact {
  if (name.length === 1 && name >= '0' && name <= '9') return Number(name);
  settings.charge(EXACT_STEPS + name.length);
  if (decimalText(name)) return toExact(name);
  const advice = didYouMean(name, [...CATEGORIES, 'digits', 'locale']);
  return fail('bad-argument', `Unknown form ${quote(name)}.${advice || ` Use a number or ${CATEGORIES.join(', ')}.`}`);
}

/** The set-up of `plural` and `ordinal`. */
export function setUpForms(
  settings: Settings,
  type: Intl.PluralRuleType,
  one: unknown,
  other: unknown,
  named: Options = {},
): (count: Numeric) => string {
  let forms: (Form | undefined)[] = [];
  let exact: Map<Exact, Form> | undefined;
  // Spares most counts a look-up in `exact`.
  let highest = Number.NEGATIVE_INFINITY;
  let locale: unknown;
  let digits: unknown;
  if (one !== undefined) forms[ONE] = toForm(settings, one);
  if (other !== undefined) forms[OTHER] = toForm(settings, other);
  for (const name of Object.keys(named)) {
    const value = named[name];
    const index = CATEGORIES.indexOf(name);
    if (index >= 0) {
      if (forms[index]) fail('bad-argument', `The form "${name}" is given twice, by position and by name.`);
      forms[index] = toForm(settings, value);
    } else if (name === 'locale') locale = unwrap(value);
    else if (name === 'digits') digits = unwrap(value);
    else {
      const count = exactCount(settings, name);
      highest = Math.max(highest, Number(count));
      exact ??= new Map();
      exact.set(count, toForm(settings, value));
    }
  }

  const counter = counterFor(settings, type, locale, digits);
  if (type === 'ordinal' && !forms.length && /^en\b/.test(counter.locale)) forms = ENGLISH_ORDINALS;
  const fallback =
    forms[OTHER] ??
    fail(
      'bad-argument',
      type === 'ordinal'
        ? 'Add the form "other", as in ordinal(other="#."). Only English has its endings built in.'
        : 'Add the form "other", as in plural(one="# item", other="# items").',
    );

  return (value) => {
    const count = toExact(value);
    const exactForm = Number(count) > highest ? undefined : exact?.get(count);
    const form = exactForm ?? forms[counter.category(count, settings)] ?? fallback;
    if (form.length === 1) return form[0] as string;
    const printed = counter.print(count, settings);
    if (form.length === 2) return form[0] + printed + form[1];
    settings.reserve((form.length - 1) * printed.length);
    return form.join(printed);
  };
}
