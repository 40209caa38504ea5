// The blocks that choose a body, or repeat one, or bind a name in one.
import type { Each, If, Let, Match, Section } from '../ast/nodes';
import { fail } from '../diagnostics/error';
import { decodeHint } from '../syntax/mustache/hint';
import { arrow, type Code, call, choice } from './code';
import { isPresent, writeEquality, writeExpression, writeTest } from './expression';
import { writeOpening, writtenTag } from './print';
import { binding, type Local, parametersOf, runWithLocals, type Scope, type WriteBody } from './scope';

export function writeIf({ branches, otherwise = [] }: If, scope: Scope, writeBody: WriteBody): Code {
  const written = branches.map(({ test, body }) => [writeTest(test, scope), writeBody(body, scope)] as const);
  return choice(written, writeBody(otherwise, scope));
}

export function writeMatch({ subject, cases, otherwise = [] }: Match, scope: Scope, writeBody: WriteBody): Code {
  const value = writeExpression(subject, scope);
  const branches = cases.map(({ values, body }) => {
    const test = values.map((each) => writeEquality('subject', each, scope)).join(' || ') || 'false';
    return [test, writeBody(body, scope)] as const;
  });
  return call(scope.module.rule('given'), value, arrow(['subject'], choice(branches, writeBody(otherwise, scope))));
}

export function writeEach(node: Each, scope: Scope, writeBody: WriteBody): Code {
  const { module } = scope;
  const items = writeExpression(node.list, scope);
  const [item, ...key] = parametersOf(scope, node.item, node.index) as [Local, ...Local[]];
  const loop: Local = { name: 'loop', code: () => call(module.rule('loopOf'), 'index', 'length'), isPresent: true };
  const body = writeBody(node.body, binding(scope, item, ...key, loop));
  const rest = loop.isRead ? [key[0]?.code() ?? '_', 'index', 'length'] : key.map(({ code }) => code());
  const otherwise = node.otherwise && arrow([], writeBody(node.otherwise, scope));
  return call(module.rule('each'), 'run', items, arrow([item.code(), ...rest], body), otherwise);
}

export function writeLet({ name, value, body }: Let, scope: Scope, writeBody: WriteBody): Code {
  const local = { ...(parametersOf(scope, name)[0] as Local), isPresent: isPresent(value, scope) };
  const found = writeExpression(value, scope);
  return call(scope.module.rule('named'), found, arrow([local.code()], writeBody(body, binding(scope, local))));
}

export function writeSection(node: Section, scope: Scope, writeBody: WriteBody): Code {
  const { module } = scope;
  const { lambda, inverted } = node;
  if (lambda?.raw)
    fail('syntax', 'The lambdas of mustache.js need a parser when they run. Render with the engine instead.');
  const value = writeExpression(node.value, scope, lambda || inverted ? 'call' : undefined);
  if (inverted) return choice([[call(module.rule('holds'), value), '""']], writeBody(node.body, scope));
  // The section's value may hide any name, so from here on the run is asked for each.
  const run = runWithLocals(scope);
  const body = arrow(['run'], writeBody(node.body, { ...scope, locals: [], isTop: false }));
  const source = lambda && [writtenTag(lambda, scope), writeOpening(decodeHint(lambda.hint).delimiters, scope)];
  return call(module.rule('section'), run, value, body, ...(source ?? []));
}
