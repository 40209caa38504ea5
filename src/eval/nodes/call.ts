// A call: finding its function, and setting it up early where that is possible.

import type { Call, Expression, Wrap } from '../../ast/nodes';
import { quote } from '../../diagnostics/error';
import { errorAt } from '../../diagnostics/position';
import { didYouMean } from '../../diagnostics/suggest';
import { KIND } from '../../values/contract';
import { findFunction, functionNames } from '../../values/tables';
import type { Evaluate, Site } from '../compile/site';
import { Callee } from './callee';

/** The expressions of a call's arguments, the named ones last. */
export function argumentsOf({ args, named }: Call | Wrap): Expression[] {
  return named ? [...args, ...named.map(({ value }) => value)] : args;
}

function isConstant(node: Expression): boolean {
  return node.type === 'literal' || (node.type === 'list' && node.items.every(isConstant));
}

function constantValue(node: Expression): unknown {
  return node.type === 'list' ? node.items.map(constantValue) : (node as { value: unknown }).value;
}

/** Sets a call up now, if its function allows that and all but its first argument are constants. */
export function prepareCall(node: Call, site: Site): Callee | undefined {
  const definition = findFunction(site.program.options, node.name);
  if (typeof definition !== 'object' || definition[KIND] !== 'prepared' || definition.signature?.missing)
    return undefined;
  const rest = argumentsOf(node).slice(1);
  if (!node.args.length || !rest.every(isConstant)) return undefined;
  return new Callee(definition, node, site).prepare(rest.map(constantValue));
}

/** What other engines call some standard functions. */
const OTHER_NAMES: Record<string, RegExp> = {
  upper: /^up(per)?case$/i,
  lower: /^(lower|down)case$/i,
  raw: /^safe$/,
  pluck: /^map$/,
  where: /^filter$/,
  plural: /^plurali[sz]e$/,
  currency: /^money$/,
};

function adviceFor(name: string, known: string[]): string {
  const meant = Object.keys(OTHER_NAMES).find((ours) => OTHER_NAMES[ours]?.test(name) && known.includes(ours));
  return meant ? ` Did you mean "${meant}"?` : didYouMean(name, known) || ' Register it in the "formatters" option.';
}

export function compileCall(node: Call, site: Site, operand: (node: Expression) => Evaluate): Evaluate {
  const formatter = prepareCall(node, site);
  if (formatter) {
    const input = operand(formatter.input);
    return (run, scope) => formatter.apply(run, input(run, scope));
  }
  const { program, origin } = site;
  const definition = findFunction(program.options, node.name);
  if (!definition) {
    const advice = adviceFor(node.name, functionNames(program.options));
    throw errorAt(origin, node, 'unknown-function', `Unknown formatter ${quote(node.name)}.${advice}`);
  }
  const callee = new Callee(definition, node, site);
  const operands = argumentsOf(node).map((argument) => operand(argument));
  return (run, scope) => {
    const values = operands.map((evaluate) => evaluate(run, scope));
    return callee.invoke(run, values);
  };
}
