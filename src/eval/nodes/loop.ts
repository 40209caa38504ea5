import type { Span } from '../../diagnostics/error';
import { isThenable } from '../../values/kinds';
import { admit, read } from '../../values/read';
import { sequenceOf } from '../../values/sequence';
import { type Binder, enter, type Scope } from '../compile/scope';
import type { Emit, Site } from '../compile/site';
import { charge } from '../run/limits';
import type { Run } from '../run/run';

/** Gives a function that renders `body` for each item of a list, or `otherwise` if there is none. */
export function looper(node: Span, site: Site, binder: Binder, body: Emit, otherwise?: Emit) {
  const { driver } = site;
  return (list: unknown, run: Run, scope: Scope): unknown => {
    const { keys, values } = sequenceOf(list, (steps) => charge(run, steps));
    const { length } = (values ?? keys) as unknown[];
    if (!length) return otherwise?.(run, scope);
    const visit = (index: number): unknown => {
      const key = keys ? keys[index] : index;
      const item = values?.[index];
      if (values && typeof item !== 'function' && !isThenable(item))
        return body(run, enter(scope, binder, item, key, index, length));
      const outcome = driver.attempt(run, () =>
        values ? admit(run, list, key, item) : read(run, list, key as string),
      );
      return driver.after(outcome, (value) => body(run, enter(scope, binder, value, key, index, length)), run, scope);
    };
    return driver.repeat(run, length, visit, node, site);
  };
}
