// Picking a count's form and filling it in. It checks no argument, so a generated module ships it alone.
import { fail } from '../../diagnostics/error';
import type { Settings } from '../../values/contract';
import { type Form, toForm } from '../count-form';
import { type Exact, type Numeric, toExact } from './decimal';
import type { Options } from './options';
import { CATEGORIES, type Counter } from './plain-plural';

/** `one` and `other` by position, and then the named arguments. */
export type FormArguments = [one?: unknown, other?: unknown, named?: Options];

const ONE = 1;
const OTHER = 5;

/** In the order of `CATEGORIES`. Intl has the rules for ordinals, but not their endings. */
const ENGLISH_ORDINALS = [undefined, ['', 'st'], ['', 'nd'], ['', 'rd'], undefined, ['', 'th']];

/** `exactCount` reads the name of a form that is no category. `advice` ends the error for a lack of `other`. */
export function formsFormat(
  settings: Settings,
  counter: Counter,
  isOrdinal: boolean,
  [one, other, named = {}]: FormArguments,
  exactCount: (name: string, settings: Settings) => Exact = toExact,
  advice = '.',
): (count: Numeric) => string {
  let forms: (Form | undefined)[] = [];
  let exact: Map<Exact, Form> | undefined;
  // Spares most counts a look-up in `exact`.
  let highest = Number.NEGATIVE_INFINITY;
  if (one !== undefined) forms[ONE] = toForm(settings, one);
  if (other !== undefined) forms[OTHER] = toForm(settings, other);
  for (const name of Object.keys(named)) {
    const index = CATEGORIES.indexOf(name);
    if (index >= 0) forms[index] = toForm(settings, named[name]);
    else if (name !== 'locale' && name !== 'digits') {
      const count = exactCount(name, settings);
      highest = Math.max(highest, Number(count));
      exact ??= new Map();
      exact.set(count, toForm(settings, named[name]));
    }
  }
  if (isOrdinal && !forms.length && /^en\b/.test(counter.locale)) forms = ENGLISH_ORDINALS;
  const fallback = forms[OTHER] ?? fail('bad-argument', `Add the form "other"${advice}`);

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
