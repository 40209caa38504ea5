import { categorize } from '../messages/categories';
import { DIALECT, type Dialect, type HasDialect } from '../translator/dialect';
import type { Build } from './options';

/** The rules for keys that the syntax brings, if it brings any. */
export function dialectOf({ given: { syntax } }: Build): Dialect | undefined {
  return syntax && DIALECT in syntax ? (syntax as HasDialect)[DIALECT](categorize) : undefined;
}
