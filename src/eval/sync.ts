import type { Statement } from '../parser/ast';
import { compileExpression } from './expression';
import { charge } from './limits';
import { aside, takeRich } from './output';
import { recover } from './print';
import { withCost } from './program';
import type { Driver, Emit, Site } from './site';
import { compileStatement } from './statement';

function compileBody(nodes: readonly Statement[], site: Site): Emit {
  const [emits, cost] = withCost(site, () => nodes.map((node) => compileStatement(node, site)));
  return (run, scope) => {
    charge(run, cost + 1);
    for (let index = 0; index < emits.length; index++) {
      try {
        (emits[index] as Emit)(run, scope);
      } catch (thrown) {
        recover(run, thrown, nodes[index] as Statement, site);
      }
    }
  };
}

/** Runs everything at once. */
export const syncDriver: Driver = {
  name: 'sync',
  expression: compileExpression,
  body: compileBody,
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
