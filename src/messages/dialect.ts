import type { Options } from '../engine/options';
import { DIALECT, type Dialect, type HasDialect } from '../translator/dialect';
import { categorize } from './categories';

const dialects = /* @__PURE__ */ new WeakMap<object, Dialect>();

/** The rules for keys that the syntax brings, if it brings any. */
export function dialectOf({ syntax }: Pick<Options, 'syntax'>): Dialect | undefined {
  if (!syntax || !(DIALECT in syntax)) return undefined;
  if (!dialects.has(syntax)) dialects.set(syntax, (syntax as HasDialect)[DIALECT](categorize));
  return dialects.get(syntax);
}
