// From source text to a program, and to a template.
import type { Ast } from '../ast/nodes';
import { fail, quote } from '../diagnostics/error';
import { Program } from '../eval/compile/program';
import { readTemplate } from '../parser/read';
import type { Template } from '../types/template';
import type { ResolvedOptions } from './options';
import { createTemplate } from './template';

/** A program whose partials are source text. */
export function programFor(ast: Ast, options: ResolvedOptions): Program {
  return new Program(ast, options, (source, name, hint) => {
    if (typeof source !== 'string') fail('bad-option', `The partial ${quote(name ?? '')} must be a string.`);
    return readTemplate(source, options, { name, hint });
  });
}

export function compileSource(source: string, options: ResolvedOptions): Template {
  return createTemplate(programFor(readTemplate(source, options), options));
}
