import { type Extension, Prec, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { CheckOptions } from '../check/check';
import { type TokenKind, tokens } from '../editor';

/** Marks, not a language, so that the editor's own language goes on highlighting the text between the tags. */
export function highlighting(options: CheckOptions): Extension {
  const marks: Partial<Record<TokenKind, Decoration>> = {};
  const marksIn = (doc: Text): DecorationSet =>
    Decoration.set(
      tokens(doc.toString(), options).map(({ start, end, kind }) => {
        marks[kind] ??= Decoration.mark({ class: `cm-pipelet-${kind}` });
        return marks[kind].range(start, end);
      }),
    );
  return StateField.define({
    create: ({ doc }) => marksIn(doc),
    update: (known, { docChanged, newDoc }) => (docChanged ? marksIn(newDoc) : known),
    // The highest precedence makes the innermost element, whose colour wins.
    provide: (field) => Prec.highest(EditorView.decorations.from(field)),
  });
}
