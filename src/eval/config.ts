import type { TemplateError } from '../diagnostics/error';
import type { Ast } from '../parser/ast';
import type { FunctionTable, TemplateFunction } from './contract';
import type { EscapeMode } from './escape';
import type { Limits } from './limits';

export type MissingPolicy = 'error' | 'empty' | 'keep' | ((path: string) => unknown);

export type Class = abstract new (...args: never[]) => unknown;

/** The options, checked and with their defaults. `escape` and `missing` stay unset so that an AST's can apply. */
export interface Config {
  locale: string;
  timeZone: string | undefined;
  currency: string | undefined;
  now: () => Date;
  missing: MissingPolicy | undefined;
  onError: ((error: TemplateError) => unknown) | undefined;
  escape: EscapeMode | false | ((text: string) => string) | undefined;
  globals: object | undefined;
  partials: object | undefined;
  expose: readonly Class[] | undefined;
  limits: Limits;
  name: string | undefined;
  /** The first table that has a name wins. */
  tables: readonly FunctionTable[];
}

/** Turns what the `partials` option gave into an AST: by parsing it, or in `pipelet/runtime` by validating it. */
export type OpenPartial = (stored: unknown, name: string | undefined, hint: string | undefined) => Ast;

export function findFunction({ tables }: Config, name: string): TemplateFunction | undefined {
  for (const table of tables) if (Object.hasOwn(table, name)) return table[name];
  return undefined;
}

export function functionNames({ tables }: Pick<Config, 'tables'>): string[] {
  return tables.flatMap(Object.keys);
}
