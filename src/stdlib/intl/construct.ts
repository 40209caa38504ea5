import { fail } from '../../diagnostics/error';
import { hostIntl } from '../../values/host-intl';

export type IntlName =
  'Collator' | 'DateTimeFormat' | 'DisplayNames' | 'ListFormat' | 'NumberFormat' | 'PluralRules' | 'RelativeTimeFormat';

export type Built<Name extends IntlName> = InstanceType<(typeof Intl)[Name]>;

/** Makes an Intl object. Intl passes over the options that are not its own, so they may be a whole plan. */
export function construct<Name extends IntlName>(name: Name, locale: string, options: object): Built<Name> {
  const Kind = hostIntl(name) as unknown as new (locales: string[], options: object) => Built<Name>;
  try {
    // Without a second choice, a locale that has no data would follow the host's.
    return new Kind([locale, 'en-US'], { __proto__: null, ...options });
  } catch (error) {
    return fail('bad-argument', `Intl refuses these arguments: ${(error as Error).message}`);
  }
}
