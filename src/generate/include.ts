// `{{> name}}`: a partial with its arguments, a layout around a body, that body in the layout, or another message.
import { bodyEndsLine, NO_BODY_ADVICE } from '../ast/layout';
import type { Include } from '../ast/nodes';
import { fail, quote } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import { toText } from '../values/text';
import { arrow, type Code, call, choice, joined, literal, record, text } from './code';
import { writeExpression } from './expression';
import { partialOf, storedPartial } from './partials';
import { writeReference } from './references';
import { runWithLocals, type Scope, type WriteBody } from './scope';

function listedNames({ build }: Scope): string[] {
  const { partials } = build.given;
  return typeof partials === 'object' ? Object.keys(partials) : [];
}

/** Every partial that a name from the data may mean. */
function possibleNames(scope: Scope): string[] {
  if (typeof scope.build.given.partials !== 'function') return listedNames(scope);
  return fail('unknown-partial', 'A module holds its partials, so their names must be known when building. Name each.');
}

/** The run that the partial gets: the caller's variables, the arguments, and a layout's body. */
function writeInnerRun(node: Include, scope: Scope, writeBody: WriteBody): Code {
  const { module, site } = scope;
  const args = (node.args ?? []).map(({ name, value }) => {
    const code = writeExpression(value, scope);
    return [name, value.type === 'literal' ? code : `${code} ?? null`] as const;
  });
  if (!node.body) return runWithLocals(scope, args);
  const layout = record([
    ['endsLine', literal(bodyEndsLine(node, site.origin.source))],
    ['place', node.place === undefined ? undefined : text(node.place)],
    ['render', arrow([], writeBody(node.body, scope))],
  ]);
  return runWithLocals(scope, args, call(module.rule('layout'), 'run', layout));
}

function writePartial(name: string, run: Code, node: Include, scope: Scope, writeBody: WriteBody): Code | undefined {
  const stored = storedPartial(name, scope);
  if (stored === undefined) return undefined;
  const partial = partialOf(stored, name, node, scope, writeBody);
  return joined([call(partial.name, run), ...(node.lineEnd && !partial.endsLine ? [text(node.lineEnd)] : [])]);
}

/** For a name that no partial has. */
function writeOther(name: Code, run: Code, node: Include, scope: Scope): Code {
  if (scope.isMessage) return writeReference(name, run, node, scope);
  return node.optional ? '""' : call(scope.module.rule('noPartial'), name);
}

function refuseName(name: string, scope: Scope): never {
  const advice = name === '@body' ? NO_BODY_ADVICE : didYouMean(name, listedNames(scope));
  return fail('unknown-partial', `Unknown partial ${quote(name)}.${advice}`);
}

/** Outside a layout, `@body` is the name of a partial like any other. */
function writeLayoutBody(otherwise: Code, { lineEnd, place }: Include, { module }: Scope): Code {
  return call(module.rule('layoutBody'), 'run', literal({ lineEnd, place }), arrow([], otherwise));
}

export function writeInclude(node: Include, scope: Scope, writeBody: WriteBody): Code {
  const { module, site } = scope;
  const mayBeLayout = site.isPartial || scope.isMessage;
  if (node.name.type === 'literal') {
    const name = toText(node.name.value);
    const isBody = name === '@body' && mayBeLayout;
    const run = writeInnerRun(node, scope, writeBody);
    const partial = writePartial(name, run, node, scope, writeBody);
    if (!partial && !isBody && !node.optional && !scope.isMessage) refuseName(name, scope);
    if (isBody) return writeLayoutBody(partial ?? call(module.rule('noPartial'), text(name)), node, scope);
    return partial ?? writeOther(text(name), run, node, scope);
  }
  const name = writeExpression(node.name, scope);
  const run = writeInnerRun(node, scope, writeBody);
  const branches = possibleNames(scope).flatMap((each) => {
    const partial = writePartial(each, 'inner', node, scope, writeBody);
    return partial ? [[`name === ${text(each)}`, partial] as const] : [];
  });
  const named = choice(branches, writeOther('name', 'inner', node, scope));
  const chosen = mayBeLayout ? choice([['name === "@body"', writeLayoutBody(named, node, scope)]], named) : named;
  return call(module.rule('include'), name, run, arrow(['name', 'inner'], chosen), node.optional && 'true');
}
