import type { Print } from '../ast/nodes';
import { locate } from '../diagnostics/position';
import { withCost } from '../eval/compile/cost';
import { compileRoot } from '../eval/compile/root';
import { compileExpression } from '../eval/nodes/expression';
import { substitute } from '../eval/nodes/print';
import { charge } from '../eval/run/limits';
import { Run, within } from '../eval/run/run';
import { plainDriver } from '../eval/sync/driver';
import { readExpression } from '../parser/read';
import { rounded } from '../values/fraction';
import { Missing } from '../values/missing';
import { unwrap } from '../values/safe';
import { programFor } from './compile';
import type { ResolvedOptions } from './options';

/** Compiles an expression to a function of the data, and gives the steps that compiling it took. */
export function compileEvaluator(options: ResolvedOptions, source: string): [(data: unknown) => unknown, number] {
  const ast = readExpression(source, options);
  const program = programFor(ast, options);
  const { value: node } = ast.body[0] as Print;
  const [evaluate, cost] = compileRoot(program, plainDriver, 'text', (site) =>
    withCost(site, () => compileExpression(node, site)),
  );
  const result = (run: Run): unknown => {
    try {
      charge(run, cost);
      const value = evaluate(run, undefined);
      if (!(value instanceof Missing)) return rounded(value);
      // Nothing is printed, so a missing value is `undefined` unless the caller has set a policy.
      return options.missing ? unwrap(substitute(run, value, source)) : undefined;
    } catch (thrown) {
      throw locate(thrown, ast, node);
    }
  };
  return [(data) => within(new Run(program, data), result), program.weight];
}
