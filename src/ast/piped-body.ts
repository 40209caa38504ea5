// How a body is piped into a standard function under `escape`, so that the function never cuts or changes escaped text.
import { quote } from '../diagnostics/error';
import { errorAt, type Origin } from '../diagnostics/position';
import type { Traits } from '../values/contract';
import { csv, type Escape, html, isOtherFormat, shell } from '../values/escape';
import { argumentsOf } from './arguments';
import type { Statement, Wrap } from './nodes';

/**
 * `escaped`: the function gets the body and its arguments escaped, and its result is trusted, as for a user's function.
 * `markup`: the same, but for the body's character references, which it does not get.
 * `plain`: it gets them unescaped, and its result is escaped. `apart`: each statement is piped on its own.
 */
export type BodyPlan = 'escaped' | 'markup' | 'plain' | 'apart';

const HTML_MARKUP = /<|&[#\w]|=\s*["']/;
const MARKUP = 1;
const VALUES = 2;

/** `escapeText` is absent where a `Placer` chooses it. `traitsOf` gives nothing for a function of the user's. */
export function planBody(
  wrap: Wrap,
  origin: Origin,
  escapeText: Escape | undefined,
  traitsOf: (name: string) => Traits | undefined,
): BodyPlan {
  const traits = wrap.tag ? undefined : traitsOf(wrap.name);
  if (!traits) return 'escaped';
  const { body: effect } = traits;
  const isMarkup = (text: string) =>
    !escapeText || escapeText === html ? HTML_MARKUP.test(text) : escapeText(text) !== text;
  const inAll = (nodes: readonly Statement[] = []) => nodes.reduce((found, node) => found | inOne(node), 0);
  const inWrap = (node: Wrap) => {
    const isFixed = argumentsOf(node).every(
      (argument) =>
        argument.type === 'literal' &&
        (typeof argument.value !== 'string' || (escapeText ?? html)(argument.value) === argument.value),
    );
    return inAll(node.body) | (isFixed ? 0 : VALUES);
  };
  const inOne = (node: Statement): number => {
    switch (node.type) {
      case 'text':
        return isMarkup(node.value) ? MARKUP : 0;
      case 'print':
        return node.raw || (node.value.type === 'call' && /^(raw|escape|nl2br)$/.test(node.value.name))
          ? MARKUP | VALUES
          : VALUES;
      case 'if':
      case 'match':
        return (node.type === 'if' ? node.branches : node.cases).reduce(
          (found, { body }) => found | inAll(body),
          inAll(node.otherwise),
        );
      case 'each':
      case 'let':
        return inAll(node.body) | inAll(node.type === 'each' ? node.otherwise : []);
      default: {
        // What a partial or a user's wrapper will write is not known.
        const inner = node.type === 'wrap' && !node.tag && traitsOf(node.name);
        return inner && !inner.yieldsBody ? inWrap(node) : MARKUP | VALUES;
      }
    }
  };

  if (effect === 'escapes') return 'plain';
  const found = inWrap(wrap);
  // Nothing can be added to a quoted CSV field, and an indent would land inside a quoted shell word.
  const isHarmless =
    effect === 'keeps' || (escapeText !== csv && (effect === 'adds' || (effect === 'indents' && escapeText !== shell)));
  // A placer has read the markup, and relies on it. Otherwise markup without values is the author's own affair.
  const isOwnAffair = !(found & VALUES) && (!!escapeText || !found || effect === 'maps');
  if (isOwnAffair && effect === 'maps' && !isOtherFormat(escapeText)) return 'markup';
  // In HTML both ways give the same, and this one leaves a safe value safe.
  if (effect === 'trusts' || isOwnAffair || (isHarmless && escapeText === html)) return 'escaped';
  if (!(found & MARKUP)) return 'plain';
  if (isHarmless) return 'escaped';
  if (effect === 'maps' && escapeText && wrap.body.length > 1) return 'apart';
  const reason = `${quote(wrap.name)} could break the escaping of a body that mixes markup and values. Apply it to the values: value | ${wrap.name}.`;
  throw errorAt(origin, wrap, 'syntax', reason);
}
