import { fail } from './diagnostics/error';
import { configOf, type Options, type Partials, verifyOptions } from './engine/options';
import { Program } from './eval/program';
import { createTemplate } from './eval/template';
import type { Template } from './eval/template-type';
import { validateAst } from './eval/validate';

export { TemplateError } from './diagnostics/error';
export { contextual, prepared } from './eval/contract';
export { safe } from './eval/safe';
export type { Template } from './eval/template-type';
export type { Ast } from './parser/ast';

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
  verifyOptions(options);
  const config = configOf(options as Options, undefined);
  const open = (stored: unknown, name: string | undefined, hint?: string) => {
    if (hint || typeof stored === 'string')
      fail('bad-ast', 'This is text, or needs a parser. Pass an AST, or use compile().');
    const valid = validateAst(stored, config.limits);
    return name ? { ...valid, name } : valid;
  };
  return createTemplate(new Program(open(ast, config.name), config, open)) as Template<Data>;
}
