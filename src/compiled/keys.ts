// The rules for keys that only some catalogs need.
import { fail } from '../diagnostics/error';
import { categorizer } from '../stdlib/intl/categorize';
import type { Counter } from '../stdlib/intl/plain-plural';
import { i18nextKeys as dialectOf } from '../syntax/i18next/keys';
import { pluralKeys as ruleOf } from '../translator/plural-keys';
import type { KeyRules } from './catalog';
import type { MakeCounter } from './intl';

function categorizeWith(counter: MakeCounter) {
  // The keys of a catalog share a counter for each locale. One is kept at a time, since strangers choose locales.
  let last: [name: string, counter: Counter] | undefined;
  return categorizer((settings, type) => {
    const name = settings.locale + type;
    if (last?.[0] !== name) last = [name, counter(settings, { type })];
    return last[1];
  });
}

/** For keys such as `day_one` and `day_other`, which `count` chooses among. */
export function pluralKeys(counter: MakeCounter): KeyRules {
  return { choose: ruleOf(categorizeWith(counter)) };
}

/** i18next's namespaces, contexts, counts and defaults. */
export function i18nextKeys(counter: MakeCounter, defaultNS: string): KeyRules {
  const dialect = dialectOf(categorizeWith(counter), defaultNS);
  const defaultOf: KeyRules['defaultOf'] = (data, locale) => {
    const text = dialect.defaultOf(data, locale);
    if (text && /\{\{|\$t\(|<\w/.test(text))
      fail('bad-option', 'A default with tags cannot be read without the engine. Add its key to a catalog.');
    return text;
  };
  return { ...dialect, defaultOf };
}
