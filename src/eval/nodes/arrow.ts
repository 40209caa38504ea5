// Compiling an item expression.
import type { Arrow } from '../../ast/nodes';
import { locate } from '../../diagnostics/position';
import { ItemExpression } from '../../values/item-expression';
import { withCost } from '../compile/cost';
import { type Binder, enter } from '../compile/scope';
import type { Evaluate, Site } from '../compile/site';
import { charge } from '../run/limits';

const CALL_STEPS = 2;
/** An async render keeps each result, and searches it for promises. */
const ASYNC_CALL_STEPS = 30;

/** Faults inside item expressions. They pass through the function, and are not its own. */
export const innerFaults = /* @__PURE__ */ new WeakSet<object>();

export function compileArrow(node: Arrow, site: Site): Evaluate {
  const binder: Binder = { value: node.item, key: node.index };
  const [body, cost] = withCost(site, () => site.driver.expression(node.body, site.inside(binder)));
  return (run, scope) =>
    new ItemExpression((item, index) => {
      charge(run, (run.defer ? ASYNC_CALL_STEPS : CALL_STEPS) + cost);
      const frame = enter(scope, binder, item, index);
      try {
        // In an async render the function runs again when a result has settled, and must then find it.
        return run.defer ? run.defer(item, `${index} => ${node.start}`, () => body(run, frame)) : body(run, frame);
      } catch (thrown) {
        const fault = locate(thrown, site.origin, node);
        innerFaults.add(fault);
        throw fault;
      }
    });
}
