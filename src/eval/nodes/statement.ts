// The meaning of each statement, written once for every output and driver.

import type { Print, Section, Statement } from '../../ast/nodes';
import { fail } from '../../diagnostics/error';
import { isSet } from '../../values/kinds';
import { isAbsent } from '../../values/missing';
import { holds } from '../../values/operators';
import { asSpliced } from '../../values/parts';
import { fromHost } from '../../values/read';
import { countNode, withCost } from '../compile/cost';
import { type Binder, enter, type Scope } from '../compile/scope';
import type { Emit, Evaluate, Site } from '../compile/site';
import { charge } from '../run/limits';
import { release, write, writeAll } from '../run/output';
import type { Run } from '../run/run';
import { compileChoice } from './choice';
import { compileInclude } from './include';
import { looper } from './loop';
import { openPartial, renderPartial } from './partial';
import { print } from './print';
import { compileWrap } from './wrap';

type Resume = (value: unknown, run: Run, scope: Scope) => unknown;

const STATEMENT_CLOSURES = 4;

/** Evaluates one expression, and goes on with its value. */
function given(evaluate: Evaluate, { driver }: Site, resume: Resume): Emit {
  return (run, scope) => driver.after(evaluate(run, scope), resume, run, scope);
}

/** Compiles what a tag does with its value. */
function printer(node: Print, site: Site): Resume {
  const { driver } = site;
  const escapeText = node.raw ? undefined : site.escapeFor(node);
  const show: Resume = (value, run) => print(run, value, node, site, escapeText);
  if (!node.lambda || site.mode === 'tagged') return show;
  return (value, run, scope) => {
    if (typeof value !== 'function') return show(value, run, scope);
    const name = site.origin.source.slice(node.value.start, node.value.end);
    const showMade = (made: string | unknown[]) =>
      show(typeof release(run, made) === 'string' ? made : asSpliced(made as unknown[]), run, scope);
    const expand = (result: unknown): unknown => {
      if (typeof result !== 'string') return show(result, run, scope);
      const partial = openPartial(run, result, undefined, node, site);
      return driver.after(
        driver.capture(run, scope, () => renderPartial(run, scope, partial, site)),
        showMade,
        run,
        scope,
      );
    };
    return driver.after(
      driver.attempt(run, () => fromHost(run, value, '', () => value(run.data, name))),
      expand,
      run,
      scope,
    );
  };
}

function compileSection(node: Section, site: Site): Emit {
  const { driver, origin } = site;
  const { lambda, inverted } = node;
  const evaluate = driver.expression(node.value, site, lambda || inverted ? 'call' : undefined);
  const binder: Binder = { isSection: true, loop: '@loop' };
  const body = driver.body(node.body, site.inside(inverted ? undefined : binder));
  if (inverted) return given(evaluate, site, (value, run, scope) => (holds(value) ? undefined : body(run, scope)));
  const loop = looper(node, site, binder, body);
  const open: Resume = (value, run, scope) => {
    if (!holds(value)) return undefined;
    return Array.isArray(value) || isSet(value) ? loop(value, run, scope) : body(run, enter(scope, binder, value));
  };
  return given(evaluate, site, (value, run, scope) => {
    if (!lambda || typeof value !== 'function') return open(value, run, scope);
    const render = (text: string) =>
      renderPartial(run, scope, openPartial(run, text, undefined, { ...node, hint: lambda.hint }, site), site);
    const capture = (text: string) =>
      driver.after(
        driver.capture(run, scope, () => render(text)),
        (made: string | unknown[]) => release(run, made),
        run,
        scope,
      );
    const expand = (result: unknown): unknown => {
      if (lambda.raw) return writeAll(run, result);
      if (typeof result === 'function')
        fail('bad-value', 'This lambda returns a function. Return the text instead, or use the mustache.js dialect.');
      return typeof result === 'string' ? render(result) : open(result, run, scope);
    };
    const text = origin.source.slice(lambda.start, lambda.end);
    charge(run, text.length >> 2);
    return driver.after(
      driver.attempt(run, () => fromHost(run, value, '', () => (lambda.raw ? value(text, capture) : value(text)))),
      expand,
      run,
      scope,
    );
  });
}

export function compileStatement(node: Statement, site: Site): Emit {
  const { driver } = site;
  countNode(site, node.type === 'text' ? 1 : STATEMENT_CLOSURES);
  switch (node.type) {
    case 'text':
      return (run) => write(run, node.value);
    case 'print': {
      const evaluate = driver.expression(node.value, site, node.lambda && site.mode !== 'tagged' ? 'call' : undefined);
      return given(evaluate, site, printer(node, site));
    }
    case 'if':
    case 'match':
      return compileChoice(node, site);
    case 'each': {
      const list = driver.expression(node.list, site);
      const binder: Binder = { value: node.item, key: node.index, loop: 'loop' };
      const body = driver.body(node.body, site.inside(binder));
      const loop = looper(node, site, binder, body, node.otherwise && driver.body(node.otherwise, site.inside()));
      return given(list, site, (value, run, scope) => loop(value === null || isAbsent(value) ? [] : value, run, scope));
    }
    case 'let': {
      const evaluate = driver.expression(node.value, site);
      const binder: Binder = { value: node.name };
      const body = driver.body(node.body, site.inside(binder));
      // A function's `undefined` still prints as nothing once it has a name.
      return given(evaluate, site, (value, run, scope) => body(run, enter(scope, binder, value ?? null)));
    }
    case 'wrap':
      return compileWrap(node, site);
    case 'section':
      return compileSection(node, site);
    case 'include':
      return compileInclude(node, site);
    case 'embed':
      return (run, scope) => renderPartial(run, scope, openPartial(run, node.source, undefined, node, site), site);
  }
}

/** The statements of a body, and the steps that entering it costs. */
export function compileStatements(nodes: readonly Statement[], site: Site): [Emit[], number] {
  return withCost(site, () => {
    countNode(site);
    return nodes.map((node) => compileStatement(node, site));
  });
}
