// Where compiling a template starts.
import { within } from '../run/run';
import { compileBudget, type Program } from './program';
import { type Driver, type Emit, type Mode, Site } from './site';

/** Compiles something of the template's own, within the budget. */
export function compileRoot<Compiled>(
  program: Program,
  driver: Driver,
  mode: Mode,
  compile: (site: Site) => Compiled,
): Compiled {
  const budget = compileBudget(program);
  const { steps } = budget;
  const compiled = within(budget, () => compile(new Site(program.ast, driver, mode, budget, false)));
  // An unlimited budget cannot tell what was spent.
  program.weight ||= steps - budget.steps || 0;
  return compiled;
}

export function compileProgram(program: Program, driver: Driver, mode: Mode): Emit {
  return compileRoot(program, driver, mode, (site) => driver.body(program.ast.body, site));
}
