// Whether the set-up of a call can fail for the options that it is rendered with.
import type { Call } from '../ast/nodes';
import { compileBudget, Program } from '../eval/compile/program';
import { Site } from '../eval/compile/site';
import { prepareCall } from '../eval/nodes/call';
import type { Scope } from './scope';

/** Only English has built-in ordinals, so any other language shows what depends on the locale. */
const OTHER_LOCALE = 'de';

/** The engine reports such a fault before it renders anything, whatever the data. A module must do the same. */
export function needsOptions(node: Call, { site, build }: Scope): boolean {
  const { ast, options, open } = site.program;
  const bare = new Program(ast, { ...options, locale: OTHER_LOCALE, currency: build.given.currency }, open);
  try {
    prepareCall(node, new Site(site.origin, site.driver, site.mode, compileBudget(bare), true));
    return false;
  } catch {
    return true;
  }
}
