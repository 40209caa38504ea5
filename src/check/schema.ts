import { fail } from '../diagnostics/error';
import { describe, isObject } from '../values/kinds';

export type Kind = 'any' | 'text' | 'words' | 'number' | 'boolean' | 'date' | 'list' | 'object' | 'null';

type Schema = Readonly<Record<string, unknown>>;

/** One thing that a value may be. */
export interface Shape {
  kind: Kind;
  /** What a JSON Schema says of its properties, items or format. */
  schema?: Schema;
  /** It is one of these. */
  values?: readonly unknown[];
  /** The items of a list or a Map that a function made. */
  item?: Type;
  /** The keys of such a Map. */
  key?: Type;
  /** It is the data itself. */
  isData?: true;
}

/** A value is of one of these shapes. If there is none, it does not exist. */
export type Type = readonly Shape[];

export const ANY: Type = [{ kind: 'any' }];

const KINDS: Readonly<Record<string, Kind>> = {
  string: 'text',
  number: 'number',
  integer: 'number',
  bigint: 'number',
  boolean: 'boolean',
  Date: 'date',
  array: 'list',
  object: 'object',
  null: 'null',
  undefined: 'null',
};

const OBJECT_KEYWORDS = ['properties', 'patternProperties', 'additionalProperties', 'unevaluatedProperties'];
/** A choice among more shapes than this is not worth the time that each read of it would take. */
const MOST_SHAPES = 200;
const DEEPEST_REFERENCE = 200;

function own(holder: unknown, key: string): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? (holder as Schema)[key] : undefined;
}

const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);
const isAny = (type: Type) => type.some(({ kind }) => kind === 'any');
const hasKeywords = (schema: Schema | undefined) => OBJECT_KEYWORDS.some((keyword) => schema?.[keyword] !== undefined);

function kindNamed(name: unknown): Kind {
  return (own(KINDS, String(name)) as Kind | undefined) ?? 'any';
}

export function constantShape(value: unknown): Shape {
  return { kind: value === null ? 'null' : Array.isArray(value) ? 'list' : kindNamed(typeof value), values: [value] };
}

export function union(types: readonly Type[]): Type {
  if (types.length === 1) return types[0] as Type;
  const shapes = [...new Set(types.flat())];
  return shapes.length > MOST_SHAPES ? ANY : shapes;
}

/** All the parts hold. What any of them allows is let through, which errs only towards silence. */
function intersection(parts: readonly Type[]): Type {
  const shapes = union(parts.filter((part) => !isAny(part)));
  // A bare `type: 'object'` beside a `oneOf` does not open the objects in it.
  const isDescribed = shapes.some(({ kind, schema }) => kind === 'object' && hasKeywords(schema));
  const isBare = ({ kind, schema }: Shape) => kind === 'object' && !hasKeywords(schema);
  const telling = parts.filter((part) => !isAny(part) && !(isDescribed && part.every(isBare)));
  return telling.length ? union(telling) : ANY;
}

function ownShapes(schema: Schema): Type {
  const { type, items, prefixItems } = schema;
  const values = 'const' in schema ? [schema.const] : schema.enum;
  if (Array.isArray(values)) {
    const kinds = values.map((value) => constantShape(value).kind);
    return [...new Set(kinds)].map((kind) => ({
      kind,
      schema,
      values: values.filter((_, index) => kinds[index] === kind),
    }));
  }
  if (type !== undefined) return [type].flat().map((name) => ({ kind: kindNamed(name), schema }));
  if (hasKeywords(schema)) return [{ kind: 'object', schema }];
  return items || prefixItems ? [{ kind: 'list', schema }] : ANY;
}

/** The names that a type declares. */
export function namesOf(type: Type): string[] {
  return type.flatMap(({ schema }) => (isObject(schema?.properties) ? Object.keys(schema.properties) : []));
}

/** The first description among schemas, or else the first title. */
export function descriptionIn(schemas: readonly unknown[]): string | undefined {
  const texts = ['description', 'title'].flatMap((keyword) => schemas.map((schema) => own(schema, keyword)));
  return texts.find((text) => typeof text === 'string');
}

/** Reads a JSON Schema only as far as a template reaches into it, so that it may refer to itself. */
export class SchemaReader {
  private readonly types = new Map<object, Type>();
  /** For an object's schema, the keys that a schema combined with it requires, always or on some condition. */
  private readonly demands = new Map<object, Set<unknown>>();
  private identified: Map<unknown, object> | undefined;
  private depth = 0;

  constructor(private readonly root: unknown) {
    if (isObject(root) && ('_zod' in root || '_def' in root))
      fail('bad-option', 'The option "schema" must be a JSON Schema. Pass z.toJSONSchema(schema).');
    if (root !== undefined && root !== true && (!isObject(root) || Array.isArray(root)))
      fail('bad-option', `The option "schema" must be a JSON Schema, but got ${describe(root)}.`);
    // Sample data would pass for a schema that allows anything.
    const keys = isObject(root) ? Object.keys(root) : [];
    if (keys.length && !keys.some((key) => /^(\$\w+|type|\w*[pP]roperties|items|(any|one|all)Of)$/.test(key))) {
      fail(
        'bad-option',
        'The option "schema" must be a JSON Schema, with "type" and "properties". This looks like data.',
      );
    }
  }

  typeOf(schema: unknown): Type {
    if (!isObject(schema) || this.depth > DEEPEST_REFERENCE) return ANY;
    const known = this.types.get(schema);
    if (known) return known;
    // A schema that is one of its own choices says nothing by that choice.
    this.types.set(schema, ANY);
    this.depth += 1;
    const type = this.read(schema as Schema);
    this.depth -= 1;
    this.types.set(schema, type);
    return type;
  }

  /** What a value of this shape has under a key. */
  member(shape: Shape, key: string, ignoreCase?: boolean): Type {
    const { kind, schema = {} } = shape;
    if (kind === 'any') return ANY;
    if (key === 'length' && (kind === 'list' || kind === 'text' || kind === 'words')) return [{ kind: 'number' }];
    if (shape.item) return kind === 'object' || /^\d+$/.test(key) ? shape.item : [];
    if (kind === 'list') return /^\d+$/.test(key) ? this.position(schema, Number(key)) : [];
    if (kind !== 'object') return [];
    const name = ignoreCase ? namesOf([shape]).find((each) => each.toLowerCase() === key.toLowerCase()) : key;
    const declared = own(schema.properties, name ?? key);
    if (declared !== undefined) return declared === false ? [] : this.typeOf(declared);
    return listOf(schema.required).includes(key) ? ANY : this.undeclared(schema);
  }

  /** What the items of a list, or the values of a record, may be. */
  item({ kind, schema = {}, item }: Shape): Type {
    if (item) return item;
    if (kind !== 'list' && kind !== 'object') return kind === 'any' ? ANY : [];
    const declared = kind === 'list' ? listOf(schema.prefixItems ?? schema.items) : schema.properties;
    const rest = kind === 'list' ? this.position(schema, Number.POSITIVE_INFINITY) : this.undeclared(schema);
    return union([...Object.values(declared ?? {}).map((each) => this.typeOf(each)), rest]);
  }

  /** Whether the objects that declare a key all have a `required` list, and nothing in the schema asks for the key. */
  isOptional(holders: Type, key: string): boolean {
    const declaring = holders.filter((shape) => this.member(shape, key).length);
    return (
      declaring.length > 0 &&
      declaring.every(
        ({ schema }) =>
          own(schema?.properties, key) !== undefined &&
          Array.isArray(schema?.required) &&
          !schema.required.includes(key) &&
          !this.demands.get(schema)?.has(key),
      )
    );
  }

  /** What the schema says in words of a property. */
  descriptionOf(holders: Type, key: string): string | undefined {
    const declared = holders.map(({ schema }) => own(schema?.properties, key));
    const referred = declared.map((each) => this.referred(own(each, '$ref')));
    return descriptionIn([...declared, ...referred]);
  }

  /** Listing properties closes an object, unless it says otherwise: TypeBox leaves `additionalProperties` out. */
  private undeclared(schema: Schema): Type {
    const rest = schema.additionalProperties ?? schema.unevaluatedProperties;
    const schemas = [...Object.values(schema.patternProperties ?? {}), ...(rest ? [rest] : [])];
    return hasKeywords(schema) ? union(schemas.map((each) => this.typeOf(each))) : ANY;
  }

  /** A tuple is `prefixItems`, or in older drafts a list under `items`. */
  private position({ prefixItems, items, additionalItems }: Schema, index: number): Type {
    const tuple = prefixItems ?? items;
    if (!Array.isArray(tuple)) return this.typeOf(items);
    if (index < tuple.length) return this.typeOf(tuple[index]);
    const rest = prefixItems ? items : additionalItems;
    return rest ? this.typeOf(rest) : [];
  }

  private read(schema: Schema): Type {
    const choices = [schema.anyOf, schema.oneOf].filter((each) => listOf(each).length).map(listOf);
    const conditionals = [schema.then, schema.else, ...Object.values(schema.dependentSchemas ?? {})];
    const parts = [this.referred(schema.$ref), ...listOf(schema.allOf), ...conditionals];
    const chosen = choices.map((branches) => union(branches.map((each) => this.typeOf(each))));
    // A `type` beside a choice of constants, each with its title, allows no further value.
    const isEnum = chosen.some((type) => type.every(({ values }) => values));
    const type = intersection([isEnum ? ANY : ownShapes(schema), ...parts.map((each) => this.typeOf(each)), ...chosen]);
    this.noteDemands(type, [schema, ...parts, ...choices.flat()], schema.dependentRequired);
    return type;
  }

  /** A part that only lists `required` has no shape of its own, so the shapes beside it are told. */
  private noteDemands(type: Type, parts: readonly unknown[], dependent: unknown): void {
    const bare = parts.filter((part) => isObject(part) && !hasKeywords(part as Schema));
    const keys = [...bare.map((part) => own(part, 'required')), ...Object.values(dependent ?? {})].flatMap(listOf);
    if (!keys.length) return;
    for (const { schema } of type)
      if (schema) this.demands.set(schema, new Set([...(this.demands.get(schema) ?? []), ...keys]));
  }

  /** A pointer into this schema, or an `$id` or `$anchor` in it. Nothing is fetched: any other target is unknown. */
  private referred(reference: unknown): unknown {
    if (typeof reference !== 'string') return undefined;
    const [base, pointer = ''] = reference.split('#') as [string, string?];
    if (pointer && !pointer.startsWith('/')) return this.named(`#${pointer}`);
    const keys = pointer.split('/').slice(1);
    return keys.reduce(
      (holder: unknown, key) => own(holder, unescapeKey(key)) ?? own(holder, key),
      base ? this.named(base) : this.root,
    );
  }

  private named(id: string): object | undefined {
    if (!this.identified) {
      this.identified = new Map();
      const objects = new Set([this.root as Schema]);
      for (const object of objects) {
        if (typeof object.$id === 'string') this.identified.set(object.$id, object);
        if (typeof object.$anchor === 'string') this.identified.set(`#${object.$anchor}`, object);
        for (const value of Object.values(object)) if (isObject(value)) objects.add(value as Schema);
      }
    }
    return this.identified.get(id);
  }
}

function unescapeKey(key: string): string {
  try {
    return decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~');
  } catch {
    return key;
  }
}
