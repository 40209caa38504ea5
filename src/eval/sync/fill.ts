// A fast path for the commonest template: text and variables, and nothing else. While the variables hold short text or
// numbers, nothing can fail or reach a limit, so no `Run` is made. It must equal `Body.render`.
import type { Variable } from '../../ast/nodes';
import { admitOwn, hasOwn, read } from '../../values/read';
import { print, recover } from '../nodes/print';
import { outsideData } from '../nodes/variable';
import { take } from '../run/output';
import { CHUNK, Run, within } from '../run/run';
import type { Body } from './fused';

export function canFill({ first, cost, site }: Body): boolean {
  for (let piece = first; piece; piece = piece.next) {
    if (!piece.variable || piece.formatter || piece.cases) return false;
  }
  const { steps, output } = site.program.limits;
  return !site.escapeText && cost <= steps && output >= CHUNK;
}

/** The run that `Body.render` would have by now. */
function catchUp({ site, cost }: Body, data: object, text: string): Run {
  const run = new Run(site.program, data);
  run.steps -= cost;
  run.text = text;
  return run;
}

export function fill(body: Body, data: object): string {
  let text = body.lead;
  let run: Run | undefined;
  for (let piece = body.first; piece !== undefined; piece = piece.next) {
    const name = piece.name as string;
    try {
      // Read here and not again below, since it may be a getter.
      const isOwn = hasOwn.call(data, name);
      const held = isOwn ? (data as Record<string, unknown>)[name] : undefined;
      const shown = Number.isFinite(held) ? `${held}` : held;
      if (run === undefined && typeof shown === 'string' && text.length + shown.length <= CHUNK) {
        text = text + shown + piece.after;
        continue;
      }
      run ??= catchUp(body, data, text);
      let value = isOwn ? admitOwn(run, data, name, held) : read(run, data, name);
      if (value === undefined) value = outsideData(run, piece.variable as Variable, body.site);
      print(run, value, piece.node, body.site, undefined);
    } catch (thrown) {
      run ??= catchUp(body, data, text);
      recover(run, thrown, piece.node, body.site);
    }
    run.text += piece.after;
  }
  return run === undefined && text.length <= CHUNK ? text : within(run ?? catchUp(body, data, text), take);
}
