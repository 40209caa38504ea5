// A block whose body is piped into a function. The engine's plan says what is escaped, and when.
import { argumentsOf, hasItems } from '../ast/arguments';
import type { Wrap } from '../ast/nodes';
import type { BodyPlan } from '../ast/piped-body';
import { TemplateError } from '../diagnostics/error';
import { planAt } from '../eval/compile/root';
import { verifyCall } from '../eval/nodes/signature';
import type { DefinedFunction } from '../values/contract';
import { findFunction, traitsOf } from '../values/tables';
import { argumentsAt, definitionAt } from './calls';
import { arrow, type Code, call, choice, joined, record, text } from './code';
import { isPresent, writeExpression } from './expression';
import { writeEscape, writePrinting, writtenTag } from './print';
import type { Scope, WriteBody } from './scope';

/** The function that takes the body: a registered one, or what the data has under the name. */
interface Taker {
  rule: 'pipe' | 'wrap';
  code: Code;
  isPresent: boolean;
}

function writePiping(node: Wrap, taker: Taker, plan: BodyPlan, scope: Scope, writeBody: WriteBody): Code {
  const { module, site } = scope;
  const escapeText = site.escapeFor(node);
  const [args, named] = argumentsAt(node, (each) => writeExpression(each, scope));
  const canBeMissing = !taker.isPresent || !argumentsOf(node).every((each) => isPresent(each, scope));
  const needsPrinter = plan === 'plain' || (canBeMissing && site.program.missing !== 'error');
  const written = canBeMissing ? writtenTag(node, scope) : undefined;
  const escaping = args && plan === 'escaped' ? writeEscape(escapeText, scope) : undefined;
  const piping = record([
    ['args', args],
    ['named', named],
    ['escape', escaping && call(module.rule('escapingArguments'), escaping)],
    ['call', hasItems(node) ? module.rule('callWithItems') : undefined],
    ['isPlain', plan === 'plain' ? 'true' : undefined],
    ['isMarkup', plan === 'markup' ? 'true' : undefined],
    ['isTag', node.tag && 'true'],
    ['print', needsPrinter ? arrow(['value'], writePrinting('value', written, escapeText, scope)) : undefined],
  ]);
  const inside = { ...scope, site: site.inside(undefined, plan === 'plain' ? 'unescaped' : site.mode) };
  const body = arrow(['run'], writeBody(node.body, inside));
  return call(module.rule(taker.rule), 'run', text(node.name), taker.code, piping, body);
}

function writeRegistered(node: Wrap, scope: Scope, writeBody: WriteBody): Code {
  const plan = planAt(node, scope.site);
  const taker: Taker = { rule: 'pipe', code: definitionAt(node, scope), isPresent: true };
  if (plan !== 'apart') return writePiping(node, taker, plan, scope, writeBody);
  // Parts are not escaped, so for them the body stays whole.
  const apart = joined(node.body.map((each) => writeRegistered({ ...node, body: [each] }, scope, writeBody)));
  const unescaped = { ...scope, site: scope.site.inside(undefined, 'unescaped') };
  const whole = writePiping(node, taker, 'escaped', unescaped, writeBody);
  return choice([[call(scope.module.rule('isEscaping'), 'run'), apart]], whole);
}

/** The data may have a function of the name, and then a fault of the standard one is none. */
function writeYielding(node: Wrap, standard: DefinedFunction, scope: Scope, writeBody: WriteBody): Code {
  try {
    if (standard.signature) verifyCall(node, standard.signature, scope.site.origin);
    planAt(node, scope.site);
  } catch (thrown) {
    if (!(thrown instanceof TemplateError)) throw thrown;
    return call(scope.module.rule('fail'), text(thrown.code), text(thrown.reason));
  }
  return writeRegistered(node, scope, writeBody);
}

export function writeWrap(node: Wrap, scope: Scope, writeBody: WriteBody): Code {
  const { name, start, end } = node;
  const registered = node.tag ? undefined : findFunction(scope.site.program.options, name);
  if (registered && !traitsOf(registered)?.yieldsBody) return writeRegistered(node, scope, writeBody);
  const wrapper = { type: 'variable', name, start, end } as const;
  const found = writeExpression(wrapper, scope, 'call');
  const intoData = (code: Code, isFound: boolean) =>
    writePiping(node, { rule: 'wrap', code, isPresent: isFound }, 'escaped', scope, writeBody);
  if (!registered) return intoData(found, isPresent(wrapper, scope));
  const intoStandard = writeYielding(node, registered as DefinedFunction, scope, writeBody);
  const chosen = choice(
    [[call(scope.module.rule('isWrapper'), 'run', 'subject'), intoData('subject', true)]],
    intoStandard,
  );
  return call(scope.module.rule('given'), found, arrow(['subject'], chosen));
}
