// Where a module gets each function from: the standard library, the rules, or the user's own module.
import { fail, quote } from '../diagnostics/error';
import { stdlib } from '../stdlib';
import type { FunctionTable, TemplateFunction } from '../values/contract';
import { findFunction, functionNames } from '../values/tables';
import { namesCalledBy } from './called-names';
import { accessor, arrow, type Code, call, record, text } from './code';
import { PLAIN_FUNCTIONS } from './intl';
import type { Module } from './module';
import type { Build, FunctionImport } from './options';

export const standardNames = new Map<TemplateFunction, string>(
  Object.entries(stdlib)
    .reverse()
    .map(([name, definition]) => [definition, name]),
);

export class Functions {
  private readonly users = new Map<string, Code>();
  private readonly own: FunctionTable;

  constructor(
    private readonly module: Module,
    private readonly build: Build,
  ) {
    this.own = { ...build.given.functions, ...build.given.formatters };
  }

  /** The function that is registered under a name. */
  named(name: string): Code {
    const definition = findFunction(this.build.resolved, name) as TemplateFunction;
    return this.shipped(definition) ?? this.users.get(name) ?? this.usersOwn(name, definition);
  }

  private shipped(definition: TemplateFunction | undefined): Code | undefined {
    const plain = definition && !this.build.given.fastPaths && PLAIN_FUNCTIONS.get(definition);
    if (plain) return this.module.rule(plain);
    const name = definition && standardNames.get(definition);
    return name ? this.module.imported('pipelet/stdlib', name, 'standard') : this.module.ruleFor(definition);
  }

  private usersOwn(name: string, definition: TemplateFunction): Code {
    const { module } = this;
    const { imports = {} } = this.build.given;
    const source = Object.hasOwn(imports, name) ? imports[name] : undefined;
    if (!source && !Object.hasOwn(this.own, name)) {
      const reason = `The syntax's function ${quote(name)} cannot be imported by a module. Render with the engine instead.`;
      fail('unknown-function', reason);
    }
    const found = source ? this.imported(name, source) : call(module.rule('awaited'), text(name));
    const called = namesCalledBy(definition) ?? functionNames(this.build.resolved);
    if (!called.length) return found;
    // Named first, since it may call itself.
    const local = module.reserve('calling', name);
    this.users.set(name, local);
    const table = [...new Set(called)].map((other) => [other, this.reached(other, name)] as const);
    module.define(local, call(module.rule('calling'), text(name), found, arrow([], `(${record(table)})`)));
    return local;
  }

  /** To a function that overrides a standard one, its own name means that one. */
  private reached(name: string, caller: string): Code | undefined {
    const standard = this.shipped(findFunction({ tables: name === caller ? [stdlib] : [] }, name));
    const definition = findFunction(this.build.resolved, name);
    if (standard || !definition) return standard;
    return Object.hasOwn(this.own, name) ? this.named(name) : this.shipped(definition);
  }

  private imported(name: string, { from, route: [exported = 'default', ...keys] }: FunctionImport): Code {
    const local = this.module.imported(from, exported, 'user', keys.length ? exported : name);
    return local + keys.map(accessor).join('');
  }
}
