// The dialect of mustache.js: its own lines, look-up, lambdas and escaping, over the tags that the specification has.
import type { Syntax } from '../../../parser/syntax';
import { html } from '../../../values/escape';
import { decodeHint } from '../hint';
import { type Grammar, readTags } from '../tags';
import { lookUpFunctions } from './functions';
import { Lowering } from './lower';

/** It has no inheritance, so `{{$ref}}` is a name. */
const GRAMMAR: Grammar = { sigils: '#^/!>&{=', needsNames: false };

const ENTITIES: Readonly<Record<string, string>> = { '/': '&#x2F;', '`': '&#x60;', '=': '&#x3D;' };

function escapeMore(text: string): string {
  return html(text).replace(/[/`=]/g, (character) => ENTITIES[character] as string);
}

export function mustacheJs(dottedKeys: boolean): Syntax {
  return {
    read(source, context) {
      const hint = decodeHint(context.hint);
      const tags = readTags(source, context, hint, GRAMMAR);
      return new Lowering(source, context, hint, dottedKeys).template(tags);
    },
    defaults: { escape: 'html', missing: 'empty' },
    escape: Object.assign(escapeMore, { isSliceable: true }),
    functions: lookUpFunctions(dottedKeys),
  };
}
