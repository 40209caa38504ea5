// What a message reads of the data, with the messages that it includes.
import type { Ast, Expression, Statement } from '../ast/nodes';
import { textIn } from '../check/operands';
import { type Path, pathsOf } from '../check/paths';
import { storedPartial } from '../check/walk';
import type { ResolvedOptions } from '../engine/options';
import { Program } from '../eval/compile/program';
import { dialectOf } from '../messages/dialect';
import { readTemplate } from '../parser/read';
import { call, coalesce, literal, print, variable } from '../syntax/nodes';
import { contextual } from '../values/contract';
import { findFunction } from '../values/tables';
import type { Catalog, CatalogMessage } from './catalog';
import { astOf, nodesIn } from './nodes';
import type { References, Target } from './references';

/** Among a path's uses, stands before the name of an app's own formatter that takes the value. */
export const TAKEN_BY = 'by:';

/** Whether a list or a text has the key. */
export const isListKey = (key: string): boolean => /^(\d+|length)$/.test(key);

const NOWHERE = { start: 0, end: 0 };

/** A statement that reads `count` as picking a form does. */
function countOf({ members }: Target): Statement[] {
  if (!members.some(({ form }) => form)) return [];
  const count = variable('count', NOWHERE);
  const isOptional = members.some(({ key, form }) => !form || key === form.stem);
  const picked = isOptional ? coalesce(count, literal(0, NOWHERE)) : count;
  return [print(call('pluralForm', [picked], NOWHERE), NOWHERE)];
}

/** Makes what the i18next reader wrote say what a caller passes. */
function simplify(node: Statement | Expression): void {
  // A tag calls the data's wrapper, if there is one.
  if (node.type === 'let' && node.value.type === 'call' && node.value.name === 'i18next:tag')
    node.value = coalesce(variable(textIn(node.value.args[0]) as string, node.value), literal(null, NOWHERE));
  // `{{user.name}}` may also be one key with a dot in it, but then nothing of it could be required.
  if (node.type === 'logical' && node.left.type === 'variable' && node.right.type === 'member')
    Object.assign(node, node.right);
}

/** It only parses, so a message may call functions that are unknown. */
export class PathReader {
  private readonly known = new Map<string, Path>();
  /** The partials that are named, and the included messages as further ones. */
  private readonly partials = new Map<string, unknown>();
  private readonly names = new Map<Target, string>();
  /** Stand-ins for the app's formatters that have no signature, with one that tells which of them takes a value. */
  private readonly standIns = Object.create(null);
  private readonly isI18next: boolean;

  constructor(
    private readonly options: ResolvedOptions,
    private readonly references: References,
  ) {
    this.isI18next = !!dialectOf(options);
  }

  /** Throws if the message does not parse. */
  read(message: CatalogMessage, catalog: Catalog): Path {
    const known = this.known.get(message.source);
    if (known) return known;
    const { options, partials, standIns } = this;
    const ast = readTemplate(message.source, options);
    const includes = nodesIn(ast).some(({ type }) => type === 'include');
    this.prepare(ast, message, catalog);
    const open = (stored: unknown, name: string | undefined, hint: string | undefined) =>
      typeof stored === 'string' ? readTemplate(stored, options, { name, hint }) : (stored as Ast);
    const [data] = pathsOf(
      new Program(
        ast,
        { ...options, partials: partials as Map<string, Ast>, tables: [standIns, ...options.tables] },
        open,
      ),
    );
    if (!includes) this.known.set(message.source, data);
    return data;
  }

  private prepare(ast: Ast, message: CatalogMessage, catalog: Catalog): void {
    for (const node of nodesIn(ast)) {
      if (this.isI18next) simplify(node);
      if (node.type === 'call' && typeof findFunction(this.options, node.name) !== 'object') {
        node.name = TAKEN_BY + node.name;
        this.standIns[node.name] ??= contextual(() => undefined, { takes: [`any|${node.name}` as 'any', '...any'] });
      }
      if (node.type !== 'include') continue;
      const key = this.references.keyOf(node);
      if (key === undefined) continue;
      const partial = storedPartial(this.options.partials, key);
      const target = this.references.find(key, catalog, message);
      if (partial !== undefined) this.partials.set(key, partial);
      else if (target) node.name = literal(this.nameOf(target), node.name);
    }
  }

  /** Adds a partial that reads all that any of the target's messages does. */
  private nameOf(target: Target): string {
    const known = this.names.get(target);
    if (known) return known;
    // No tag can spell this name.
    const name = `\0${this.names.size}`;
    this.names.set(target, name);
    const bodies = target.members.flatMap((member) => {
      const ast = astOf(member.source, this.options);
      if (ast) this.prepare(ast, member, target.catalog);
      return ast?.body ?? [];
    });
    this.partials.set(name, { version: 2, source: '', body: [...countOf(target), ...bodies] });
    return name;
  }
}
