import type { FunctionTable, TemplateFunction } from './contract';

interface Registered {
  /** The first table that has a name wins. */
  readonly tables: readonly FunctionTable[];
}

export function findFunction({ tables }: Registered, name: string): TemplateFunction | undefined {
  for (const table of tables) if (Object.hasOwn(table, name)) return table[name];
  return undefined;
}

export function functionNames({ tables }: Registered): string[] {
  return tables.flatMap(Object.keys);
}
