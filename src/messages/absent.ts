// Says why a key has no message.
import { fail, quote } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import type { Source } from '../translator/contract';
import { ownValue } from '../translator/own-value';
import { describe } from '../values/kinds';
import { formKeyOf } from './catalog';

/** ` Did you mean "cart.size"?`, or nothing. */
export function suggestKey(key: string, sources: readonly Source[]): string {
  const keys = sources
    .flatMap((source) => source.layers().flatMap((layer) => [...(layer?.keys() ?? [])]))
    .flatMap((each) => [formKeyOf(each)?.stem ?? [], each].flat());
  // Only the first candidates are compared, and a slip is seldom at both ends of a key.
  const alike = keys.filter((each) => each.startsWith(key.slice(0, -3)) || each.endsWith(key.slice(-4)));
  return didYouMean(key, [...alike, ...keys]);
}

/** For a key that has plural forms, of which none suits the data. */
export function refuseCount(key: string, data: unknown): never {
  const count = ownValue(data, 'count');
  return count === undefined || count === null
    ? fail('missing-value', `The message ${quote(key)} has plural forms. Add "count" to the data.`)
    : fail('missing-value', `The message ${quote(key)} has no form for ${count}. Add "${key}_other".`);
}

export function refuseKey(key: unknown, locale: string, sources: readonly Source[]): never {
  if (typeof key !== 'string') return fail('missing-value', `A key must be text, but got ${describe(key)}.`);
  const tags = sources.map(({ tag }) => tag).join(' or ');
  if (!tags) fail('missing-value', `No catalog fits the locale ${quote(locale)}. Add one, or a fallback.`);
  const advice = suggestKey(key, sources) || ' Add it to a catalog.';
  return fail('missing-value', `There is no message ${quote(key)} in ${tags}.${advice}`);
}
