import type { Syntax } from '../../parser/syntax';
import { decodeHint } from './hint';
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
}

/**
 * Reads Mustache, with lambdas, inheritance and dynamic names. It escapes HTML, and missing is empty.
 *
 * @example
 * render('{{#pets}}<{{name}}>{{/pets}}', { pets: [{ name: 'Rex' }] }, { syntax: mustache() }); // '<Rex>'
 */
/* @__NO_SIDE_EFFECTS__ */
export function mustache({ dottedKeys = false }: MustacheSettings = {}): Syntax {
  return {
    read(source, context) {
      const hint = decodeHint(context.hint);
      const tags = readTags(source, context, hint);
      return new Lowering(source, context, hint, dottedKeys).body(tags, source.length);
    },
    defaults: { escape: 'html', missing: 'empty' },
  };
}
