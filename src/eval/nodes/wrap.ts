import type { Wrap } from '../../ast/nodes';
import { fail, quote } from '../../diagnostics/error';
import type { PlainFunction } from '../../values/contract';
import type { Escape } from '../../values/escape';
import { isSafe } from '../../values/safe';
import { findFunction, functionNames } from '../../values/tables';
import { classText } from '../../values/text';
import type { Scope } from '../compile/scope';
import type { Emit, Site } from '../compile/site';
import { charge } from '../run/limits';
import { Missing, suggest } from '../run/missing';
import { asSpliced, escaped, release, writeAll } from '../run/output';
import type { Run } from '../run/run';
import { argumentsOf } from './call';
import { Callee } from './callee';
import { print } from './print';

const ARGUMENT_STEPS = 4;

/** The result is not escaped, so whatever the function might print of its arguments must be already. */
function escapeArgument(run: Run, value: unknown, escapeText: Escape): unknown {
  charge(run, ARGUMENT_STEPS);
  if (Array.isArray(value)) return value.map((item) => escapeArgument(run, item, escapeText));
  const text = typeof value === 'string' ? value : value instanceof Date ? undefined : classText(value);
  return text === undefined ? value : isSafe(value) ? text : escaped(run, text, escapeText);
}

/** A block whose body is piped into a function. */
export function compileWrap(node: Wrap, site: Site): Emit {
  const { name, start, end, tag } = node;
  const { escapeText, driver, program } = site;
  const registered = tag ? undefined : findFunction(program.options, name);
  const fixed = registered && new Callee(registered, node, site);
  const operands = argumentsOf(node).map((argument) => driver.expression(argument, site));
  if (!fixed) operands.unshift(driver.expression({ type: 'variable', name, start, end }, site, 'call'));
  const body = driver.body(node.body, site.inside(undefined, site.mode === 'text' ? 'text' : 'parts'));

  const finish = (result: unknown, run: Run): void => {
    if (site.mode === 'tagged' || result instanceof Missing) print(run, result, node, site, escapeText);
    else writeAll(run, result);
  };
  const begin = (values: unknown[], run: Run, scope: Scope): unknown => {
    const missing = !fixed?.signature?.missing && values.find((value) => value instanceof Missing);
    if (missing) return finish(missing, run);
    const found = fixed ?? values.shift();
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
      const piped = typeof made !== 'string' ? asSpliced(made) : !tag ? made : made ? [made] : [];
      const args = escapeText ? values.map((value) => escapeArgument(run, value, escapeText)) : values;
      return driver.after(
        driver.attempt(run, () => callee.invoke(run, [piped, ...args])),
        finish,
        run,
        scope,
      );
    };
    return driver.after(driver.capture(run, scope, body), call, run, scope);
  };
  return (run, scope) => driver.after(driver.all(operands, run, scope), begin, run, scope);
}
