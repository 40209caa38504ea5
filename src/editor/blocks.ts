// Completions that make the structure of a template: blocks, branches, closers and partials.
import { type CompletionItem, itemOf } from './item';
import type { Outline } from './outline';
import type { Setup } from './setup';

/** Each keyword with how it is written, and what it does. */
const KEYWORDS = {
  if: ['#if test', 'Shows its body if the test holds.'],
  each: ['#each items as item', 'Repeats its body for each item. Inside, "loop" tells the position.'],
  match: ['#match value', 'Shows the first "when" that equals the value.'],
  let: ['#let name = value', 'Names a value, inside its own block.'],
  else: ['else', 'Shown if no branch above is, or if the list is empty.'],
  'else if': ['else if test', 'Shown if this test holds, and none above does.'],
  when: ['when value, value', 'Shown if what is matched equals one of the values.'],
} as const;

export function keywordItem(word: string): CompletionItem | undefined {
  if (!Object.hasOwn(KEYWORDS, word)) return undefined;
  const [form, description] = KEYWORDS[word as keyof typeof KEYWORDS];
  return itemOf(word, 'keyword', form, description);
}

export const keywordItems = (words: readonly string[]): CompletionItem[] =>
  words.flatMap((word) => keywordItem(word) ?? []);

/** The name that closes the innermost block, after `lead`. */
export function dueCloser({ open }: Outline, lead = ''): CompletionItem[] {
  const name = open.at(-1)?.name;
  return name ? [itemOf(lead + asPartialName(name), 'keyword', 'closes the open block')] : [];
}

/** The tags that continue or close the innermost block. */
export function continuations(outline: Outline): CompletionItem[] {
  const node = outline.open.at(-1)?.node;
  const branches = { if: ['else', 'else if'], each: ['else'], match: ['when', 'else'] };
  const mayBranch = (node?.type === 'if' || node?.type === 'each' || node?.type === 'match') && !node.otherwise;
  return [...keywordItems(mayBranch ? branches[node.type] : []), ...dueCloser(outline, '/')];
}

const asPartialName = (name: string) => (/\s/.test(name) ? `"${name}"` : name);

/** The names in the `partials` record. A loader has none to list. */
export function partialNames({ options: { partials } }: Setup, isQuoted: boolean): CompletionItem[] {
  const names: unknown[] = partials instanceof Map ? [...partials.keys()] : Object.keys(partials ?? {});
  return names.map((name) => itemOf(isQuoted ? String(name) : asPartialName(String(name)), 'partial'));
}
