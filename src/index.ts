import { buildEngine } from './api/engine';
import type { Compile, CreateEngine, Evaluate, Render } from './api/signatures';
import type { Ast } from './ast/nodes';
import { type CheckOptions, checkSource, type Diagnostic } from './check/check';
import { cachedEvaluate, cachedRender } from './engine/cached';
import { compileSource } from './engine/compile';
import type { Options } from './engine/options';
import { resolveOptions } from './engine/options';
import { readStorable } from './parser/read';
import { stdlib } from './stdlib';

export * from './exports';

type Standard = typeof stdlib;

const prepare = (options?: Options) => resolveOptions(stdlib, options);

/**
 * Compiles a template, to render it many times.
 *
 * @example
 * compile('Hi {{ name | upper }}')({ name: 'Ida' }); // 'Hi IDA'
 */
export const compile = ((source: string, options?: Options) =>
  compileSource(source, prepare(options))) as unknown as Compile<Standard>;

/**
 * Renders a template, through a bounded cache of compiled ones.
 *
 * @example
 * render('Hi {{ name | upper }}', { name: 'Ida' }); // 'Hi IDA'
 */
export const render = /* @__PURE__ */ cachedRender(prepare) as unknown as Render<Standard>;

/**
 * Gives the value of an expression, written without delimiters.
 *
 * @example
 * evaluate('price * 2', { price: 4 }); // 8
 */
export const evaluate = /* @__PURE__ */ cachedEvaluate(prepare) as unknown as Evaluate<Standard>;

/**
 * Gives a template's AST, as plain JSON that `pipelet/runtime` can load.
 *
 * @example
 * parse('Hi {{ name }}').version; // 1
 */
export function parse(source: string, options?: Options): Ast {
  return readStorable(source, prepare(options));
}

/**
 * Finds every problem in a template, without rendering it.
 *
 * @example
 * check('{{ a + }}').map(({ code }) => code); // ['syntax']
 */
export function check(source: string, options?: CheckOptions): Diagnostic[] {
  return checkSource(prepare, source, options);
}

/**
 * Makes an engine that holds a set of options.
 *
 * @example
 * createEngine({ escape: 'html' }).render('{{ a }}', { a: '<' }); // '&lt;'
 */
export const createEngine = ((options?: Options) =>
  buildEngine(stdlib, {}, options)) as unknown as CreateEngine<Standard>;
