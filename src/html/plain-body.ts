// A plain body is escaped as one value. The engine knows HTML's markup in it, but not that of a URL, a style or JSON.
import { bodiesOf } from '../ast/bodies';
import type { Statement, Wrap } from '../ast/nodes';
import { refuse } from './context';
import { encodingBy } from './encodings';

function markupAt(place = ''): RegExp | undefined {
  if (place.startsWith('url')) return /[:/?#&=%]/;
  if (place.startsWith('style')) return /[:;{}]/;
  if (place === 'jsonString') return /["\\]/;
  return place === 'jsonValue' ? /[":,[\]{}]/ : undefined;
}

function holds(nodes: readonly Statement[], markup: RegExp): boolean {
  return nodes.some((node) => {
    if (node.type === 'text') return markup.test(node.value);
    if (node.type === 'wrap' && encodingBy(node.name)) return false;
    return bodiesOf(node).some((body) => holds(body, markup));
  });
}

export function checkPlainBody(node: Wrap): void {
  const markup = markupAt(node.place);
  if (markup && holds([node], markup))
    refuse(
      `This body would be escaped as one value, with its punctuation. Apply "${node.name}" to the values: value | ${node.name}.`,
    );
}
