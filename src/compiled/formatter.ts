// A call of a prepared function with constant arguments. It is set up once for each locale, zone and currency.
import { BoundedCache } from '../values/cache';
import {
  accept,
  arrange,
  blame,
  type Callable,
  type Definition,
  isPreparable,
  passesNull,
  receive,
} from '../values/call';
import { isAbsent } from '../values/missing';
import { type Built, call, definitionFor, type Named, overrideOf } from './calls';
import type { Run, RunOptions } from './run';
import { settingsOf } from './settings';

/** A server formats for its visitors' locales, which strangers choose. */
const MOST_SET_UPS = 100;

interface SetUp extends Pick<RunOptions, 'locale' | 'timeZone' | 'currency'> {
  definition: object;
  format: Callable;
}

/** Stands for the render where there is none, or where it makes no difference. */
const IDLE: Run = { data: undefined, options: {} };

function suits(setUp: SetUp | undefined, { options }: Run, definition: object): boolean {
  return (
    setUp?.definition === definition &&
    setUp.locale === options.locale &&
    setUp.timeZone === options.timeZone &&
    setUp.currency === options.currency
  );
}

/** Gives `value | name(...args, ...named)` as a function of the value. Without a value, it only sets itself up. */
export function formatter(name: string, built: Built, args: unknown[] = [], named: Named = {}) {
  const known = new BoundedCache<string, SetUp>(MOST_SET_UPS);
  let last: SetUp | undefined;
  let active: Run | undefined;

  function setUp(run: Run, definition: Definition): SetUp {
    const { locale, timeZone, currency } = run.options;
    const key = `${locale} ${timeZone} ${currency}`;
    const found = known.get(key);
    if (found?.definition === definition) return found;
    const [, ...constants] = arrange(definition, [0, ...args, ...Object.values(named)], Object.keys(named));
    const settings = { ...settingsOf(() => active ?? IDLE, built.callByName), data: undefined };
    const format = (definition.implementation as Callable)(settings, ...constants) as Callable;
    return known.set(key, { definition, locale, timeZone, currency, format });
  }

  function apply(run: Run, value: unknown): unknown {
    const definition = definitionFor(run, name, built);
    if (!isPreparable(definition)) return call(run, name, built, [value, ...args], named);
    const outer = active;
    let code: 'bad-argument' | undefined = 'bad-argument';
    active = run;
    try {
      if (!suits(last, run, definition)) last = setUp(run, definition);
      code = undefined;
      if (isAbsent(value) || (value === null && passesNull(definition))) return value;
      return accept(run, definition, (last as SetUp).format(receive(run, definition, value, 0)));
    } catch (thrown) {
      throw blame(thrown, name, code);
    } finally {
      active = outer;
    }
  }

  // A standard function that writes a number or a date asks for nothing of the render but its clock.
  const isQuick = (built as Definition).signature?.returns === 'text' && (built as Definition).traits;
  return (run: Run, value?: unknown): unknown => {
    const isScalar = typeof value === 'number' || value instanceof Date;
    if (!isQuick || !isScalar || run.options.now || !suits(last, run, overrideOf(run, name) ?? built))
      return apply(run, value);
    try {
      return (last as SetUp).format(value);
    } catch (thrown) {
      throw blame(thrown, name);
    }
  };
}
