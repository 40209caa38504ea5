// Each expression, as calls of the rules.
import { argumentsOf } from '../ast/arguments';
import type { Arrow, Binary, Expression, Logical, Member, Variable } from '../ast/nodes';
import { writeCall } from './calls';
import { arrow, type Code, call, choice, getter, list, literal, text } from './code';
import { binding, localOf, parametersOf, type Scope } from './scope';

/** What a value is wanted for: a function to `call` later, a list of `choices`, a plural `form`, or to `format`. */
type Use = 'call' | 'choices' | 'form' | 'format' | undefined;

/** The last arguments of a read. */
function manner({ ignoreCase }: Variable | Member, { module }: Scope, use: Use): (Code | undefined)[] {
  return [use === 'call' ? text(use) : undefined, ignoreCase && module.rule('ignoringCase')];
}

function writeVariable(node: Variable, scope: Scope, use: Use): Code {
  const local = localOf(scope, node.name);
  if (!local && use === 'format' && scope.isTop && !node.ignoreCase)
    return call(scope.module.rule('dataField'), 'run', text(node.name), getter(node.name));
  return local?.code() ?? call(scope.module.rule('variable'), 'run', text(node.name), ...manner(node, scope, use));
}

function writeMember(node: Member, scope: Scope, use: Use): Code {
  const { key } = node;
  const holder = writeExpression(node.object, scope);
  const name = key.type === 'literal' && typeof key.value === 'string' ? key.value : undefined;
  // What a block binds is mostly an item of a loop, where the reads are many.
  const isOfLocal = node.object.type === 'variable' && localOf(scope, node.object.name);
  if (name !== undefined && isOfLocal && !node.ignoreCase && use !== 'call')
    return call(scope.module.rule('field'), 'run', holder, text(name), getter(name));
  const rule = name === undefined ? 'member' : 'property';
  return call(scope.module.rule(rule), 'run', holder, writeExpression(key, scope), ...manner(node, scope, use));
}

function writeArrow({ item, index, body }: Arrow, scope: Scope): Code {
  const locals = parametersOf(scope, item, index);
  const parameters = locals.map(({ code }) => code());
  return call(scope.module.rule('itemExpression'), arrow(parameters, writeExpression(body, binding(scope, ...locals))));
}

/** `left == other`. Most constants equal only themselves, which needs no rule of numbers or dates. */
export function writeEquality(left: Code, other: Expression, scope: Scope): Code {
  const { module } = scope;
  const isOnlyItself = other.type === 'literal' && !/\d/.test(`${other.value}`);
  if (isOnlyItself) return call(module.rule('is'), left, literal(other.value));
  return call(module.rule('equals'), 'run', left, writeExpression(other, scope));
}

function writeBinary({ operator, left, right }: Binary, scope: Scope): Code {
  const { module } = scope;
  const first = writeExpression(left, scope);
  const negation = operator.startsWith('!') ? '!' : '';
  if (operator === '==' || operator === '!=') {
    if (right.type !== 'list') return negation + writeEquality(first, right, scope);
    return negation + call(module.rule('equals'), 'run', first, writeExpression(right, scope, 'choices'));
  }
  // A list of choices is still a list if one of them is missing.
  const second = writeExpression(right, scope, right.type === 'list' ? 'choices' : undefined);
  if (operator === '===' || operator === '!==') return negation + call(module.rule('same'), first, second);
  if (operator === 'in') return call(module.rule('among'), 'run', first, second);
  if (/[<>]/.test(operator)) return call(module.rule('compare'), 'run', first, text(operator), second);
  return call(module.rule('compute'), first, text(operator), second);
}

const LOGICAL_RULES = { '&&': 'and', '||': 'or', '??': 'coalesce' } as const;

function writeLogical({ operator, left, right }: Logical, scope: Scope, use: Use): Code {
  const first = writeExpression(left, scope, operator === '??' ? use : undefined);
  return call(scope.module.rule(LOGICAL_RULES[operator]), first, arrow([], writeExpression(right, scope, use)));
}

/** An expression as a JavaScript boolean. */
export function writeTest(node: Expression, scope: Scope): Code {
  if (node.type === 'logical' && node.operator !== '??')
    return `(${writeTest(node.left, scope)} ${node.operator} ${writeTest(node.right, scope)})`;
  const isBoolean =
    (node.type === 'unary' && node.operator === '!') || (node.type === 'binary' && /^[=!]/.test(node.operator));
  const value = writeExpression(node, scope);
  return isBoolean ? value : call(scope.module.rule('holds'), value);
}

export function writeExpression(node: Expression, scope: Scope, use?: Use): Code {
  const { module } = scope;
  switch (node.type) {
    case 'literal':
      return use === 'form' && typeof node.value === 'string'
        ? call(module.rule('quotedForm'), text(node.value))
        : literal(node.value);
    case 'this':
      return scope.isTop ? 'run.data' : call(module.rule('current'), 'run');
    case 'variable':
      return writeVariable(node, scope, use);
    case 'member':
      return writeMember(node, scope, use);
    case 'arrow':
      return writeArrow(node, scope);
    case 'call':
      return writeCall(node, scope, (each, wanted) => writeExpression(each, scope, wanted));
    case 'list':
      return call(
        module.rule(use === 'choices' ? 'choices' : 'listOf'),
        list(node.items.map((item) => writeExpression(item, scope))),
      );
    case 'join': {
      const items = node.items.map((item) => writeExpression(item, scope, use === 'form' ? use : undefined));
      return call(module.rule(use === 'form' ? 'joinedForm' : 'joined'), list(items));
    }
    case 'conditional':
      return choice(
        [[writeTest(node.test, scope), writeExpression(node.consequent, scope, use)]],
        writeExpression(node.alternate, scope, use),
      );
    case 'logical':
      return writeLogical(node, scope, use);
    case 'unary':
      return node.operator === '!'
        ? `!${writeTest(node.operand, scope)}`
        : call(module.rule('compute'), '0', text('-'), writeExpression(node.operand, scope));
    case 'binary':
      return writeBinary(node, scope);
  }
}

/** Whether an expression surely has a value, so that its tag needs nothing to stand in for it. */
export function isPresent(node: Expression, scope: Scope): boolean {
  if (node.type === 'variable') return !!scope.locals.find(({ name }) => name === node.name)?.isPresent;
  if (node.type === 'call') return argumentsOf(node).every((each) => isPresent(each, scope));
  if (node.type === 'logical') return node.operator !== '&&' && isPresent(node.right, scope);
  return node.type === 'literal';
}
