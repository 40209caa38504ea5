// A call of a prepared function with constant arguments. It is set up once for each locale, zone and currency.
import { BoundedCache } from '../values/cache';
import { accept, arrange, blame, type Callable, isPreparable, passesNull, receive } from '../values/call';
import { isAbsent } from '../values/missing';
import { type Built, call, definitionFor, type Named } from './calls';
import type { Run, RunOptions } from './run';
import { settingsOf } from './settings';

/** A server formats for its visitors' locales, which strangers choose. */
const MOST_SET_UPS = 100;

interface SetUp extends Pick<RunOptions, 'locale' | 'timeZone' | 'currency'> {
  definition: object;
  format: Callable;
}

/** Gives `value | name(...args, ...named)` as a function of the value. Without a value, it only sets itself up. */
export function formatter(name: string, built: Built, args: unknown[] = [], named: Named = {}) {
  const known = new BoundedCache<string, SetUp>(MOST_SET_UPS);
  let last: SetUp | undefined;
  let active: Run | undefined;

  return (run: Run, value?: unknown): unknown => {
    const definition = definitionFor(run, name, built);
    const { locale, timeZone, currency } = run.options;
    const outer = active;
    let code: 'bad-argument' | undefined = 'bad-argument';
    active = run;
    try {
      if (
        last?.definition !== definition ||
        last.locale !== locale ||
        last.timeZone !== timeZone ||
        last.currency !== currency
      ) {
        if (!isPreparable(definition)) return call(run, name, built, [value, ...args], named);
        const key = `${locale} ${timeZone} ${currency}`;
        let found = known.get(key);
        if (found?.definition !== definition) {
          const idle: Run = { data: undefined, options: run.options };
          const [, ...constants] = arrange(definition, [value, ...args, ...Object.values(named)], Object.keys(named));
          const settings = { ...settingsOf(() => active ?? idle, built.callByName), data: undefined };
          const format = (definition.implementation as Callable)(settings, ...constants) as Callable;
          found = known.set(key, { definition, locale, timeZone, currency, format });
        }
        last = found;
      }
      code = undefined;
      if (isAbsent(value) || (value === null && passesNull(definition))) return value;
      const { format } = last;
      const result = format(typeof value === 'number' ? value : receive(run, definition, value, 0));
      return typeof result === 'string' ? result : accept(run, definition, result);
    } catch (thrown) {
      throw blame(thrown, name, code);
    } finally {
      active = outer;
    }
  };
}
