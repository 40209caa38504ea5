// What partials need when they render: a layout's body, and a name that comes from the data.
import { MISPLACED_BODY } from '../ast/placing';
import { fail, quote } from '../diagnostics/error';
import { Missing } from '../values/missing';
import { toText } from '../values/text';
import { isEscaping } from './escaping';
import { present } from './output';
import type { LayoutBody, Run } from './run';

/** A run in which `{{> @body}}` renders this body. */
export function layout(run: Run, body: LayoutBody): Run {
  return { ...run, layout: body };
}

/** `{{> @body}}`, or `otherwise` outside a layout. `lineEnd` is the line break after a tag that stands alone. */
export function layoutBody(run: Run, tag: { lineEnd?: string; place?: string }, otherwise: () => string): string {
  const body = run.layout;
  if (!body) return otherwise();
  if (body.place !== tag.place && isEscaping(run)) fail('syntax', MISPLACED_BODY);
  return body.render() + ((!body.endsLine && tag.lineEnd) || '');
}

/** `{{> (name)}}`. `choose` renders the partial of a name in the run that it is given. */
export function include(name: unknown, run: Run, choose: (name: string, run: Run) => string, isOptional?: boolean) {
  return isOptional && name instanceof Missing ? '' : choose(toText(present(name)), run);
}

/** For a name that no partial has. */
export function noPartial(name: string): never {
  return fail('unknown-partial', `Unknown partial ${quote(name)}.`);
}
