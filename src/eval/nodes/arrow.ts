// Item expressions. One is a value only on its way into a call, and a function only during that call.

import type { Arrow } from '../../ast/nodes';
import { fail } from '../../diagnostics/error';
import { locate } from '../../diagnostics/position';
import { rounded } from '../../values/fraction';
import { withCost } from '../compile/cost';
import { type Binder, enter } from '../compile/scope';
import type { Evaluate, Site } from '../compile/site';
import { charge } from '../run/limits';
import { Missing } from '../run/missing';

const CALL_STEPS = 2;

/** Faults inside item expressions. They pass through the function, and are not its own. */
export const innerFaults = /* @__PURE__ */ new WeakSet<object>();

export class ItemExpression {
  /** The first result that was missing. It is the call's, if the function then gives `undefined`. */
  missing: Missing | undefined = undefined;
  isOver = false;

  constructor(private readonly evaluate: (item: unknown, index: unknown) => unknown) {}

  map(change: (result: unknown) => unknown): ItemExpression {
    return new ItemExpression((item, index) => change(this.evaluate(item, index)));
  }

  toFunction(isExact: boolean): (item: unknown, index?: unknown) => unknown {
    this.isOver = false;
    return (item, index) => {
      if (this.isOver) fail('bad-value', 'An item expression is valid only during the call that it is given to.');
      const value = this.evaluate(item, index);
      if (!(value instanceof Missing)) return isExact ? value : rounded(value);
      this.missing ??= value;
      return undefined;
    };
  }
}

export function compileArrow(node: Arrow, site: Site): Evaluate {
  const binder: Binder = { value: node.item, key: node.index };
  const [body, cost] = withCost(site, () => site.driver.expression(node.body, site.inside(binder)));
  return (run, scope) =>
    new ItemExpression((item, index) => {
      charge(run, CALL_STEPS + cost);
      const frame = enter(scope, binder, item, index);
      try {
        // In an async render the function runs again when a result has settled, and must then find it.
        const value = run.defer
          ? run.defer(item, `${index} => ${node.start}`, () => body(run, frame))
          : body(run, frame);
        return value ?? null;
      } catch (thrown) {
        const fault = locate(thrown, site.origin, node);
        innerFaults.add(fault);
        throw fault;
      }
    });
}
