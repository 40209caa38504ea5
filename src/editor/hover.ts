import type { CheckOptions } from '../check/check';
import type { Span } from '../diagnostics/error';
import { findFunction } from '../values/tables';
import { keywordItem } from './blocks';
import { completionsAt } from './complete';
import { cursorAt } from './cursor';
import { formatterItem } from './formatters';
import type { CompletionItem } from './item';
import { spells, type TemplateToken } from './kinds';
import { type Setup, withSetup } from './setup';
import { tokensIn } from './tokens';

/**
 * What to say of a word. `text` is plain, never HTML: a type or a signature, and after an empty line any description.
 *
 * @example
 * const show = ({ text }: Hover) => { tooltip.textContent = text; };
 */
export interface Hover extends Span {
  text: string;
}

const EXPLAINED = ['variable', 'property', 'formatter', 'keyword', 'string'];

/** The template up to a place where the word is in scope. For a name that is being bound, that is further on. */
function leadingUp(source: string, { start, end, kind }: TemplateToken, setup: Setup): string {
  const cursor = kind === 'variable' ? cursorAt(source, start, setup) : undefined;
  if (!cursor?.roles.declares(cursor.before.length)) return source.slice(0, start + Number(kind === 'string'));
  const arrow = cursor.after.slice(0, 4).find((token) => spells(token, '=>'));
  if (arrow) return source.slice(0, arrow.end);
  return `${source.slice(0, cursor.after.at(-1)?.start ?? end)}${setup.closer}${setup.opener} `;
}

/** A name is explained by its own completion. */
function namedAt(source: string, token: TemplateToken, word: string, setup: Setup): CompletionItem | undefined {
  const text = setup.options.syntax ? source : leadingUp(source, token, setup);
  const items = completionsAt(text, setup.options.syntax ? token.start : text.length, setup)?.items;
  return items?.find(({ label, kind }) => label === word && (kind === 'variable' || kind === 'property'));
}

function explain(source: string, token: TemplateToken, setup: Setup): (string | undefined)[] | undefined {
  const { start, end, kind } = token;
  const word = kind === 'string' ? source.slice(start + 1, end - 1) : source.slice(start, end);
  if (kind === 'formatter' || kind === 'keyword') {
    const item =
      kind === 'keyword' ? keywordItem(word) : findFunction(setup.options, word) && formatterItem(word, setup);
    return item && [item.detail, item.doc];
  }
  const item = namedAt(source, token, word, setup);
  return item && [`${word}: ${item.detail}`, item.doc];
}

/**
 * Explains the word at an offset: a formatter's signature, description and examples, or a variable's type and its
 * description in the schema.
 *
 * @example
 * hover('{{ price }}', 4, { schema }); // { start: 3, end: 8, text: 'price: number\n\nBefore tax' }
 */
export function hover(source: string, offset: number, options?: CheckOptions): Hover | undefined {
  return withSetup(options, (setup) => {
    const token = tokensIn(source, setup).findLast(
      ({ start, end, kind }) => start <= offset && offset <= end && EXPLAINED.includes(kind),
    );
    const lines = token && explain(source, token, setup);
    return lines && { start: token.start, end: token.end, text: lines.filter(Boolean).join('\n\n') };
  });
}
