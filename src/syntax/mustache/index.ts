import type { Syntax } from '../../parser/syntax';
import { demand } from '../settings';
import { decodeHint } from './hint';
import { mustacheJs } from './js';
import { Lowering } from './lower';
import { readTags } from './tags';

/**
 * The settings of `mustache`.
 *
 * @example
 * const settings: MustacheSettings = { dottedKeys: true };
 */
export interface MustacheSettings {
  /** `{{a.b}}` falls back to a key named `a.b`. */
  dottedKeys?: boolean | undefined;
  /** Follows that library where it departs from the specification. */
  dialect?: 'mustache.js' | undefined;
}

/**
 * Reads Mustache, with lambdas, inheritance and dynamic names. It escapes HTML, and missing is empty.
 *
 * @example
 * render('{{#pets}}<{{name}}>{{/pets}}', { pets: [{ name: 'Rex' }] }, { syntax: mustache() }); // '<Rex>'
 */
/* @__NO_SIDE_EFFECTS__ */
export function mustache({ dottedKeys = false, dialect }: MustacheSettings = {}): Syntax {
  demand(dialect === undefined || dialect === 'mustache.js', 'The "dialect" setting must be "mustache.js", or unset.');
  if (dialect) return mustacheJs(dottedKeys);
  return {
    read(source, context) {
      const hint = decodeHint(context.hint);
      const tags = readTags(source, context, hint);
      return new Lowering(source, context, hint, dottedKeys).body(tags, source.length);
    },
    defaults: { escape: 'html', missing: 'empty' },
  };
}
