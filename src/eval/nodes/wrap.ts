// A block whose body is piped into a function.

import { argumentsOf } from '../../ast/arguments';
import type { Wrap } from '../../ast/nodes';
import { fail, quote, TemplateError } from '../../diagnostics/error';
import type { PlainFunction, TemplateFunction } from '../../values/contract';
import { aroundReferences } from '../../values/escape';
import { escapeArgument } from '../../values/escape-argument';
import { rounded } from '../../values/fraction';
import { firstMissing, Missing } from '../../values/missing';
import { asSpliced, asWrapper, joinText, pipedBody, withoutFalse } from '../../values/parts';
import { findFunction, functionNames, traitsOf } from '../../values/tables';
import { planAt } from '../compile/root';
import type { Scope } from '../compile/scope';
import type { Emit, Evaluate, Site } from '../compile/site';
import { suggest } from '../run/missing';
import { escaped, release, writeAll } from '../run/output';
import type { Run } from '../run/run';
import { Callee } from './callee';
import { print } from './print';

/** Pipes the body into a registered function, or without one into the data's. */
function compilePiping(node: Wrap, site: Site, registered: TemplateFunction | undefined): Emit {
  const { name, tag } = node;
  const { driver, program, mode } = site;
  const fixed = registered && new Callee(registered, node, site);
  const plan = fixed ? planAt(node, site) : 'escaped';
  if (plan === 'apart')
    return driver.body(
      node.body.map((each) => ({ ...node, body: [each] })),
      site,
    );
  const escapeText = site.escapeFor(node);
  const operands = argumentsOf(node).map((argument) => driver.expression(argument, site));
  if (!fixed) operands.unshift(compileWrapper(node, site));
  const keepsApart = mode === 'tagged' || mode === 'unmerged';
  const body = driver.body(
    node.body,
    site.inside(undefined, plan === 'plain' ? 'unescaped' : keepsApart ? 'parts' : mode),
  );

  const finish = (given: unknown, run: Run): void => {
    const result = mode === 'parts' || mode === 'unmerged' ? withoutFalse(run, given) : given;
    const isList = Array.isArray(result);
    if (plan === 'plain') print(run, isList ? joinText(run, result) : result, node, site, escapeText);
    else if (keepsApart || result instanceof Missing)
      print(run, isList && mode !== 'tagged' ? asSpliced(result) : result, node, site, escapeText);
    else writeAll(run, rounded(result));
  };
  const begin = (values: unknown[], run: Run, scope: Scope): unknown => {
    const missing = !fixed?.definition.signature?.missing && firstMissing(values);
    if (missing) return finish(missing, run);
    const found = fixed ?? asWrapper(run, values.shift());
    if (!fixed && typeof found !== 'function') {
      const advice = tag
        ? ''
        : suggest(run, name, functionNames(program.options)) ||
          ` Pass one that wraps the body, or write "#if ${name}" or "#each ${name} as item".`;
      fail('bad-value', `${quote(name)} is not a function.${advice}`);
    }
    const callee = fixed ?? new Callee(found as PlainFunction, node, site);
    const call = (made: string | unknown[]): unknown => {
      release(run, made);
      const piped = pipedBody(made, tag);
      const args =
        escapeText && plan === 'escaped'
          ? values.map((value) => escapeArgument(run, value, escapeText, (text) => escaped(run, text, escapeText)))
          : values;
      const invoke = (given: unknown) => callee.invoke(run, [given, ...args]);
      return driver.after(
        driver.attempt(run, () => (plan === 'markup' ? aroundReferences(piped as string, invoke) : invoke(piped))),
        finish,
        run,
        scope,
      );
    };
    return driver.after(driver.capture(run, scope, body), call, run, scope);
  };
  return (run, scope) => driver.after(driver.all(operands, run, scope), begin, run, scope);
}

function compileWrapper({ name, start, end }: Wrap, site: Site): Evaluate {
  return site.driver.expression({ type: 'variable', name, start, end }, site, 'call');
}

export function compileWrap(node: Wrap, site: Site): Emit {
  const registered = node.tag ? undefined : findFunction(site.program.options, node.name);
  if (!traitsOf(registered)?.yieldsBody) return compilePiping(node, site, registered);
  const wrapper = compileWrapper(node, site);
  const intoData = compilePiping(node, site, undefined);
  let intoStandard: Emit;
  try {
    intoStandard = compilePiping(node, site, registered);
  } catch (thrown) {
    if (!(thrown instanceof TemplateError) || thrown.code === 'limit') throw thrown;
    // It is no fault if the data has the function.
    intoStandard = () => {
      throw thrown;
    };
  }
  const choose = (found: unknown, run: Run, scope: Scope) =>
    (typeof asWrapper(run, found) === 'function' ? intoData : intoStandard)(run, scope);
  return (run, scope) => site.driver.after(wrapper(run, scope), choose, run, scope);
}
