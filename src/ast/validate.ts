import { fail } from '../diagnostics/error';
import { isStackOverflow } from '../diagnostics/position';
import { isPlain } from '../values/kinds';
import type { Ast } from './nodes';

/**
 * The fields of each kind of object, as `name:kind`. A kind is a `typeof`, `true`, another entry here, a choice
 * of words, or a family of nodes; `[]` makes it a list and `?` optional.
 */
const STATEMENTS: Record<string, string> = {
  text: 'value:string',
  print: 'value:expression raw:true? lambda:true?',
  if: 'branches:branch[] otherwise:statement[]?',
  match: 'subject:expression cases:case[] otherwise:statement[]?',
  each: 'list:expression item:string index:string? body:statement[] otherwise:statement[]?',
  let: 'name:string value:expression body:statement[]',
  wrap: 'name:string args:operand[] named:argument[]? body:statement[] tag:true?',
  section: 'value:expression body:statement[] inverted:true? lambda:lambda?',
  include: 'name:expression optional:true? lineEnd:string? hint:string? args:binding[]? body:statement[]?',
  embed: 'source:string hint:string?',
};
const EXPRESSIONS: Record<string, string> = {
  literal: 'value:constant',
  this: '',
  variable: 'name:string ignoreCase:true?',
  member: 'object:expression key:expression ignoreCase:true?',
  list: 'items:expression[]',
  join: 'items:expression[]',
  unary: 'operator:!,- operand:expression',
  binary: 'operator:==,!=,===,!==,<,<=,>,>=,in,+,-,*,/,% left:expression right:expression',
  logical: 'operator:??,&&,|| left:expression right:expression',
  conditional: 'test:expression consequent:expression alternate:expression',
  call: 'name:string args:operand[] named:argument[]?',
};
/** What a function can be given. */
const OPERANDS: Record<string, string> = /* @__PURE__ */ Object.assign(
  { arrow: 'item:string index:string? body:expression' },
  EXPRESSIONS,
);
const SPAN = 'start:offset end:offset';
const OTHERS: Record<string, string> = {
  ast: 'source:string name:string? defaults:defaults? body:statement[]',
  defaults: 'escape:html,json,url,shell,csv? missing:error,empty,keep?',
  branch: 'test:expression body:statement[]',
  case: 'values:expression[] body:statement[]',
  argument: `name:string value:operand ${SPAN}`,
  binding: `name:string value:expression ${SPAN}`,
  lambda: `hint:string? raw:true? ${SPAN}`,
};

const FAMILIES: Record<string, Record<string, string>> = {
  statement: STATEMENTS,
  expression: EXPRESSIONS,
  operand: OPERANDS,
};

/** As tall as the parser lets an expression grow: its chains, and its brackets. */
const HEIGHT_PER_LEVEL = 10;
const LEAST_HEIGHT = 100;
/** A low `source` limit does not lower it. */
const LEAST_NODE_LIMIT = 2_000_000;

type Field = [name: string, kind: string, isOptional: boolean];

const parsedShapes = /* @__PURE__ */ new Map<string, Field[]>();

function fieldsOf(shape: string): Field[] {
  const toField = ([, name, kind, mark]: string[]) => [name, kind, !!mark] as Field;
  const fields = parsedShapes.get(shape) ?? Array.from(shape.matchAll(/(\w+):(\S+?)(\?)?(?= |$)/g), toField);
  parsedShapes.set(shape, fields);
  return fields;
}

/** Whether a value is of a kind that is no object; `undefined` for the kinds that are. */
function fitsScalar(value: unknown, kind: string, sourceLength: number): boolean | undefined {
  if (kind === 'string') return typeof value === 'string';
  if (kind === 'true') return value === true;
  if (kind === 'offset') return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= sourceLength;
  if (kind === 'constant')
    return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  return kind.includes(',') ? kind.split(',').includes(value as string) : undefined;
}

function refuse(fault: string): never {
  return fail('bad-ast', `This AST ${fault}. Make it again with parse() or "pipelet compile".`);
}

/** Checks a stored AST, and returns a copy of only what was checked: later changes to the original do not matter. */
export function validateAst(stored: unknown, limits: { source: number; depth: number }): Ast {
  if (!isPlain(stored) || (stored.version !== 1 && stored.version !== 2))
    refuse('is not of version 1 or 2, which this release reads');
  const length = typeof stored.source === 'string' ? stored.source.length : 0;
  if (length > limits.source) fail('limit', 'The template is too long. Raise limits.source.');
  const tallest = LEAST_HEIGHT + limits.depth * HEIGHT_PER_LEVEL;
  // Objects that are shared, as JSON's are not, could make a small AST stand for a huge tree.
  let nodesLeft = Math.max(limits.source / 2, LEAST_NODE_LIMIT);

  const copy = (value: unknown, kind: string, where: string, depth: number, height: number): unknown => {
    if (kind.endsWith('[]') && Array.isArray(value)) {
      const items: unknown[] = [];
      for (const item of value) items.push(copy(item, kind.slice(0, -2), where, depth, height));
      return items;
    }
    const fits = fitsScalar(value, kind, length);
    if (fits) return value;
    const family = FAMILIES[kind] ?? OTHERS;
    const type = family === OTHERS ? kind : (value as { type?: unknown } | undefined)?.type;
    if (!isPlain(value) || typeof type !== 'string' || !Object.hasOwn(family, type)) refuse(`has a bad "${where}"`);
    if (--nodesLeft < 0 || depth > limits.depth || height > tallest) refuse('is too large or too deep');
    const node: Record<string, unknown> = family === OTHERS ? {} : { type };
    for (const [name, inner, isOptional] of fieldsOf(family[type] + (family === OTHERS ? '' : ` ${SPAN}`))) {
      const field = Object.hasOwn(value, name) ? value[name] : undefined;
      if (field === undefined && isOptional) continue;
      const nests = type === 'list' || type === 'arrow' || (inner === 'statement[]' && type !== 'ast');
      node[name] = copy(
        field,
        inner,
        `${type}.${name}`,
        depth + Number(nests),
        height + Number(family === EXPRESSIONS || family === OPERANDS),
      );
    }
    return node;
  };

  try {
    return { ...(copy(stored, 'ast', 'ast', 0, 0) as Ast), version: stored.version };
  } catch (thrown) {
    if (isStackOverflow(thrown)) refuse('is too deep');
    throw thrown;
  }
}
