// The kind of a place, in words: for messages, and for branches to agree on.
import { attributeKind, isJsonScript } from './attributes';
import type { Context, Contexts } from './context';

function describeOne(context: Context): string {
  const { state, tag, quote, open, json } = context;
  const inside = open && ` inside <${open.replace(/\S+?:/g, '').replaceAll(' ', '><')}>`;
  if (state === 'text') return `text${inside}`;
  if (state.startsWith('comment') || state === 'declaration' || state === 'cdata') return `a comment${inside}`;
  if (state === 'rawText' || state.startsWith('script'))
    return `${json === 'string' ? 'a string in ' : ''}${isJsonScript(context) ? 'a JSON script' : `<${tag}>`}`;
  if (!quote) return `a tag${inside}`;
  const kind = attributeKind(context);
  return `${kind.startsWith('url') ? 'a URL' : kind === 'plain' ? 'an attribute' : `"${context.attribute}"`} in ${quote === '"' ? 'double' : 'single'} quotes`;
}

export function describe(contexts: Contexts): string {
  return [...new Set(contexts.map(describeOne))].sort().join(' or ');
}
