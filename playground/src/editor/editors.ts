import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { json, jsonParseLinter } from '@codemirror/lang-json';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { linter } from '@codemirror/lint';
import { Annotation, Compartment, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { pipelet } from 'pipelet/codemirror';
import type { Problem } from '../analyze';
import { byId } from '../dom';
import { optionsFor } from '../options';
import type { State } from '../state';
import { setProblems, underlines } from './problems';
import { schemaOf } from './schema';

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
  const template = createEditor('template', (text) => change({ template: text }), language.of([]), underlines);
  const lintJson = jsonParseLinter();
  const data = createEditor(
    'data',
    (text) => change({ data: text }),
    json(),
    linter((view) => (current().data.trim() ? lintJson(view) : []), { delay: 200 }),
  );
  let configuredFor = '';
  const within = (offset: number) => Math.min(offset, template.state.doc.length);

  return {
    show(state: State): void {
      setText(template, state.template);
      setText(data, state.data);
      const key = JSON.stringify({ ...state, template: '' });
      if (key === configuredFor) return;
      configuredFor = key;
      const options = { ...optionsFor(state, state.locales[0]), schema: schemaOf(state.data) };
      template.dispatch({ effects: language.reconfigure(pipelet(options)) });
    },
    underline(problems: Problem[]): void {
      template.dispatch({ effects: setProblems.of(problems) });
    },
    reveal({ start, end }: Problem): void {
      template.dispatch({ selection: { anchor: within(start), head: within(end) }, scrollIntoView: true });
      template.focus();
    },
  };
}
