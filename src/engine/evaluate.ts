import { locate } from '../diagnostics/position';
import { compileExpression } from '../eval/expression';
import { charge } from '../eval/limits';
import { Missing } from '../eval/missing';
import { substitute } from '../eval/print';
import { compileRoot, withCost, within } from '../eval/program';
import { Run } from '../eval/run';
import { unwrap } from '../eval/safe';
import { syncDriver } from '../eval/sync';
import type { Print } from '../parser/ast';
import { readExpression } from '../parser/read';
import type { Setup } from './compile';

/** Compiles an expression to a function of the data, and gives the steps that compiling it took. */
export function compileEvaluator(setup: Setup, source: string): [(data: unknown) => unknown, number] {
  const ast = readExpression(source, setup);
  const program = setup.program(ast);
  const { value: node } = ast.body[0] as Print;
  const [evaluate, cost] = compileRoot(program, syncDriver, 'text', (site) =>
    withCost(site, () => compileExpression(node, site)),
  );
  const result = (run: Run): unknown => {
    try {
      charge(run, cost);
      const value = evaluate(run, undefined);
      if (!(value instanceof Missing)) return value;
      // Nothing is printed, so a missing value is `undefined` unless the caller has set a policy.
      return setup.config.missing ? unwrap(substitute(run, value, source)) : undefined;
    } catch (thrown) {
      throw locate(thrown, ast, node);
    }
  };
  return [(data) => within(new Run(program, data), result), program.weight];
}
