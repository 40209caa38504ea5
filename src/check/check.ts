import { quote, TemplateError } from '../diagnostics/error';
import { hostFailure } from '../diagnostics/position';
import type { Prepare } from '../engine/cached';
import { programFor } from '../engine/compile';
import type { Options } from '../engine/options';
import { compileBudget } from '../eval/compile/program';
import { isObject } from '../values/kinds';
import { Checker, type LoadPartial, readReporting } from './checker';
import { type Diagnostic, Report } from './report';
import { walk } from './walk';

export type { Diagnostic };

/**
 * The options that the template will be compiled with, and a description of its data.
 *
 * @example
 * check(source, { locale: 'pl', schema: z.toJSONSchema(Order) });
 */
export interface CheckOptions extends Options {
  /** A JSON Schema of the data, as Zod and TypeBox emit one. */
  schema?: object | undefined;
}

function inspect(
  prepare: Prepare,
  source: string,
  given: CheckOptions | undefined,
  report: Report,
  load?: LoadPartial,
): void {
  const { schema, ...options } = given ?? {};
  const resolved = prepare(isObject(given) ? options : given);
  const ast = readReporting(source, resolved, report, { origin: { source, name: resolved.name }, offset: 0 });
  const budget = compileBudget(programFor(ast, resolved));
  const checker = new Checker(schema, budget, resolved, report, load);
  walk(budget, checker);
  // A misspelt name or a broken tag is the likelier cause, and is reported already.
  if (report.counts.error) return;
  for (const warn of checker.pending) warn();
  for (const name of checker.unreadNames()) {
    const reason = () => `The template never reads ${quote(name)}. Use it, or remove it from the schema.`;
    report.add('warning', 'unused-variable', ast, { start: 0, end: 0 }, reason, name);
  }
}

/** `load` lets the command line follow partials in files. */
export function checkSource(
  prepare: Prepare,
  source: string,
  options?: CheckOptions,
  load?: LoadPartial,
): Diagnostic[] {
  const report = new Report();
  try {
    inspect(prepare, source, options, report, load);
  } catch (thrown) {
    report.stop(thrown instanceof TemplateError ? thrown : hostFailure(thrown, 'Reading the template'));
  }
  return report.list();
}
