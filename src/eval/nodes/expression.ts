// The meaning of each expression.

import type { Expression, Logical, Member } from '../../ast/nodes';
import { locate } from '../../diagnostics/position';
import { formOf, joinForm } from '../../values/form';
import { noteFractions, rounded } from '../../values/fraction';
import { firstMissing, isGiven, Missing, plain } from '../../values/missing';
import { holds } from '../../values/operators';
import { joinText } from '../../values/parts';
import { read, readIgnoringCase, toKey, type Use } from '../../values/read';
import { textSize } from '../../values/size';
import { countNode } from '../compile/cost';
import type { Evaluate, Site } from '../compile/site';
import { charge } from '../run/limits';
import { missingAt } from '../run/missing';
import { compileArrow } from './arrow';
import { compileCall } from './call';
import { operate } from './operators';
import { compileThis, compileVariable } from './variable';

/** Compiles a node's operand. Every closure here reads all its operands before it does anything else. */
export type Operand = (node: Expression, site: Site, use?: Use) => Evaluate;

/** Whether the left side of `&&`, `||` or `??` is the result. */
export function decides({ operator }: Logical): (left: unknown) => boolean {
  if (operator === '??') return isGiven;
  return operator === '||' ? holds : (left) => !holds(left);
}

function compileMember(node: Member, site: Site, operand: Operand, use: Use): Evaluate {
  const { origin } = site;
  const readKey = node.ignoreCase ? readIgnoringCase : read;
  const object = operand(node.object, site);
  const fixedKey = (node.key.type === 'literal' && node.key.value) as string;
  const computedKey = typeof fixedKey === 'string' ? undefined : operand(node.key, site);
  return (run, scope) => {
    const holder = object(run, scope);
    const name = computedKey ? computedKey(run, scope) : fixedKey;
    if (holder instanceof Missing) return missingAt(origin, node, holder.where.holder, holder.key);
    if (name instanceof Missing) return name;
    try {
      if (computedKey) charge(run, textSize(name));
      const key = computedKey ? toKey(rounded(name) ?? '') : fixedKey;
      const value = name === null || name === undefined ? undefined : readKey(run, holder, key, use);
      return value === undefined ? missingAt(origin, node, holder, key) : value;
    } catch (thrown) {
      throw locate(thrown, origin, node);
    }
  };
}

/** `use` applies to the read that gives the result. */
export function compileNode(node: Expression, site: Site, operand: Operand, use?: Use): Evaluate {
  countNode(site);
  switch (node.type) {
    case 'literal': {
      const value = use === 'form' && typeof node.value === 'string' ? formOf([node.value]) : node.value;
      return () => value;
    }
    case 'arrow':
      return compileArrow(node, site);
    case 'this':
      return compileThis();
    case 'variable':
      return compileVariable(node, site, use);
    case 'member':
      return compileMember(node, site, operand, use);
    case 'call':
      return compileCall(node, site, (argument, argumentUse) => operand(argument, site, argumentUse));
    case 'list':
    case 'join': {
      const isForm = node.type === 'join' && use === 'form';
      const items = node.items.map((item) => operand(item, site, isForm ? use : undefined));
      return (run, scope) => {
        const values = items.map((item) => item(run, scope));
        try {
          if (node.type === 'join') {
            const text = joinText(run, values);
            return isForm && typeof text === 'string' ? joinForm(values) : text;
          }
        } catch (thrown) {
          throw locate(thrown, site.origin, node);
        }
        // A missing item makes the list missing, so that a misspelt name is not dropped in silence.
        return use === 'choices' ? values.map(plain) : (firstMissing(values) ?? noteFractions(values));
      };
    }
    case 'conditional': {
      const test = operand(node.test, site);
      const consequent = operand(node.consequent, site, use);
      const alternate = operand(node.alternate, site, use);
      return (run, scope) => (holds(test(run, scope)) ? consequent(run, scope) : alternate(run, scope));
    }
    case 'logical': {
      const left = operand(node.left, site, node.operator === '??' ? use : undefined);
      const right = operand(node.right, site, use);
      const isResult = decides(node);
      return (run, scope) => {
        const value = left(run, scope);
        return isResult(value) ? value : right(run, scope);
      };
    }
    default: {
      const isUnary = node.type === 'unary';
      const left = isUnary ? () => 0 : operand(node.left, site);
      // A list of choices is still a list if one of them is missing.
      const right = isUnary
        ? operand(node.operand, site)
        : operand(node.right, site, node.right.type === 'list' ? 'choices' : undefined);
      const { operator } = node;
      if (operator === '!') return (run, scope) => !holds(right(run, scope));
      return (run, scope) => {
        const first = left(run, scope);
        const second = right(run, scope);
        try {
          return operate(run, operator, first, second);
        } catch (thrown) {
          throw locate(thrown, site.origin, node);
        }
      };
    }
  }
}

export const compileExpression: Operand = (node, site, use) => compileNode(node, site, compileExpression, use);
