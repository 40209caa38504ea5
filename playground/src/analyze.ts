import { check, compile, type Diagnostic, type Options, parse, TemplateError, variables } from 'pipelet';
import { optionsFor } from './options';
import type { State } from './state';

export type Problem = Pick<Diagnostic, 'severity' | 'reason' | 'line' | 'column' | 'start' | 'end'>;

export interface Analysis {
  problems: Problem[];
  /** What keeps the template from running, if it is not in the template. */
  obstacle?: string;
  /** By locale. There is none for a render that failed. */
  outputs: Record<string, string>;
  variables?: string[];
  ast?: string;
}

// The page has to lay out whatever comes back, so every result is bounded.
const MOST_PROBLEMS = 50;
const MOST_VARIABLES = 500;
const MOST_AST_CHARACTERS = 100_000;

function printAst(source: string, options: Options): string {
  const printed = JSON.stringify(parse(source, options), null, 2);
  return printed.length > MOST_AST_CHARACTERS ? `${printed.slice(0, MOST_AST_CHARACTERS)}\n…` : printed;
}

export function analyze(state: State): Analysis {
  const { template: source } = state;
  const analysis: Analysis = { problems: [], outputs: {} };
  const { problems } = analysis;
  const report = ({ reason, line, column, start, end }: Omit<Problem, 'severity'>, severity: Problem['severity']) => {
    const isKnown = problems.some((known) => known.start === start && known.reason === reason);
    if (!isKnown && problems.length < MOST_PROBLEMS) problems.push({ severity, reason, line, column, start, end });
  };
  // One bad tag leaves the rest of the output in view.
  const onError = (error: TemplateError) => {
    report(error, 'error');
    return '⚠';
  };

  let data: unknown;
  try {
    data = JSON.parse(state.data.trim() || '{}');
  } catch (error) {
    analysis.obstacle = `The data is not valid JSON. ${(error as Error).message}`;
  }

  for (const locale of state.locales) {
    const options = optionsFor(state, locale);
    for (const finding of check(source, options)) report(finding, finding.severity);
    try {
      const template = compile(source, { ...options, onError });
      analysis.variables ??= variables(template).slice(0, MOST_VARIABLES);
      analysis.ast ??= printAst(source, options);
      if (!analysis.obstacle) analysis.outputs[locale] = template(data);
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      report(error, 'error');
    }
  }
  problems.sort((left, right) => left.start - right.start);
  return analysis;
}
