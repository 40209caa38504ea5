// What nodes cost: in memory when they are compiled, and in steps each time that they run.
import { charge } from '../run/limits';
import type { Site } from './site';

/** Closures take memory: at this price the default budget holds what fits beside the largest AST. */
const STEPS_PER_CLOSURE = 12;

/** Accounts for one node: for the closures that it compiles to, and a step for each time that it runs. */
export function countNode({ tally, budget, driver }: Site, closures = 1): void {
  tally.cost += 1;
  charge(budget, closures * driver.closuresEach * STEPS_PER_CLOSURE);
}

/** Compiles something that pays for itself, and returns what it must pay. */
export function withCost<Compiled>({ tally }: Site, compile: () => Compiled): [Compiled, number] {
  const outer = tally.cost;
  tally.cost = 0;
  const compiled = compile();
  const { cost } = tally;
  tally.cost = outer;
  return [compiled, cost];
}
