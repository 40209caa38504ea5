// The two forms in which a catalog holds its messages.
import { fail, quote } from '../diagnostics/error';
import { compileSource } from '../engine/compile';
import { resolveOptions } from '../engine/options';
import type { ReadContext } from '../parser/syntax';
import { type LoadOptions, load } from '../runtime';
import { stdlib } from '../stdlib';
import { describe } from '../values/kinds';
import { functionNames } from '../values/tables';
import type { Opener } from './backend';
import { isAst } from './catalog';

export const asSources: Opener = {
  open(stored, options) {
    if (typeof stored === 'object' || typeof stored === 'function') {
      const advice = isAst(stored)
        ? 'Use loadMessages for compiled catalogs.'
        : 'Write it as a template. For a built catalog, import createMessages from "pipelet/compiled".';
      fail(
        'bad-option',
        `The message ${quote(options.name ?? '')} must be text, but is ${describe(stored)}. ${advice}`,
      );
    }
    return compileSource(String(stored), resolveOptions(stdlib, options));
  },
  store: (text) => text,
};

export const asAsts: Opener = {
  open: (stored, options) => load(stored, options as LoadOptions),
  // Only a syntax offers such a text, so its reader is there. The engine's own way to call it would bundle the parser.
  store(source, options) {
    const context: ReadContext = {
      delimiters: undefined,
      hint: undefined,
      functionNames: () => functionNames(resolveOptions(undefined, options)),
      report: (reason) => fail('syntax', reason),
      // `load` holds the tree against the limits.
      nest() {},
      count() {},
      pipes: (value) => value,
    };
    return { version: 2, source, defaults: options.syntax?.defaults, body: options.syntax?.read(source, context) };
  },
};
