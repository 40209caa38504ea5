// The plain sync path: each step follows the last at once. The fast paths beside it must equal it.

import type { Statement } from '../../ast/nodes';
import type { Driver, Emit, Site } from '../compile/site';
import { compileExpression } from '../nodes/expression';
import { recover } from '../nodes/print';
import { compileStatements } from '../nodes/statement';
import { charge } from '../run/limits';
import { aside, takeRich } from '../run/output';

function plainBody(nodes: readonly Statement[], site: Site): Emit {
  const [emits, cost] = compileStatements(nodes, site);
  return (run, scope) => {
    charge(run, cost);
    nodes.forEach((node, index) => {
      try {
        emits[index]?.(run, scope);
      } catch (thrown) {
        recover(run, thrown, node, site);
      }
    });
  };
}

/** All but the way through a body, which a fast path replaces. */
export const syncSteps: Omit<Driver, 'body'> = {
  name: 'sync',
  closuresEach: 1,
  expression: compileExpression,
  attempt: (_, work) => work(),
  all: (operands, run, scope) => operands.map((operand) => operand(run, scope)),
  search: (candidates, accept, run, scope) => candidates.findIndex((candidate) => accept(candidate(run, scope))),
  after: (outcome, resume, run, scope) => resume(outcome as never, run, scope),
  repeat(run, count, visit, node, site) {
    for (let index = 0; index < count; index++) {
      try {
        visit(index);
      } catch (thrown) {
        recover(run, thrown, node, site);
      }
    }
  },
  capture: (run, scope, body) =>
    aside(run, () => {
      body(run, scope);
      return takeRich(run);
    }),
};

export const plainDriver: Driver = /* @__PURE__ */ Object.assign({ body: plainBody }, syncSteps);
