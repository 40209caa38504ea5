import type { Ast } from '../ast/nodes';
import type { CheckOptions } from '../check/check';
import { TemplateError } from '../diagnostics/error';
import { isStackOverflow } from '../diagnostics/position';
import { type ResolvedOptions, resolveOptions } from '../engine/options';
import { readTemplate } from '../parser/read';
import { stdlib } from '../stdlib';

/** `check`'s options, with their defaults. */
export interface Setup {
  options: ResolvedOptions;
  schema: object | undefined;
  opener: string;
  closer: string;
}

/** Gives nothing if an option is bad or a limit is passed. `check` is the one to say so. */
export function withSetup<Result>(given: CheckOptions | undefined, work: (setup: Setup) => Result): Result | undefined {
  try {
    const { schema, ...rest } = given ?? {};
    const options = resolveOptions(stdlib, rest);
    const [opener, closer] = options.delimiters ?? ['{{', '}}'];
    return work({ options, schema, opener, closer });
  } catch (thrown) {
    if (thrown instanceof TemplateError || isStackOverflow(thrown)) return undefined;
    throw thrown;
  }
}

/** Reads as much of a template as parses. */
export function readLeniently(source: string, { options }: Setup, hint?: string): Ast {
  return readTemplate(source, options, { hint, collect: () => undefined });
}
