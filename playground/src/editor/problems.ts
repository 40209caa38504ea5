// Underlines the worker's problems. It checks every locale and renders too, so its list is the one that counts.
import { type Diagnostic, linter } from '@codemirror/lint';
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import type { Problem } from '../analyze';

export const setProblems = StateEffect.define<Problem[]>();

const problems = StateField.define<Problem[]>({
  create: () => [],
  update: (known, { effects }) => effects.find((effect) => effect.is(setProblems))?.value ?? known,
});

/** The extension's finding at the same place is shown instead, since it may have a fix. Its others are left out. */
function withFixes(all: readonly Diagnostic[]): Diagnostic[] {
  const fixable = all.filter(({ actions }) => actions?.length);
  return all
    .filter(({ source }) => !source)
    .map((problem) => fixable.find(({ from, to }) => from === problem.from && to === problem.to) ?? problem);
}

export const underlines: Extension = [
  problems,
  linter(
    ({ state }) =>
      state.field(problems).map(({ start, end, severity, reason }) => ({
        from: Math.min(start, state.doc.length),
        to: Math.min(end, state.doc.length),
        severity,
        message: reason,
      })),
    {
      delay: 200,
      markerFilter: withFixes,
      needsRefresh: ({ startState, state }) => startState.field(problems) !== state.field(problems),
    },
  ),
];
