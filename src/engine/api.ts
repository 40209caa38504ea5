import type { CheckOptions, Diagnostic } from '../check/check';
import type { AsyncOptions } from '../eval/async/render';
import type { Template } from '../eval/template-type';
import type { Ast } from '../parser/ast';
import type { Options } from './options';

// The public call signatures. `Base` is the function table that the entry registers.

export type Compile<_Base> = (source: string, options?: Options) => Template;

export type Render<_Base> = (source: string, data?: unknown, options?: Options) => string;

export type Evaluate = (expression: string, data?: unknown, options?: Options) => unknown;

export type RenderAsync = (template: Template, data?: unknown, options?: AsyncOptions) => Promise<string>;

export type RenderStream = (
  template: Template,
  data?: unknown,
  options?: AsyncOptions,
) => AsyncGenerator<string, void, undefined>;

/**
 * A set of options that never changes, with a cache of its own.
 *
 * @example
 * const german = createEngine({ currency: 'EUR' }).with({ locale: 'de' });
 */
export interface Engine<Base> {
  readonly render: Render<Base>;
  readonly compile: Compile<Base>;
  readonly evaluate: Evaluate;
  readonly parse: (source: string, options?: Options) => Ast;
  readonly check: (source: string, options?: CheckOptions) => Diagnostic[];
  /** A new engine. Functions, globals, partials and limits are merged; other options are replaced. */
  readonly with: (options: Options) => Engine<Base>;
}

export type CreateEngine<Base> = (options?: Options) => Engine<Base>;
