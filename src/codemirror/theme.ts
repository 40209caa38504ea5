import { EditorView } from '@codemirror/view';
import type { TokenKind } from '../editor';

/** On a light and on a dark background. */
const COLOURS: Record<TokenKind, readonly [light: string, dark: string]> = {
  delimiter: ['#6b6f80', '#9a9fb5'],
  operator: ['#6b6f80', '#9a9fb5'],
  comment: ['#6b6f80', '#9a9fb5'],
  keyword: ['#b0236c', '#ff8fc2'],
  variable: ['#1457b8', '#86b9ff'],
  property: ['#1457b8', '#86b9ff'],
  formatter: ['#6b35c9', '#c3a6ff'],
  partial: ['#6b35c9', '#c3a6ff'],
  argument: ['#8a5200', '#f0bd72'],
  string: ['#17713c', '#7fd8a0'],
  number: ['#8a5200', '#f0bd72'],
  invalid: ['#c01d1d', '#ff9191'],
};

const colourRules = Object.entries(COLOURS).flatMap(([kind, [light, dark]]) => [
  [`&light .cm-pipelet-${kind}`, { color: `var(--pipelet-${kind}, ${light})` }],
  [`&dark .cm-pipelet-${kind}`, { color: `var(--pipelet-${kind}, ${dark})` }],
]);

export const theme = EditorView.baseTheme({
  ...Object.fromEntries(colourRules),
  '.cm-pipelet-comment': { fontStyle: 'italic' },
  '.cm-pipelet-hover': { maxWidth: 'min(36em, 90vw)', padding: '4px 8px', whiteSpace: 'pre-wrap' },
});
