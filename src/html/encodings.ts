// Whether the template has encoded a value itself, so that its place does not encode it a second time.
import { argumentsOf } from '../ast/arguments';
import type { Expression } from '../ast/nodes';
import { fail } from '../diagnostics/error';
import type { Place } from './places';

export type Encoding = 'url' | 'json';

/** The variables that hold an encoded value. */
export type Bindings = ReadonlyMap<string, Encoding>;

/** They are copied for each block, and written into the place of each partial. */
const MOST_BINDINGS = 64;

function operandsOf(node: Expression): readonly Expression[] {
  switch (node.type) {
    case 'call':
      return argumentsOf(node);
    case 'conditional':
      return [node.consequent, node.alternate];
    case 'logical':
      return [node.left, node.right];
    case 'list':
    case 'join':
      return node.items;
    case 'member':
      return [node.object];
    case 'arrow':
      return [node.body];
    default:
      return [];
  }
}

export function encodingBy(name: string): Encoding | undefined {
  return name === 'urlEncode' ? 'url' : name === 'json' ? 'json' : undefined;
}

/** `"/cart?q=" + urlEncode(q)` is a URL with a parameter of its own. Inside another, all of it is encoded again. */
function isNestedUrl(node: Expression, operands: readonly Expression[]): boolean {
  const isJoined = node.type === 'join' || (node.type === 'call' && /^(concat|prefix)$/.test(node.name));
  return isJoined && operands.some((each) => each.type === 'literal' && /[/?#=]/.test(String(each.value)));
}

/** Percent-encoding outlasts later steps, such as `default`. JSON counts only if it is certain. */
export function encodingOf(node: Expression, bindings: Bindings): Encoding | undefined {
  if (node.type === 'variable') return bindings.get(node.name);
  const own = node.type === 'call' ? encodingBy(node.name) : undefined;
  if (own) return own;
  const operands = operandsOf(node);
  const encodings = operands.map((operand) => encodingOf(operand, bindings));
  if (encodings.includes('url')) return isNestedUrl(node, operands) ? undefined : 'url';
  const isChoice =
    node.type === 'conditional' || node.type === 'logical' || (node.type === 'call' && node.name === 'default');
  const isJson = operands.every(({ type }, index) => type === 'literal' || encodings[index] === 'json');
  return isChoice && isJson && encodings.includes('json') ? 'json' : undefined;
}

export function bind(outer: Bindings, name: string, encoding: Encoding | undefined): Bindings {
  if (outer.get(name) === encoding) return outer;
  const inner = new Map(outer);
  if (encoding) inner.set(name, encoding);
  else inner.delete(name);
  if (inner.size > MOST_BINDINGS) fail('limit', `Give names to at most ${MOST_BINDINGS} encoded values at once.`);
  return inner;
}

export function placeFor(place: Place, encoding: Encoding | undefined): Place {
  if (encoding === 'url' && /^url(Part|Host|Path|FirstSegment)$/.test(place)) return 'urlEncoded';
  return encoding === 'json' && place === 'jsonValue' ? 'jsonEncoded' : place;
}
