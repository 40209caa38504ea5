import type { Completion, CompletionSource } from '@codemirror/autocomplete';
import { stdlib } from 'pipelet/stdlib';
import type { State, SyntaxName } from '../state';

const MOST_KEYS = 200;

const FORMATTERS: Completion[] = Object.entries(stdlib).map(([label, { signature }]) => ({
  label,
  detail: signature?.takes.join(', ') ?? '',
}));

const BLOCKS: Completion[] = ['if', 'each', 'match', 'let'].map((label) => ({ label, detail: 'block' }));

const LOOP = { index: 0, first: true, last: true, length: 1 };

/** What opens and what closes the place where a path can stand. */
const DELIMITERS: Record<SyntaxName, [string, string]> = {
  native: ['{{', '}}'],
  mustache: ['{{', '}}'],
  icu: ['{', '}'],
  runty: ['{', '}'],
  shell: ['$', ' '],
  placeholders: ['{', '}'],
};

const isHolder = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function valueAt(start: unknown, path: string[]): unknown {
  return path.reduce((value, key) => (isHolder(value) && Object.hasOwn(value, key) ? value[key] : undefined), start);
}

/** The data, with what the blocks that are open at the cursor add to it. A list's first item stands for all. */
function scopeAt(before: string, { data, syntax }: State): unknown {
  const scopes: object[] = [];
  try {
    scopes.push({ ...JSON.parse(data) });
  } catch {
    return undefined;
  }
  const blocks = /\{\{~?\s*(?:([#^/])|(?=(?:if|each)\s))\s*([^\s{}]+)(?:\s+([^\s{}]+)[^{}]*?\sas\s+([^\s{},~]+))?/g;
  for (const [, mark, name = '', list = '', item] of before.slice(-2000).matchAll(blocks)) {
    const scope = scopes.at(-1);
    if (mark === '/') {
      if (scopes.length > 1) scopes.pop();
      continue;
    }
    const value = valueAt(scope, (item ? list : name).split('.'));
    const first: unknown = Array.isArray(value) ? value[0] : value;
    const added = item ? { [item]: first, loop: LOOP } : syntax === 'mustache' && isHolder(first) ? first : {};
    scopes.push({ ...scope, ...added });
  }
  return scopes.at(-1);
}

function keysOf(holder: unknown): Completion[] {
  if (Array.isArray(holder)) return [{ label: 'length', detail: `${holder.length}` }];
  const entries = isHolder(holder) ? Object.entries(holder).slice(0, MOST_KEYS) : [];
  return entries.map(([label, value]) => ({
    label,
    detail: Array.isArray(value) ? 'list' : isHolder(value) ? 'object' : JSON.stringify(value)?.slice(0, 24),
  }));
}

/** Formatters after a pipe, blocks after `#`, and elsewhere in a tag the paths of the data. */
export function completions(current: () => State): CompletionSource {
  return (context) => {
    const state = current();
    const before = context.state.sliceDoc(0, context.pos);
    const [open, close] = DELIMITERS[state.syntax];
    const start = before.lastIndexOf(open);
    const tag = before.slice(start + open.length);
    const isQuoted = /["']/.test(tag.replace(/"[^"]*"|'[^']*'/g, ''));
    if (start < 0 || tag.includes(close) || tag.startsWith('!') || isQuoted) return null;

    const typed = /[\p{L}\p{N}_.]*$/u.exec(tag.slice(-200))?.[0] ?? '';
    const path = typed.split('.');
    const from = context.pos - (path.pop() as string).length;
    const lead = tag.slice(0, tag.length - typed.length).trim();
    if (open === '{{' && lead.endsWith('|') && !lead.endsWith('||')) return { from, options: FORMATTERS };
    if (state.syntax === 'native' && /^~?[#/]$/.test(lead)) return { from, options: BLOCKS };
    if (!typed && !context.explicit) return null;
    return { from, options: keysOf(valueAt(scopeAt(before.slice(0, start), state), path)) };
  };
}
