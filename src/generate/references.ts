// `{{> other.key}}` in a catalog. Which message that is, is known only when rendering: it may be a fallback's.
import type { Include } from '../ast/nodes';
import { fail } from '../diagnostics/error';
import { dialectOf } from '../messages/dialect';
import { type Code, call, literal, record, text } from './code';
import { writeEscape } from './print';
import type { Scope } from './scope';

export function writeReference(key: Code, run: Code, node: Include, scope: Scope): Code {
  const { module, site, build } = scope;
  if (site.placer) {
    const reason = 'Under strictHtml, a module cannot include a message, whose markup it does not know. Use a partial.';
    fail('unknown-partial', reason);
  }
  const defaults = node.args?.map(({ name }) => name).filter((name) => name.startsWith('defaultValue'));
  const tag = record([
    ['lineEnd', node.lineEnd && text(node.lineEnd)],
    ['isOptional', node.optional && 'true'],
    ['keepsKey', dialectOf(build.given) && site.program.missing === 'keep' ? 'true' : undefined],
    ['escape', writeEscape(site.escapeFor(node), scope)],
    ['defaults', defaults?.length ? literal(defaults) : undefined],
  ]);
  return call(module.rule('reference'), run, key, tag === '{}' ? undefined : module.constant('tag', '', tag));
}
