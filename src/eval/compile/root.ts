// Where compiling a template starts.
import type { Statement, Wrap } from '../../ast/nodes';
import { type BodyPlan, planBody } from '../../ast/piped-body';
import { findFunction, traitsOf } from '../../values/tables';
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
  return compileRoot(program, driver, mode, (site) => driver.body(statementsAt(site), site));
}

/** How the body is piped, if the function is the registered one. */
export function planAt(node: Wrap, { origin, escapeText, placer, program }: Site): BodyPlan {
  const traitsByName = (name: string) => traitsOf(findFunction(program.options, name));
  return escapeText ? planBody(node, origin, placer ? undefined : escapeText, traitsByName) : 'escaped';
}

/** The statements of a template or partial, each with its place if the escaping has places. */
export function statementsAt(top: Site, from?: string): Statement[] {
  const { origin, placer, program } = top;
  // The data's function may take the body instead, and gets it escaped.
  const isPlain = (node: Wrap) =>
    !traitsOf(findFunction(program.options, node.name))?.yieldsBody && planAt(node, top) === 'plain';
  return (placer ? placer.place(origin, from, isPlain, (steps) => top.budget.pay(steps)) : origin).body;
}
