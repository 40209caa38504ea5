import { fileError } from '../node/errors';
import { type FunctionTable, KIND } from '../values/contract';
import { isObject } from '../values/kinds';
import { importModule, locate } from './modules';

/** A function in one of the user's modules. */
export interface UserFunction {
  value: FunctionTable[string];
  /** The module as it was named: a path or a package. */
  module: string;
  /** The module's file, absolute. */
  file: string;
  /** The keys from the module's namespace to the function: `['shout']` or `['default', 'formatters', 'shout']`. */
  route: readonly string[];
}

type Member = [name: string, { value: unknown; route: readonly string[] }];

const isFunction = (value: unknown) => typeof value === 'function' || (isObject(value) && KIND in value);

function membersOf(holder: unknown, route: readonly string[] = []): Member[] {
  if (!isObject(holder) || isFunction(holder)) return [];
  return Object.entries(holder).map(([name, value]) => [name, { value, route: [...route, name] }]);
}

/** A module's named exports, its default export's members, and those of a `formatters` or `functions` table. */
async function functionsIn(module: string): Promise<Member[]> {
  const { default: main, 'module.exports': _, ...named } = await importModule(module);
  const members = new Map([...membersOf(main, ['default']), ...membersOf(named)]);
  const inTable = (name: string) => membersOf(members.get(name)?.value, members.get(name)?.route);
  const found = [...members, ...inTable('functions'), ...inTable('formatters')].filter(([, { value }]) =>
    isFunction(value),
  );
  if (found.length) return found;
  throw fileError(module, 'bad-option', 'The module has no named function. Write: export const shout = (text) => …');
}

/** The functions of modules, by name. A later module wins. */
export async function loadFunctions(modules: readonly string[] = []): Promise<Map<string, UserFunction>> {
  const functions = new Map<string, UserFunction>();
  for (const module of modules) {
    const file = await locate(module);
    for (const [name, { value, route }] of await functionsIn(module)) {
      functions.set(name, { value: value as UserFunction['value'], module, file, route });
    }
  }
  return functions;
}
