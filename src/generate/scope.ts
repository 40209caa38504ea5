// What the generator knows at one place in a template. The names that blocks bind become JavaScript's own.
import type { Statement } from '../ast/nodes';
import type { Site } from '../eval/compile/site';
import { type Code, call, record } from './code';
import type { Functions } from './functions';
import type { Module } from './module';
import type { Build } from './options';

/** A name that a block binds. */
export interface Local {
  name: string;
  code(): Code;
  /** It is never missing. */
  isPresent?: boolean;
  /** Set when it is read, so that a parameter that nothing reads is left out. */
  isRead?: boolean;
}

/** A partial as the module has it. */
export interface Partial {
  name: string;
  endsLine: boolean;
}

/** What all the places of one module share. */
export interface Shared {
  readonly build: Build;
  readonly module: Module;
  readonly functions: Functions;
  /** The module is a catalog. */
  readonly isMessage: boolean;
  /** What the `partials` option gave for each name. */
  readonly sources: Map<string, unknown>;
  /** The blocks whose objects are marked with their place. */
  readonly placed: Set<Statement>;
  /** The partials that are written, by source and form. */
  readonly partials: Map<string, Map<string, Partial>>;
}

export interface Scope extends Shared {
  /** The engine's view of the same place: its source, options and escaping. */
  readonly site: Site;
  /** Innermost first. */
  readonly locals: readonly Local[];
  /** Whether a name that no block binds is surely the data's. In a partial, message or section, the run decides. */
  readonly isTop: boolean;
  /** The formatters to set up before the template or message renders. */
  readonly setUps: Set<Code>;
}

/** Writes statements as one expression. Blocks are handed it, since it is made of them. */
export type WriteBody = (nodes: readonly Statement[], scope: Scope) => Code;

/** The names that one block binds, as parameters. The first of two that are the same wins. */
export function parametersOf({ locals }: Scope, ...names: (string | undefined)[]): Local[] {
  return [...new Set(names.filter((name) => name !== undefined))].map((name, index) => {
    // A name that JavaScript cannot spell is told from the others by its depth.
    const code = /\W/.test(name) ? `$${name.replace(/\W/g, '')}$${locals.length + index}` : `$${name}`;
    return { name, code: () => code };
  });
}

export function binding(scope: Scope, ...locals: Local[]): Scope {
  return { ...scope, locals: [...locals, ...scope.locals] };
}

export function localOf({ locals }: Scope, name: string): Local | undefined {
  const local = locals.find((each) => each.name === name);
  if (local) local.isRead = true;
  return local;
}

/** The run for code that is written elsewhere, and so finds the bound names and `added` only by asking. */
export function runWithLocals(scope: Scope, added: readonly (readonly [string, Code])[] = [], run = 'run'): Code {
  const visible = [...new Set(scope.locals.map(({ name }) => name))]
    .filter((name) => !added.some(([other]) => other === name))
    .map((name) => [name, localOf(scope, name)?.code()] as const);
  const names = [...visible.reverse(), ...added];
  return names.length ? call(scope.module.rule('bind'), run, record(names)) : run;
}
