// The functions that the dialect's ASTs call. Each gives `undefined` for a name that is nowhere.
import { fail, quote } from '../../../diagnostics/error';
import { hostFailure } from '../../../diagnostics/position';
import { contextual } from '../../../stdlib/define';
import type { Context, FunctionTable } from '../../../values/contract';
import { abandon, isObject, isThenable } from '../../../values/kinds';
import { toText } from '../../../values/text';
import { printable } from '../../javascript';
import { find } from './find';
import { indented } from './lines';

// Stored ASTs hold these names.
export const VALUE = 'mustache.js/value';
export const PRINTED = 'mustache.js/print';
export const SECTION = 'mustache.js/section';

/** A tag that has found its name. */
interface Visit {
  context: Context;
  /** The value of the innermost section, or else the data. */
  view: unknown;
  /** The output takes values as they are. */
  staysRaw: boolean;
  /** The indentation of the partial that the tag stands in. */
  indent: string;
}

function whenSettled(value: unknown, finish: (settled: unknown) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(finish) : finish(value);
}

/** A failure is blamed on the view's function, and not on the private one that calls it. */
function resultOf(method: () => unknown, view: unknown, name: string): unknown {
  const blame = (thrown: unknown): never => {
    throw hostFailure(thrown, quote(name));
  };
  try {
    const result = method.call(view);
    return isThenable(result) ? Promise.resolve(result).catch(blame) : result;
  } catch (thrown) {
    return blame(thrown);
  }
}

function printed(value: unknown, { context, staysRaw }: Visit): unknown {
  const text = staysRaw ? value : printable(context, value, ',');
  // A list that holds objects has no text, and stays one part.
  return (Array.isArray(text) ? value : text) ?? '';
}

function asText(rendered: unknown): string {
  if (!isThenable(rendered)) return [rendered].flat().map(toText).join('');
  abandon(rendered);
  return fail('async-value', 'A lambda\'s "render" cannot wait for a promise. Await the value before rendering.');
}

/** What a section walks: the views that its body is rendered with, or else the lambda that takes its place. */
function opened(value: unknown, { context, view, indent }: Visit): unknown {
  if (typeof value === 'function') {
    return (raw: string, render: (source: string) => unknown) => {
      const result = value.call(view, indented(raw, indent), (source: unknown) => asText(render(toText(source))));
      return whenSettled(result, (settled) => printable(context, settled, ','));
    };
  }
  if (!value) return [];
  if (Array.isArray(value)) return value;
  return [isObject(value) || typeof value === 'string' || typeof value === 'number' ? value : view];
}

export function lookUpFunctions(dottedKeys: boolean): FunctionTable {
  const define = (finish: (value: unknown, visit: Visit) => unknown) =>
    contextual(
      (context, holders: unknown[], isTagged: boolean, name: string, indent: string = '') => {
        const found = find(context, holders, name, dottedKeys);
        if (!found) return undefined;
        const { value } = found;
        const visit = { context, view: holders[0], staysRaw: isTagged && finish === printed, indent };
        const isCalled = typeof value === 'function' && name !== '.' && !visit.staysRaw;
        return whenSettled(isCalled ? resultOf(value as () => unknown, visit.view, name) : value, (settled) =>
          finish(settled, visit),
        );
      },
      { takes: ['text', 'text?'], flatCost: true },
      { looksUp: true },
    );
  return { [VALUE]: define((value) => value), [PRINTED]: define(printed), [SECTION]: define(opened) };
}
