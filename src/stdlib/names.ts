import { BoundedCache } from '../values/cache';
import { expected } from '../values/kinds';
import { toText } from '../values/text';
import { prepared } from './define';
import { badArgument, build, chooseLocale, givenOptions, keyOf, keyOfOptions, type Options } from './intl/options';

const LOOK_UP_STEPS = 50;
const LONGEST_CODE = 100;

const tables = /* @__PURE__ */ new BoundedCache<string, Intl.DisplayNames>(100);

/**
 * `displayName:type` is the locale's name for the code of a "region", "language" or "currency". A code that has no
 * name stays as it is. By name it takes `locale` and `style`, as in Intl.DisplayNames.
 *
 * @example {{ "NO" | displayName:"region" }} → Norway
 * @example {{ "pl" | displayName("language", locale="pl") }} → polski
 */
export const displayName = /* @__PURE__ */ prepared(
  (settings, type: 'region' | 'language' | 'currency', named: Options = {}) => {
    if (!['region', 'language', 'currency'].includes(type)) badArgument('"region", "language" or "currency"', type);
    const key = settings.locale + keyOf(type) + keyOfOptions(named);
    const names =
      tables.get(key) ??
      tables.set(
        key,
        build(settings, 'DisplayNames', chooseLocale(settings, named.locale), { ...givenOptions(named), type }),
      );
    return (value: string): string => {
      const code = toText(value);
      settings.charge(LOOK_UP_STEPS);
      try {
        if (code.length <= LONGEST_CODE)
          return names.of(type === 'language' ? code.replaceAll('_', '-') : code.toUpperCase()) as string;
      } catch {
        // Intl refuses what is not shaped like a code, and says no more.
      }
      return expected(`a ${type} code`, value);
    };
  },
  { takes: ['text', 'text'], named: ['locale', 'style'], returns: 'text' },
  { yieldsBody: true },
);
