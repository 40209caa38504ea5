// Mustache's sections and lambdas.
import { fail } from '../diagnostics/error';
import { isObject, isSet } from '../values/kinds';
import { plain } from '../values/missing';
import { holds } from '../values/operators';
import { fromHost } from '../values/read';
import { loopOf } from '../values/sequence';
import { each } from './blocks';
import { verbatim } from './output';
import type { Body, Run } from './run';
import { bind, variable } from './variables';

/** The engine renders a lambda's text as a template. Without a parser, only a text that holds no tag can be. */
function callLambda(run: Run, call: () => unknown, opening: string): unknown {
  const result = fromHost(run, call, '', call);
  if (typeof result === 'string' && result.includes(opening))
    fail('bad-value', 'This lambda returns a template, which a generated module cannot read. Use the engine.');
  return result;
}

/** The value of a tag that may name a lambda. `opening` is the delimiter that opens a tag. */
export function expand(run: Run, value: unknown, name: string, opening: string): unknown {
  return typeof value === 'function' ? callLambda(run, () => value(run.data, name), opening) : value;
}

function inside(run: Run, value: unknown): Run {
  return {
    ...run,
    section: { value },
    find(name, use, get) {
      const found = isObject(value) ? get(run, value, name, use) : undefined;
      return found === undefined ? variable(run, name, use, get) : found;
    },
  };
}

/** Renders the body for a true value, or for each item of a list. A lambda is given `source` in its place. */
export function section(run: Run, found: unknown, body: Body, source?: string, opening = ''): string {
  let value = found;
  if (source !== undefined && typeof found === 'function') {
    value = callLambda(run, () => found(source), opening);
    if (typeof value === 'function') fail('bad-value', 'This lambda returns a function. Return the text instead.');
    if (typeof value === 'string') return verbatim(run, value);
  }
  if (!holds(value)) return '';
  if (!Array.isArray(value) && !isSet(value)) return body(inside(run, value));
  return each(run, value, (item, _, index, length) =>
    body(bind(inside(run, plain(item)), { '@loop': loopOf(index, length) })),
  );
}
