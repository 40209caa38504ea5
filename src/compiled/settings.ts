// What a function gets to see of a render.
import { fail, quote } from '../diagnostics/error';
import type { Context } from '../values/contract';
import { asLocale, asTimeZone, isCurrencyCode } from '../values/locale';
import { read, toKey } from '../values/read';
import type { Run } from './run';

/** Calls a function by its name, for another function. */
export type CallByName = (run: Run, name: string, args: unknown[]) => unknown;

/** The engine's default limit on output. There are no steps to count, but no value may ask for all of memory at once. */
const MOST_AT_ONCE = 32_000_000;

function allow(amount: number): void {
  if (amount > MOST_AT_ONCE) fail('limit', 'The result is too large.');
}

/** For a function that the module was not built with. */
export function lacking(name: string): never {
  return fail('unknown-function', `Unknown formatter ${quote(name)}. Name its file with --use when building.`);
}

/** The methods act on the run that `active` gives when they are called. */
export function settingsOf(active: () => Run, call?: CallByName): Context {
  const { data, options } = active();
  const option = (name: 'locale' | 'timeZone' | 'currency', accept: (value: string) => string | false | undefined) =>
    options[name] === undefined
      ? undefined
      : accept(options[name]) || fail('bad-option', `The "${name}" is not valid.`);
  return {
    data,
    locale: option('locale', asLocale) ?? 'en-US',
    timeZone: option('timeZone', asTimeZone),
    currency: option('currency', (code) => isCurrencyCode(code) && code.toUpperCase()),
    now: () => active().options.now?.() ?? new Date(),
    read: (holder, key) => read(active(), holder, toKey(key)),
    charge: allow,
    reserve: allow,
    call: (name, ...args) => (call ? call(active(), name, args) : lacking(name)),
  };
}

export function contextOf(run: Run): Context {
  run.context ??= settingsOf(() => run);
  return run.context;
}
