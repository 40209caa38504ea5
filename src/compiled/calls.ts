// Calling the function that a module was built with, or the one that `formatters` puts in its place.
import { blame, type Definition, definitionOf, invoke } from '../values/call';
import { KIND, type TemplateFunction } from '../values/contract';
import { withItems } from '../values/item-expression';
import type { Run } from './run';
import { type CallByName, contextOf, lacking, settingsOf } from './settings';

export type Named = Readonly<Record<string, unknown>>;

/** A function as a module has it. One of the user's may also know how to call others. */
export type Built = TemplateFunction & { readonly callByName?: CallByName };

export function overrideOf({ options: { formatters } }: Run, name: string): TemplateFunction | undefined {
  return formatters && Object.hasOwn(formatters, name) ? formatters[name] : undefined;
}

export function definitionFor(run: Run, name: string, built: Built): Definition {
  return definitionOf(overrideOf(run, name) ?? built);
}

/** `name(...args, ...named)`. */
export function call(run: Run, name: string, built: Built, args: unknown[] = [], named: Named = {}): unknown {
  const definition = definitionFor(run, name, built);
  const { callByName } = built;
  const settings = definition[KIND] && (callByName ? settingsOf(() => run, callByName) : contextOf(run));
  try {
    return invoke(run, definition, [...args, ...Object.values(named)], Object.keys(named), settings);
  } catch (thrown) {
    throw blame(thrown, name);
  }
}

/** As `call`, with item expressions among the arguments. */
export function callWithItems(run: Run, name: string, built: Built, args: unknown[] = [], named: Named = {}): unknown {
  const names = Object.keys(named);
  return withItems([...args, ...Object.values(named)], definitionFor(run, name, built).traits?.exact, (values) => {
    const given = Object.fromEntries(names.map((each, index) => [each, values[args.length + index]]));
    return call(run, name, built, values.slice(0, args.length), given);
  });
}

/** Stands for a function that `formatters` must bring. */
export function awaited(name: string): Built {
  return () => lacking(name);
}
