import { Body } from './body';
import { compileExpression } from './expression';
import { aside, takeRich } from './output';
import { recover } from './print';
import type { Driver } from './site';

/** Runs everything at once. */
export const syncDriver: Driver = {
  name: 'sync',
  closuresEach: 1,
  expression: compileExpression,
  body(nodes, site) {
    const body = new Body(nodes, site);
    return (run, scope) => body.render(run, scope);
  },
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
