import type { Expression, If, Match } from '../../ast/nodes';
import { holds } from '../../values/operators';
import { withCost } from '../compile/cost';
import type { Scope } from '../compile/scope';
import type { Emit, Evaluate, Site } from '../compile/site';
import { charge } from '../run/limits';
import type { Run } from '../run/run';
import { matches } from './operators';

/** `if` and `match`: a list of tests, each with the body that it leads to. */
export function compileChoice(node: If | Match, site: Site): Emit {
  const { driver } = site;
  const inner = site.inside();
  const subject = node.type === 'match' && driver.expression(node.subject, site);
  const tests: Evaluate[] = [];
  const bodies: Emit[] = [];
  for (const branch of node.type === 'if' ? node.branches : node.cases) {
    for (const test of 'test' in branch ? [branch.test] : branch.values) tests.push(compileTest(test, site));
    const body = driver.body(branch.body, inner);
    while (bodies.length < tests.length) bodies.push(body);
  }
  const otherwise = node.otherwise && driver.body(node.otherwise, inner);
  const choose = (index: number, run: Run, scope: Scope) => (index < 0 ? otherwise : bodies[index])?.(run, scope);
  if (!subject) return (run, scope) => driver.after(driver.search(tests, holds, run, scope), choose, run, scope);
  const compare = (value: unknown, run: Run, scope: Scope): unknown => {
    const index = driver.search(tests, (other) => matches(run, value, other), run, scope);
    return driver.after(index, choose, run, scope);
  };
  return (run, scope) => driver.after(subject(run, scope), compare, run, scope);
}

/** A test is paid for only if it is reached, so that a long list of cases does not tax every render. */
function compileTest(test: Expression, site: Site): Evaluate {
  const [evaluate, cost] = withCost(site, () => site.driver.expression(test, site));
  return (run, scope) => {
    charge(run, cost);
    return evaluate(run, scope);
  };
}
