import {
  autocompletion,
  type Completion,
  type CompletionSource,
  insertCompletionText,
  pickedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import { EditorState, type Extension } from '@codemirror/state';
import type { CheckOptions } from '../check/check';
import { type CompletionKind, complete } from '../editor';

/** CodeMirror's icon for each kind, and how far up the list it goes. */
const LOOKS: Record<CompletionKind, Pick<Completion, 'type' | 'boost'>> = {
  value: { type: 'enum', boost: 3 },
  property: { type: 'property', boost: 3 },
  argument: { type: 'property', boost: 2 },
  variable: { type: 'variable', boost: 1 },
  partial: { type: 'namespace', boost: 1 },
  keyword: { type: 'keyword', boost: 0 },
  formatter: { type: 'function', boost: -1 },
};

export function completion(options: CheckOptions): Extension {
  const autocomplete: CompletionSource = ({ state, pos }) => {
    const { from, to, items } = complete(state.doc.toString(), pos, options);
    if (!items.length) return null;
    // CodeMirror filters by all of the range that it is given, so the rest of the word is added only here.
    const apply: Completion['apply'] = (view, picked, start, end) => {
      const change = insertCompletionText(view.state, picked.label, start, end + to - pos);
      view.dispatch({ ...change, annotations: pickedCompletion.of(picked) });
      if (picked.label.endsWith('=')) startCompletion(view);
    };
    return {
      from,
      // CodeMirror shows a string as text.
      options: items.map(({ label, kind, detail, doc }) => ({ label, detail, info: doc, apply, ...LOOKS[kind] })),
    };
  };
  // As language data it joins the sources of the editor's language, where `override` would replace them.
  const data = [{ autocomplete }];
  return [autocompletion(), EditorState.languageData.of(() => data)];
}
