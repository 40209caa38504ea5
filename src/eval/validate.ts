import { fail } from '../diagnostics/error';
import type { Ast } from '../parser/ast';
import { isPlain } from './kinds';
import type { Limits } from './limits';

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
  wrap: 'name:string args:expression[] named:argument[]? body:statement[] tag:true?',
  section: 'value:expression body:statement[] inverted:true? lambda:lambda?',
  include: 'name:expression optional:true? lineEnd:string? hint:string?',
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
  call: 'name:string args:expression[] named:argument[]?',
};
const SPAN = 'start:offset end:offset';
const OTHERS: Record<string, string> = {
  ast: 'source:string name:string? defaults:defaults? body:statement[]',
  defaults: 'escape:html,json,url,shell,csv? missing:error,empty,keep?',
  branch: 'test:expression body:statement[]',
  case: 'values:expression[] body:statement[]',
  argument: `name:string value:expression ${SPAN}`,
  lambda: `hint:string? ${SPAN}`,
};

/** As tall as the parser lets an expression grow: its chains, and its brackets. */
const HEIGHT_PER_LEVEL = 10;
const LEAST_HEIGHT = 100;
/** A reader may lower one level of its syntax to a few blocks. */
const BLOCKS_PER_LEVEL = 4;

/** Checks a stored AST, and returns a copy of only what was checked: later changes to the original do not matter. */
export function validateAst(stored: unknown, limits: Limits): Ast {
  const refuse = (fault: string): never =>
    fail('bad-ast', `This AST ${fault}. Make it again with parse() or "pipelet compile".`);
  if (!isPlain(stored) || stored.version !== 1) refuse('is not of version 1, the one this release reads');
  const { source } = stored as Partial<Ast>;
  const length = typeof source === 'string' ? source.length : 0;
  if (length > limits.source) fail('limit', 'The template is too long. Raise limits.source.');
  // Objects that are shared, as JSON's are not, could make a small AST stand for a huge tree.
  let nodesLeft = Math.max(limits.source, 4_000_000) / 2;

  const copy = (value: unknown, kind: string, where: string, blocks: number, height: number): unknown => {
    const bad = (): never => refuse(`has a bad "${where}"`);
    if (kind.endsWith('[]')) {
      return Array.isArray(value)
        ? Array.from(value, (item) => copy(item, kind.slice(0, -2), where, blocks, height))
        : bad();
    }
    if (kind === 'string') return typeof value === kind ? value : bad();
    if (kind === 'true') return value === true || bad();
    if (kind === 'offset')
      return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= length ? value : bad();
    if (kind === 'constant')
      return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
        ? value
        : bad();
    if (kind.includes(',')) return kind.split(',').includes(value as string) ? value : bad();
    if (!isPlain(value)) return bad();
    const family = kind === 'statement' ? STATEMENTS : kind === 'expression' ? EXPRESSIONS : undefined;
    const { type } = value;
    if (family && !(typeof type === 'string' && Object.hasOwn(family, type))) bad();
    if (
      --nodesLeft < 0 ||
      blocks > limits.depth * BLOCKS_PER_LEVEL ||
      height > LEAST_HEIGHT + limits.depth * HEIGHT_PER_LEVEL
    ) {
      refuse('is too large or too deep');
    }
    const node: Record<string, unknown> = family ? { type } : {};
    for (const [name, fieldKind, isOptional] of fieldsOf(
      family ? `${family[type as string]} ${SPAN}` : (OTHERS[kind] as string),
    )) {
      const field = Object.hasOwn(value, name) ? value[name] : undefined;
      if (field === undefined && isOptional) continue;
      node[name] = copy(
        field,
        fieldKind,
        `${family ? type : kind}.${name}`,
        blocks + Number(fieldKind === 'statement[]' && kind !== 'ast'),
        height + Number(kind === 'expression'),
      );
    }
    return node;
  };
  return { ...(copy(stored, 'ast', 'ast', 0, 0) as Ast), version: 1 };
}

type Field = [name: string, kind: string, isOptional: boolean];

const parsedShapes = /* @__PURE__ */ new Map<string, Field[]>();

function fieldsOf(shape: string): Field[] {
  const fields =
    parsedShapes.get(shape) ??
    Array.from(shape.matchAll(/(\w+):(\S+?)(\?)?(?= |$)/g), ([, name, kind, mark]) => [name, kind, !!mark] as Field);
  parsedShapes.set(shape, fields);
  return fields;
}
