// What the evaluator reads of the options.
import type { TemplateError } from '../../diagnostics/error';
import type { FunctionTable } from '../../values/contract';
import type { EscapeMode } from '../../values/escape';
import type { Class } from '../../values/read';
import type { Limits } from './limits';

export type MissingPolicy = 'error' | 'empty' | 'keep' | ((path: string) => unknown);

/** The options, checked and with their defaults. `escape` and `missing` stay unset so that an AST's can apply. */
export interface RenderOptions {
  locale: string;
  timeZone: string | undefined;
  currency: string | undefined;
  now: () => Date;
  missing: MissingPolicy | undefined;
  onError: ((error: TemplateError) => unknown) | undefined;
  /** An object reads the markup: see `ast/placing.ts`. */
  escape: EscapeMode | false | ((text: string) => string) | object | undefined;
  globals: object | undefined;
  partials: object | undefined;
  expose: readonly Class[] | undefined;
  limits: Limits;
  name: string | undefined;
  /** The first table that has a name wins. */
  tables: readonly FunctionTable[];
}
