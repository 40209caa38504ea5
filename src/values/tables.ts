import type { FunctionTable, TemplateFunction, Traits } from './contract';

interface Registered {
  /** The first table that has a name wins. */
  readonly tables: readonly FunctionTable[];
}

export function findFunction({ tables }: Registered, name: string): TemplateFunction | undefined {
  for (const table of tables) if (Object.hasOwn(table, name)) return table[name];
  return undefined;
}

export function traitsOf(definition: TemplateFunction | undefined): Traits | undefined {
  return typeof definition === 'object' ? definition.traits : undefined;
}

export function functionNames({ tables }: Registered): string[] {
  return tables.flatMap(Object.keys);
}
