import type { ReadContext } from '../parser/syntax';
import { traitsOf } from '../values/tables';

/** Whether a name means a standard function, however that was registered. Only those have traits. */
export function isStandard(context: ReadContext, name: string): boolean {
  return traitsOf(context.functionNamed?.(name)) !== undefined;
}

/** Whether a name means a function of the user's own that may be called with no argument. */
export function needsNoArgument(context: ReadContext, name: string): boolean {
  const definition = context.functionNamed?.(name);
  if (!definition || traitsOf(definition)) return false;
  const first = typeof definition === 'object' ? definition.signature?.takes[0] : undefined;
  return first === undefined || first.endsWith('?') || first.startsWith('...');
}
