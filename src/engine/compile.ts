import { fail, quote } from '../diagnostics/error';
import { type Config, functionNames } from '../eval/config';
import type { FunctionTable } from '../eval/contract';
import { Program } from '../eval/program';
import { createTemplate } from '../eval/template';
import type { Template } from '../eval/template-type';
import type { Ast } from '../parser/ast';
import { type ReadOptions, readTemplate } from '../parser/read';
import { configOf, type Options, verifyOptions } from './options';

const NO_OPTIONS: Options = {};

/** Options made ready for the parser and the evaluator. */
export class Setup implements ReadOptions {
  readonly config: Config;
  readonly name: ReadOptions['name'];
  readonly syntax: ReadOptions['syntax'];
  readonly delimiters: ReadOptions['delimiters'];
  readonly limits: ReadOptions['limits'];

  /** `standard` is the entry's own function table. */
  constructor(standard: FunctionTable | undefined, options: Options = NO_OPTIONS) {
    if (options !== NO_OPTIONS) verifyOptions(options);
    this.config = configOf(options, standard);
    this.name = options.name;
    this.syntax = options.syntax;
    this.delimiters = options.delimiters;
    this.limits = this.config.limits;
  }

  functionNames(): string[] {
    return functionNames(this.config);
  }

  parse(source: string): Ast {
    return readTemplate(source, this);
  }

  program(ast: Ast): Program {
    return new Program(ast, this.config, (source, name, hint) => {
      if (typeof source !== 'string') fail('bad-option', `The partial ${quote(name ?? '')} must be a string.`);
      return readTemplate(source, this, { name, hint });
    });
  }

  compile(source: string): Template {
    return createTemplate(this.program(this.parse(source)));
  }
}
