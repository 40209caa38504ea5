import type { Expression, If, Literal, Match } from '../parser/ast';
import { charge, textSize } from './limits';
import { holds, matches } from './operators';
import { withCost } from './program';
import type { Run } from './run';
import type { Scope } from './scope';
import type { Emit, Evaluate, Site } from './site';

/** The position of the first constant that equals a value, or -1. */
function findConstant(run: Run, constants: readonly Literal['value'][], value: unknown): number {
  const isSimple = typeof value === 'number' || (typeof value === 'string' && textSize(value) < 16);
  for (let index = 0; index < constants.length; index++) {
    const constant = constants[index];
    // Within one type, and against null, `==` converts nothing.
    const isPlain = isSimple && (typeof constant === typeof value || constant === null);
    if (isPlain) charge(run, 1);
    if (isPlain ? constant === value : matches(run, value, constant)) return index;
  }
  return -1;
}

/** `if` and `match`: a list of tests, each with the body that it leads to. */
export function compileChoice(node: If | Match, site: Site, inner: Site): Emit {
  const { driver } = site.unit;
  const subject = node.type === 'match' && driver.expression(node.subject, site);
  const tests: Expression[] = [];
  const bodies: Emit[] = [];
  const candidates: Evaluate[] = [];
  const areConstant =
    node.type === 'match' && node.cases.every(({ values }) => values.every(({ type }) => type === 'literal'));
  // A test is paid for only if it is reached, so that a long list of cases does not tax every render.
  const candidate = (test: Expression): Evaluate => {
    const [evaluate, cost] = withCost(site, () => driver.expression(test, site));
    return (run, scope) => {
      charge(run, cost);
      return evaluate(run, scope);
    };
  };
  for (const branch of node.type === 'if' ? node.branches : node.cases) {
    const own = 'test' in branch ? [branch.test] : branch.values;
    if (!areConstant) for (const test of own) candidates.push(candidate(test));
    const body = driver.body(branch.body, inner);
    for (const test of own) {
      tests.push(test);
      bodies.push(body);
    }
  }
  const otherwise = node.otherwise && driver.body(node.otherwise, inner);
  const choose = (index: number, run: Run, scope: Scope) => (index < 0 ? otherwise : bodies[index])?.(run, scope);
  if (!subject) return (run, scope) => driver.after(driver.search(candidates, holds, run, scope), choose, run, scope);

  const constants = areConstant && tests.map((test) => (test as Literal).value);
  const compare = (value: unknown, run: Run, scope: Scope): unknown => {
    if (constants) return choose(findConstant(run, constants, value), run, scope);
    return driver.after(
      driver.search(candidates, (other) => matches(run, value, other), run, scope),
      choose,
      run,
      scope,
    );
  };
  return (run, scope) => driver.after(subject(run, scope), compare, run, scope);
}
