import { programOf } from '../../../src/engine/template';
import { compileProgram } from '../../../src/eval/compile/root';
import { takeRich } from '../../../src/eval/run/output';
import { Run, within } from '../../../src/eval/run/run';

/** Renders with this driver and no other fast path. The mode `parts` gives what `rich` does. */
export function renderWith(driver, template, data, mode = 'text') {
  const program = programOf(template);
  const run = new Run(program, data);
  if (mode === 'parts') run.parts = [];
  within(run, compileProgram(program, driver, mode));
  return within(run, takeRich);
}
