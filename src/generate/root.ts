// Where generating a template or a message starts.
import type { Ast } from '../ast/nodes';
import { programFor } from '../engine/compile';
import { compileBudget } from '../eval/compile/program';
import { Site } from '../eval/compile/site';
import { plainDriver } from '../eval/sync/driver';
import { arrow, type Code, call, sequence } from './code';
import { Functions } from './functions';
import { Module } from './module';
import type { Build } from './options';
import { writeSource } from './partials';
import type { Shared } from './scope';
import { writeBody } from './statement';

export interface Generated {
  /** An ES module. */
  code: string;
  /** Its declarations, for a `.d.ts` file beside it. */
  types: string;
}

export function startModule(build: Build, isMessage: boolean): Shared {
  const module = new Module();
  return {
    build,
    module,
    functions: new Functions(module, build),
    isMessage,
    placed: new Set(),
    sources: new Map(),
    partials: new Map(),
  };
}

/** A function from a run to the text of the whole template. */
export function writeRoot(ast: Ast, shared: Shared): Code {
  const site = new Site(ast, plainDriver, 'text', compileBudget(programFor(ast, shared.build.resolved)), false);
  const setUps = new Set<Code>();
  const body = writeSource({ ...shared, site, locals: [], isTop: !shared.isMessage, setUps }, undefined, writeBody);
  const first = Array.from(setUps, (formatter) => call(formatter, 'run'));
  return arrow(['run'], first.length ? sequence([...first, body]) : body);
}
