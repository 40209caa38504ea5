// Hover: by the pointer, and by a key for the word at the cursor.
import { type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from '@codemirror/view';
import type { CheckOptions } from '../check/check';
import { type Hover, hover } from '../editor';

function tooltipOf({ start, end, text }: Hover): Tooltip {
  const create = (view: EditorView) => {
    const dom = view.dom.ownerDocument.createElement('div');
    dom.className = 'cm-pipelet-hover';
    dom.textContent = text;
    return { dom };
  };
  return { pos: start, end, create };
}

const ask = /* @__PURE__ */ StateEffect.define<Tooltip | null>();

/** The tooltip that the keyboard asked for. It goes when the cursor moves. */
const asked = /* @__PURE__ */ StateField.define<Tooltip | null>({
  create: () => null,
  update(shown, { effects, docChanged, selection }) {
    for (const effect of effects) if (effect.is(ask)) return effect.value;
    return docChanged || selection ? null : shown;
  },
  provide: (field) => showTooltip.from(field),
});

function dismiss(view: EditorView): boolean {
  if (!view.state.field(asked)) return false;
  view.dispatch({ effects: ask.of(null) });
  return true;
}

export function explanations(options: CheckOptions): Extension {
  const hoverAt = (state: EditorState, offset: number) => hover(state.doc.toString(), offset, options);
  const explain = (view: EditorView): boolean => {
    const found = hoverAt(view.state, view.state.selection.main.head);
    if (found) view.dispatch({ effects: [ask.of(tooltipOf(found)), EditorView.announce.of(found.text)] });
    return !!found;
  };
  return [
    hoverTooltip(
      ({ state }, offset) => {
        const found = hoverAt(state, offset);
        return found ? tooltipOf(found) : null;
      },
      { hideOnChange: true },
    ),
    asked,
    keymap.of([
      { key: 'F1', run: explain },
      { key: 'Escape', run: dismiss },
    ]),
  ];
}
