import type { Expression } from '../../ast/nodes';
import { locate } from '../../diagnostics/position';
import { isThenable } from '../../values/kinds';
import { holds } from '../../values/operators';
import type { Use } from '../../values/read';
import { findFunction } from '../../values/tables';
import { countNode } from '../compile/cost';
import type { Scope } from '../compile/scope';
import type { Evaluate, Site } from '../compile/site';
import { compileNode, decides } from '../nodes/expression';
import { charge } from '../run/limits';
import type { Run } from '../run/run';
import { attempt, inOrder, waitFor, watch } from './attempt';

/** Goes on at once unless there is something to wait for. */
function andThen<Value>(run: Run, outcome: unknown, resume: (value: Value) => unknown): unknown {
  return outcome instanceof Promise
    ? waitFor(run, outcome, resume as (value: unknown) => unknown)
    : resume(outcome as Value);
}

/** A function gets a list's items, not promises of them. */
function settleItems(run: Run, value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  // The arguments of a partial pay for nothing else.
  charge(run, value.length >> 4);
  if (!value.some(isThenable)) return value;
  charge(run, value.length);
  return inOrder(
    value.map((item) => (isThenable(item) ? waitFor(run, Promise.resolve(item), (settled) => settled) : item)),
  );
}

export function withSettledItems(evaluate: Evaluate): Evaluate {
  return (run, scope) => andThen(run, evaluate(run, scope), (value) => settleItems(run, value));
}

/** Starts every operand, and gives their values or a promise of them. */
export function evaluateAll(operands: readonly Evaluate[], run: Run, scope: Scope): unknown {
  const outcomes: unknown[] = [];
  let isWaiting = false;
  for (const operand of operands) {
    try {
      const outcome = operand(run, scope);
      isWaiting ||= outcome instanceof Promise;
      outcomes.push(outcome);
    } catch (thrown) {
      if (!isWaiting) throw thrown;
      // An earlier operand may yet fail, and would then be the error.
      outcomes.push(Promise.reject(thrown));
      break;
    }
  }
  return isWaiting ? inOrder(outcomes) : outcomes;
}

/**
 * Compiles an expression whose operands may be promises. The node's meaning is the sync closure: it is compiled
 * with operands that hand it the values once they have settled.
 */
export function compileAsync(node: Expression, site: Site, use?: Use): Evaluate {
  if (node.type === 'literal' || node.type === 'this' || node.type === 'arrow')
    return compileNode(node, site, compileAsync, use);
  if (node.type === 'conditional') {
    countNode(site);
    const test = compileAsync(node.test, site);
    const consequent = compileAsync(node.consequent, site, use);
    const alternate = compileAsync(node.alternate, site, use);
    return (run, scope) =>
      andThen(run, test(run, scope), (value) => (holds(value) ? consequent : alternate)(run, scope));
  }
  if (node.type === 'logical') {
    countNode(site);
    const left = compileAsync(node.left, site, node.operator === '??' ? use : undefined);
    const right = compileAsync(node.right, site, use);
    const isResult = decides(node);
    return (run, scope) => andThen(run, left(run, scope), (value) => (isResult(value) ? value : right(run, scope)));
  }

  const operands: Evaluate[] = [];
  let settled: unknown[] | undefined;
  const settlesItems = node.type === 'call' && !isFlatCost(node, site);
  const apply = compileNode(
    node,
    site,
    (child, childSite, childUse) => {
      const evaluate = compileAsync(child, childSite, childUse);
      const index = operands.length;
      operands.push(settlesItems ? withSettledItems(evaluate) : evaluate);
      return () => settled?.[index];
    },
    use,
  );
  const place = (thrown: unknown): never => {
    throw locate(thrown, site.origin, node);
  };
  return (run, scope) => {
    const outcome = andThen(run, evaluateAll(operands, run, scope), (values: unknown[]) =>
      attempt(run, () => {
        settled = values;
        try {
          return node.type === 'call' ? watch(run, apply(run, scope)) : apply(run, scope);
        } finally {
          settled = undefined;
        }
      }),
    );
    return outcome instanceof Promise ? outcome.catch(place) : outcome;
  };
}

/** Such a function does not go through a list, and so has not paid for a search for promises in it. */
function isFlatCost({ name }: { name: string }, { program }: Site): boolean {
  const definition = findFunction(program.options, name);
  return typeof definition === 'object' && !!definition.signature?.flatCost;
}
