import type { Observer } from '../analysis';
import type { Type } from '../schema';
import { AbsenceWarnings } from './absence';
import { argumentWarnings } from './arguments';
import { letWarnings } from './blocks';
import type { WarningContext } from './context';
import { EncodingWarnings } from './encoded';
import { enumWarnings } from './enums';
import { formWarnings } from './forms';
import { inertWarnings } from './inert';
import { RawWarnings } from './raw';

/** The observers that have something to say under these options. */
export function warningsFor(context: WarningContext, hasSchema: boolean): Observer<Type>[] {
  const { options, budget } = context;
  const escaping = options.escape ?? budget.program.ast.defaults?.escape;
  const observers = [argumentWarnings(context), formWarnings(context)];
  // Another syntax has other tags, and a `let` in its tree is its reader's.
  if (!options.syntax) observers.push(inertWarnings(context), letWarnings(context));
  if (escaping === 'html' || typeof escaping === 'object')
    observers.push(new RawWarnings(context), new EncodingWarnings(context));
  if (hasSchema) observers.push(enumWarnings(context));
  if (hasSchema && budget.program.missing === 'error') observers.push(new AbsenceWarnings(context));
  return observers;
}
