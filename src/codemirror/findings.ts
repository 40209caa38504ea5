// The findings of `check` as CodeMirror's diagnostics, with their fixes.
import { type Action, forEachDiagnostic, type Diagnostic as Lint, linter, lintKeymap } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { type EditorView, keymap } from '@codemirror/view';
import { type CheckOptions, checkSource, type Diagnostic } from '../check/check';
import { tokens } from '../editor';
import { fixFor } from '../editor/fix';
import { type Options, resolveOptions } from '../engine/options';
import { stdlib } from '../stdlib';

const SOURCE = 'pipelet';

const prepare = (options?: Options) => resolveOptions(stdlib, options);

function actionsFor(finding: Diagnostic, source: string): Action[] {
  const name = fixFor(finding, source)?.insert;
  if (name === undefined) return [];
  // The text may have changed since it was checked, so the fix is worked out again where the finding is now.
  const apply = (view: EditorView, start: number, end: number) => {
    const fix = fixFor({ ...finding, start, end }, view.state.doc.toString());
    const changes = fix?.spans.map((span) => ({ from: span.start, to: span.end, insert: fix.insert }));
    view.dispatch({ changes, userEvent: 'input.fix' });
    view.focus();
  };
  return [{ name: `Change to ${name}`, apply }];
}

function lint(source: string, options: CheckOptions): Lint[] {
  let includes: ReturnType<typeof tokens> | undefined;
  return checkSource(prepare, source, options).map((finding) => {
    const { severity, file, start, end, reason, message } = finding;
    if (file === undefined || file === options.name)
      return { severity, source: SOURCE, from: start, to: end, message: reason, actions: actionsFor(finding, source) };
    // A fault in a partial is shown on its name, or else on the first name that may lead to it.
    includes ??= tokens(source, options).filter(({ kind }) => kind === 'partial');
    const tag = includes.find((each) => source.slice(each.start, each.end) === file) ?? includes[0];
    return { severity, source: SOURCE, from: tag?.start ?? 0, to: tag?.end ?? 0, message };
  });
}

/** Applies the fix of the finding at the cursor. */
function fixAtCursor(view: EditorView): boolean {
  const { head } = view.state.selection.main;
  const fixes: (() => void)[] = [];
  forEachDiagnostic(view.state, ({ source, actions: [action] = [] }, from, to) => {
    if (source === SOURCE && action && from <= head && head <= to) fixes.push(() => action.apply(view, from, to));
  });
  // Of those that hold the cursor, the last to start is the innermost.
  fixes.at(-1)?.();
  return fixes.length > 0;
}

export function findings(options: CheckOptions): Extension {
  return [
    linter(({ state }) => lint(state.doc.toString(), options)),
    keymap.of([...lintKeymap, { key: 'Mod-.', run: fixAtCursor }]),
  ];
}
