/**
 * What a completion stands for. An `argument` is a named one, and its label ends with `=`.
 *
 * @example
 * const icons: Partial<Record<CompletionKind, string>> = { formatter: 'ƒ', partial: '>' };
 */
export type CompletionKind = 'variable' | 'property' | 'formatter' | 'argument' | 'value' | 'keyword' | 'partial';

/**
 * One thing that may be written at the cursor. All its texts are plain, never HTML.
 *
 * @example
 * const item: CompletionItem = { label: 'price', kind: 'property', detail: 'number', doc: 'Before tax' };
 */
export interface CompletionItem {
  /** The text to insert. */
  label: string;
  kind: CompletionKind;
  /** A type or a signature, in one line. */
  detail?: string;
  /** A description, and any examples. */
  doc?: string;
}

export function itemOf(label: string, kind: CompletionKind, detail?: string, doc?: string): CompletionItem {
  return { label, kind, ...(detail && { detail }), ...(doc && { doc }) };
}
