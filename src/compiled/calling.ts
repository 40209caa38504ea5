// `call`, by which one of the user's functions calls another function.
import { fail, quote } from '../diagnostics/error';
import { definitionOf, miscount, splitArguments } from '../values/call';
import type { DefinedFunction, TemplateFunction } from '../values/contract';
import { rounded } from '../values/fraction';
import { findFunction } from '../values/tables';
import { awaited, type Built, call, definitionFor } from './calls';
import type { CallByName } from './settings';

/**
 * The user's function of this name, with the functions that it may call. If its own name is among them, that is the
 * standard function which it overrides.
 */
export function calling(own: string, definition: TemplateFunction, reached: () => Record<string, Built>): Built {
  const callByName: CallByName = (run, name, given) => {
    const built: Built = findFunction({ tables: [reached()] }, name) ?? awaited(name);
    const isOverridden = name === own && definitionOf(built).traits;
    const options = isOverridden ? { ...run.options, formatters: undefined } : run.options;
    const inner = { ...run, options };
    const found = definitionFor(inner, name, built);
    const [args, named] = splitArguments(found, given);
    const { signature } = found;
    const isKnown = (key: string) => signature?.named === true || signature?.named?.includes(key);
    if (signature && (miscount(signature, args.length) || !named.every(([key]) => isKnown(key))))
      fail('bad-argument', `These arguments do not suit ${quote(name)}.`);
    return rounded(call(inner, name, built, args, Object.fromEntries(named)));
  };
  return { ...(definitionOf(definition) as DefinedFunction), callByName };
}
