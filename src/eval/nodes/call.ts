// A call: finding its function, and setting it up early where that is possible.

import { argumentsOf, constantValue, isConstant } from '../../ast/arguments';
import type { Call, Expression } from '../../ast/nodes';
import { errorAt } from '../../diagnostics/position';
import { isPreparable } from '../../values/call';
import type { Use } from '../../values/read';
import { findFunction, functionNames } from '../../values/tables';
import type { Evaluate, Site } from '../compile/site';
import { Callee } from './callee';
import { unknownFunction } from './unknown-function';
import { holdersOf } from './variable';

/** Sets a call up now, if its function allows that and all but its first argument are constants. */
export function prepareCall(node: Call, site: Site): Callee | undefined {
  const definition = findFunction(site.program.options, node.name);
  if (typeof definition !== 'object' || !isPreparable(definition)) return undefined;
  const rest = argumentsOf(node).slice(1);
  if (!node.args.length || !rest.every(isConstant)) return undefined;
  return new Callee(definition, node, site).prepare(rest.map(constantValue), site);
}

export function compileCall(node: Call, site: Site, operand: (node: Expression, use?: Use) => Evaluate): Evaluate {
  const formatter = prepareCall(node, site);
  if (formatter) {
    const input = operand(formatter.input);
    return (run, scope) => formatter.apply(run, input(run, scope));
  }
  const { program, origin } = site;
  const definition = findFunction(program.options, node.name);
  if (!definition) {
    throw errorAt(origin, node, 'unknown-function', unknownFunction(node.name, functionNames(program.options)));
  }
  const callee = new Callee(definition, node, site);
  // A loop, since `map` would add two frames to the stack for each link of a chain.
  const operands: Evaluate[] = [];
  for (const argument of argumentsOf(node))
    operands.push(operand(argument, operands.length && callee.definition.traits?.forms ? 'form' : undefined));
  return (run, scope) => {
    const values = operands.map((evaluate) => evaluate(run, scope));
    if (callee.definition.traits?.looksUp) values.unshift(holdersOf(run, scope), site.mode === 'tagged');
    return callee.invoke(run, values);
  };
}
