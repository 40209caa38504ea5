// What a tag prints: its value, escaped for its place, or what stands in for a missing one.
import type { Print } from '../ast/nodes';
import { fail } from '../diagnostics/error';
import type { Tag } from '../eval/compile/site';
import type { Escape } from '../values/escape';
import { arrow, type Code, call, getter, joined, text } from './code';
import { isPresent, writeExpression } from './expression';
import type { Scope } from './scope';

export function writeEscape(escapeText: Escape | undefined, { module }: Scope): Code | undefined {
  return (
    escapeText && (module.ruleFor(escapeText) ?? fail('bad-option', 'A module cannot import this way of escaping.'))
  );
}

/** `written` is the tag as the template has it. Without it, the value is never missing. */
export function writePrinting(
  value: Code,
  written: Code | undefined,
  escapeText: Escape | undefined,
  scope: Scope,
): Code {
  const { module, site } = scope;
  const policy = written === undefined ? 'error' : site.program.missing;
  let shown = value;
  if (policy === 'keep') shown = call(module.rule('orKept'), value, written);
  if (policy === 'empty') shown = call(module.rule('orEmpty'), value);
  const rule = !escapeText ? 'print' : escapeText.value ? 'printPlaced' : 'printEscaped';
  return call(module.rule(rule), 'run', shown, writeEscape(escapeText, scope));
}

export function writtenTag({ start, end }: Tag, { site }: Scope): Code {
  return text(site.origin.source.slice(start, end));
}

/** The commonest tag prints a plain variable. A function of the module does that, so that a catalog stays small. */
function writeShown(node: Print, name: string, escapeText: Escape | undefined, scope: Scope): Code | undefined {
  const { module, site } = scope;
  const around = site.origin.source.slice(node.start, node.end).split(name);
  if (around.length !== 2) return undefined;
  const written = joined([text(around[0] as string), 'name', text(around[1] as string)]);
  const printing = writePrinting(call(module.rule('variable'), 'run', 'name'), written, escapeText, scope);
  return call(module.constant('show', '', arrow(['run', 'name'], printing)), 'run', text(name));
}

export function writePrint(node: Print, scope: Scope): Code {
  const { value } = node;
  const escapeText = node.raw ? undefined : scope.site.escapeFor(node);
  const isPlain =
    value.type === 'variable' && !value.ignoreCase && !scope.locals.some(({ name }) => name === value.name);
  const shown = isPlain && scope.isMessage && !node.lambda && writeShown(node, value.name, escapeText, scope);
  if (shown) return shown;
  if (isPlain && scope.isTop && !node.lambda && !escapeText && scope.site.program.missing === 'error')
    return call(scope.module.rule('printField'), 'run', text(value.name), getter(value.name));
  const found = node.lambda ? writeLambda(node, scope) : writeExpression(value, scope);
  return writePrinting(found, isPresent(value, scope) ? undefined : writtenTag(node, scope), escapeText, scope);
}

/** The delimiter that would open a tag in a lambda's result. */
export function writeOpening(delimiters: readonly [string, string] | undefined, { build }: Scope): Code {
  return text((delimiters ?? build.given.delimiters)?.[0] ?? '{{');
}

function writeLambda({ value }: Print, scope: Scope): Code {
  const found = writeExpression(value, scope, 'call');
  return call(scope.module.rule('expand'), 'run', found, writtenTag(value, scope), writeOpening(undefined, scope));
}
