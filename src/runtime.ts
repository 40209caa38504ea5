import { validateAst } from './ast/validate';
import { fail } from './diagnostics/error';
import { type Options, type Partials, resolveOptions } from './engine/options';
import { createTemplate } from './engine/template';
import { Program } from './eval/compile/program';
import type { Template } from './types/template';

export type { Ast } from './ast/nodes';
export { TemplateError } from './diagnostics/error';
export type { Template } from './types/template';
export { contextual, prepared } from './values/contract';
export { safe } from './values/safe';

/** The options of `load`. Partials are stored ASTs, and `syntax` only brings its functions. */
export interface LoadOptions extends Omit<Options, 'partials' | 'delimiters'> {
  partials?: Partials<object> | undefined;
}

/**
 * Makes a template of a stored AST, which it validates. No parser is bundled and no function is registered.
 *
 * @example
 * import { upper } from 'pipelet/stdlib';
 * load(stored, { formatters: { upper } })({ name: 'Ida' });
 */
export function load<Data = unknown>(ast: unknown, options: LoadOptions = {}): Template<Data> {
  const resolved = resolveOptions(undefined, options as Options);
  const open = (stored: unknown, name: string | undefined, hint?: string) => {
    if (hint || typeof stored === 'string')
      fail('bad-ast', 'This is text, or needs a parser. Pass an AST, or use compile().');
    const valid = validateAst(stored, resolved.limits);
    return name ? { ...valid, name } : valid;
  };
  return createTemplate(new Program(open(ast, resolved.name), resolved, open)) as Template<Data>;
}
