// A call of a function, which is set up once for each locale if its arguments are constants.
import { argumentsOf, constantValue, hasItems } from '../ast/arguments';
import type { Call, Expression, Wrap } from '../ast/nodes';
import { locate } from '../diagnostics/position';
import { prepareCall } from '../eval/nodes/call';
import type { TemplateFunction } from '../values/contract';
import { findFunction, traitsOf } from '../values/tables';
import { type Code, call, list, literal, record, text } from './code';
import { standardNames } from './functions';
import { writePlanned } from './intl';
import { needsOptions } from './probe';
import type { Scope } from './scope';

/** Writes an argument. A plural form keeps its quoted pieces apart. */
type Argument = (node: Expression, use?: 'form' | 'format') => Code;

/** The function that a call or a block names. */
export function definitionAt(node: Call | Wrap, { functions, site }: Scope): Code {
  try {
    return functions.named(node.name);
  } catch (thrown) {
    throw locate(thrown, site.origin, node);
  }
}

/** The positional arguments as a list and the named ones as an object, each if it is needed. */
export function argumentsAt({ args, named = [] }: Call | Wrap, write: Argument, use?: 'form') {
  const positional = args.map((node, index) => write(node, index > 0 ? use : undefined));
  const properties = named.map(({ name, value }) => [name, write(value, use)] as const);
  return [args.length || named.length ? list(positional) : undefined, named.length ? record(properties) : undefined];
}

function writeFormatter(node: Call, scope: Scope): Code {
  const { module, site, build } = scope;
  const standard = standardNames.get(findFunction(site.program.options, node.name) as TemplateFunction);
  const args = node.args.slice(1).map(constantValue);
  const named = Object.fromEntries(node.named?.map(({ name, value }) => [name, constantValue(value)]) ?? []);
  const planned = standard && writePlanned(standard, args, named, module, build.given.fastPaths);
  const constants = argumentsAt({ ...node, args: node.args.slice(1) }, (each) => literal(constantValue(each)));
  const made = call(module.rule('formatter'), text(node.name), planned ?? definitionAt(node, scope), ...constants);
  const formatter = module.constant('format', node.name, made);
  if (!site.isPartial && needsOptions(node, scope)) scope.setUps.add(formatter);
  return formatter;
}

export function writeCall(node: Call, scope: Scope, write: Argument): Code {
  const { module, site } = scope;
  if (prepareCall(node, site))
    return call(writeFormatter(node, scope), 'run', write(argumentsOf(node)[0] as Expression, 'format'));
  const use = traitsOf(findFunction(site.program.options, node.name))?.forms && 'form';
  const definition = definitionAt(node, scope);
  return call(
    module.rule(hasItems(node) ? 'callWithItems' : 'call'),
    'run',
    text(node.name),
    definition,
    ...argumentsAt(node, write, use),
  );
}
