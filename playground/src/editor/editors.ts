import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json, jsonParseLinter } from '@codemirror/lang-json';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { linter, setDiagnostics } from '@codemirror/lint';
import { Annotation, Compartment, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Problem } from '../analyze';
import { byId } from '../dom';
import type { State } from '../state';
import { completions } from './complete';
import { LANGUAGES } from './languages';

/** Marks a change that the page made, so that it is not reported back as typing. */
const fromPage = Annotation.define<true>();

function createEditor(id: string, onType: (text: string) => void, ...extensions: Extension[]): EditorView {
  return new EditorView({
    parent: byId(id),
    extensions: [
      lineNumbers(),
      history(),
      bracketMatching(),
      syntaxHighlighting(classHighlighter),
      // Tab is not bound, so that it leaves the editor.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-labelledby': `${id}-title` }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((each) => each.annotation(fromPage))) onType(state.doc.toString());
      }),
      extensions,
    ],
  });
}

function setText(view: EditorView, insert: string): void {
  if (view.state.doc.toString() === insert) return;
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, annotations: fromPage.of(true) });
}

export function createEditors(current: () => State, change: (changes: Partial<State>) => void) {
  const language = new Compartment();
  const template = createEditor(
    'template',
    (text) => change({ template: text }),
    language.of([]),
    autocompletion({ override: [completions(current)], icons: false }),
  );
  const lintJson = jsonParseLinter();
  const data = createEditor(
    'data',
    (text) => change({ data: text }),
    json(),
    linter((view) => (current().data.trim() ? lintJson(view) : []), { delay: 200 }),
  );
  const within = (offset: number) => Math.min(offset, template.state.doc.length);

  return {
    show(state: State): void {
      setText(template, state.template);
      setText(data, state.data);
      const wanted = LANGUAGES[state.syntax];
      if (language.get(template.state) !== wanted) template.dispatch({ effects: language.reconfigure(wanted) });
    },
    underline(problems: Problem[]): void {
      const diagnostics = problems.map(({ start, end, severity, reason }) => ({
        from: within(start),
        to: within(end),
        severity,
        message: reason,
      }));
      template.dispatch(setDiagnostics(template.state, diagnostics));
    },
    reveal({ start, end }: Problem): void {
      template.dispatch({ selection: { anchor: within(start), head: within(end) }, scrollIntoView: true });
      template.focus();
    },
  };
}
