// Hosts such as React Native's Hermes have only a part of Intl.
import { fail } from '../diagnostics/error';

/** Throws for an absent part of Intl, such as "PluralRules" or "NumberFormat.formatRange". */
export function lacks(api: string): never {
  const polyfill = `@formatjs/intl-${api.split('.')[0]}`.toLowerCase();
  return fail('function-failed', `This host has no Intl.${api}. Load a polyfill, such as ${polyfill}.`);
}

/** A member of Intl, looked up on each use so that a polyfill may come late. */
export function hostIntl<Name extends keyof typeof Intl>(name: Name): (typeof Intl)[Name] {
  return globalThis.Intl?.[name] ?? lacks(name);
}
