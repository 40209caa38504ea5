import type { Expression, Literal, Variable, Wrap } from '../ast/nodes';
import { type ErrorCode, quote, type Span } from '../diagnostics/error';
import { didYouMean } from '../diagnostics/suggest';
import type { Budget } from '../eval/compile/program';
import { charge } from '../eval/run/limits';
import { hyphenAdvice } from '../eval/run/missing';
import { isObject } from '../values/kinds';
import { findFunction, functionNames } from '../values/tables';
import type { KeySpan, Made, NamePlace, Use } from './analysis';
import { describeShape, isMismatch, mismatchReason } from './fit';
import { ANY, constantShape, namesOf, SchemaReader, type Shape, type Type, union } from './schema';
import { bindingsIn } from './scopes';
import { yieldsBody } from './standard';

const LOOP = {
  properties: {
    index: { type: 'integer' },
    first: { type: 'boolean' },
    last: { type: 'boolean' },
    length: { type: 'integer' },
  },
};

/** A name is compared with that of every function. */
export const SUGGESTION_STEPS = 2000;

export function hasGlobal(globals: object | undefined, name: string, ignoreCase?: boolean): boolean {
  if (!globals) return false;
  if (globals instanceof Map ? globals.has(name) : name in globals && !(name in Object.prototype)) return true;
  return !!ignoreCase && Object.keys(globals).some((key) => key.toLowerCase() === name.toLowerCase());
}

/** The types of values, from a schema and from signatures. What is not known is `ANY`, and fits everything. */
export abstract class Typing {
  readonly data: Type;
  /** The data's names that are read; `undefined` if any may be. */
  private read: Set<string> | undefined = new Set();
  readonly schemas: SchemaReader;
  private readonly suggestions = new Map<string, string>();
  private readonly items = new Map<Shape, Type>();
  /** How far a name with a hyphen has been reported: its pieces are read as a subtraction. */
  private hyphenated: { source: string; end: number } | undefined;
  /** While a reading is tried out, its faults are counted and not reported. */
  private trial: { faults: number } | undefined;

  constructor(
    schema: unknown,
    protected readonly budget: Budget,
  ) {
    this.schemas = new SchemaReader(schema);
    this.data = this.schemas.typeOf(schema).map((shape) => ({ ...shape, isData: true }));
  }

  protected abstract fault(code: ErrorCode, span: Span, reason: () => string): void;

  /** The text that spans refer to. */
  protected abstract get source(): string;

  /** Told of a piped body that no known function takes. Gives whether that has been reported. */
  protected explainsWrap?(node: Wrap): boolean;

  /** Whether a name that the schema lacks is an argument that a partial may be given. */
  protected isArgument?(name: string, isTested: boolean, suggestion: () => string): boolean;

  /** Something reads the data in a way that cannot be followed. */
  loseTrack(): void {
    this.read = undefined;
  }

  unreadNames(): string[] {
    const { read } = this;
    return read ? [...new Set(namesOf(this.data))].filter((name) => !read.has(name)) : [];
  }

  made(kind: Made, constant?: Literal['value']): Type {
    if (constant !== undefined) return [constantShape(constant)];
    return kind === 'loop' ? this.schemas.typeOf(LOOP) : kind === 'any' ? ANY : [{ kind }];
  }

  collection(item: Type, key?: Type): Type {
    return [key ? { kind: 'object', item, key } : { kind: 'list', item }];
  }

  key(list: Type): Type {
    const keyOf = ({ kind, key }: Shape): Type =>
      key ?? (kind === 'list' ? [{ kind: 'number' }] : kind === 'object' ? [{ kind: 'text' }] : ANY);
    const type = this.joined(list.filter(({ kind }) => kind !== 'null').map(keyOf));
    return type.length ? type : ANY;
  }

  /** What a value has at a path, with no fault if that is nothing. */
  at(object: Type, path: readonly string[]): Type {
    return path.reduce((holders, key) => this.find(holders, key, false), object);
  }

  declares(object: Type, key: string): boolean {
    charge(this.budget, object.length);
    return object.some(({ schema }) => isObject(schema?.properties) && Object.hasOwn(schema.properties, key));
  }

  /** What a name that no block binds may be a property of. */
  holders(sections: readonly Type[]): Type {
    // A section lends its names only if its value is an object or a list.
    const lenders = sections.flat().filter(({ kind }) => kind === 'object' || kind === 'list' || kind === 'any');
    return [...lenders, ...this.data];
  }

  name(node: Variable, sections: readonly Type[], { scope, calledBy, isTested }: NamePlace<Type>): Type {
    const { name, ignoreCase } = node;
    const { options } = this.budget.program;
    const holders = this.holders(sections);
    const found = this.find(holders, name, ignoreCase);
    // Whatever else the data has under this name, the standard function takes the body.
    if (calledBy && !calledBy.tag && yieldsBody(options, name)) return ANY;
    if (hasGlobal(options.globals, name, ignoreCase)) return ANY;
    if (calledBy && !this.declares(holders, name) && this.explainsWrap?.(calledBy)) return ANY;
    if (found.length) return found;
    // A JSON Schema cannot describe a function, so the data may hold one that it leaves out.
    if (calledBy) {
      const advice = !calledBy.tag && this.functionLike(name);
      if (advice) this.error('unknown-function', node, () => `Unknown formatter ${quote(name)}.${advice}`);
      return ANY;
    }
    const suggestion = () => {
      const bound = [...bindingsIn(scope, this.budget).keys()];
      return didYouMean(name, [...bound, ...namesOf(holders), ...Object.keys(options.globals ?? {})]);
    };
    if (this.isArgument?.(name, !!isTested, suggestion)) return ANY;
    return this.unknown(node, holders, name, (hyphen) => {
      const advice =
        hyphen ||
        suggestion() ||
        (findFunction(options, name)
          ? ` To call the function, write ${name}().`
          : ' Correct the name, or add it there.');
      return `The schema has no ${quote(name)}.${advice}`;
    });
  }

  member(object: Type, key: string | undefined, span: KeySpan): Type {
    if (key === undefined) return this.item(object, false);
    const found = this.find(object, key, span.ignoreCase);
    if (found.length) return found;
    const present = object.find(({ kind }) => kind !== 'null');
    if (!present) return ANY;
    return this.unknown(span, object, key, (hyphen) => {
      const names = namesOf(object);
      const suggestion = hyphen || didYouMean(key, [...names, 'length']);
      const advice = names.length ? `It has ${names.slice(0, 8).join(', ')}${names[8] ? '…' : '.'}` : 'Remove the key.';
      const holder = describeShape(present);
      return `${quote(key)} is read from ${holder}, which has no such property.${suggestion || ` ${advice}`}`;
    });
  }

  item(list: Type, isSection: boolean): Type {
    this.noteWhole(list);
    const items = list.map((shape) => {
      if (isSection && shape.kind !== 'list') return [shape];
      const type = this.items.get(shape) ?? this.schemas.item(shape);
      if (shape.schema) this.items.set(shape, type);
      // An item of a text is a character.
      return shape.kind === 'text' || shape.kind === 'words' ? ANY : type;
    });
    const type = this.joined(items);
    return type.length ? type : ANY;
  }

  either(first: Type, second: Type): Type {
    return this.joined([first, second]);
  }

  readings(first: () => Type, second: () => Type): Type {
    const outer = this.trial;
    for (const reading of [first, second]) {
      const trial = { faults: 0 };
      this.trial = trial;
      const type = reading();
      this.trial = outer;
      if (!trial.faults) return type;
    }
    return first();
  }

  guarded(value: Type): Type {
    return value;
  }

  use(value: Type, use: Use, span: Span): void {
    charge(this.budget, value.length);
    this.noteWhole(value);
    if (!isMismatch(value, use)) return;
    this.error('type-mismatch', span, () => {
      const node = span as Expression;
      const text = quote(this.source.slice(span.start, span.end));
      const subject = node.type === 'call' ? `the result of ${text}` : node.type === 'literal' ? 'this' : text;
      return mismatchReason(value, use, subject);
    });
  }

  private functionLike(name: string): string {
    if (!this.suggestions.has(name)) {
      charge(this.budget, SUGGESTION_STEPS);
      const { options } = this.budget.program;
      // A wrapper in the data, such as `home`, is no slip for a function that would yield to it.
      const takers = functionNames(options).filter((each) => !yieldsBody(options, each));
      this.suggestions.set(name, didYouMean(name, takers));
    }
    return this.suggestions.get(name) as string;
  }

  private noteWhole(value: Type): void {
    if (value.some(({ isData }) => isData)) this.loseTrack();
  }

  private find(holders: Type, key: string, ignoreCase: boolean | undefined): Type {
    if (holders.some(({ isData }) => isData)) {
      const names = ignoreCase ? namesOf(this.data).filter((name) => name.toLowerCase() === key.toLowerCase()) : [key];
      for (const name of names) this.read?.add(name);
    }
    return this.joined(holders.map((shape) => this.schemas.member(shape, key, ignoreCase)));
  }

  private joined(types: Type[]): Type {
    for (const type of types) charge(this.budget, 1 + type.length);
    return union(types);
  }

  /** What follows an unknown name is not known either, so that one slip is one error. */
  private unknown(span: Span, holders: Type, key: string, reason: (hyphen: string) => string): Type {
    const { source, hyphenated } = this;
    const continues =
      source[span.start - 1] === '-' && hyphenated?.source === source && hyphenated.end === span.start - 1;
    const hyphen = source[span.end] === '-' ? hyphenAdvice(source, span, key, namesOf(holders)) : '';
    if (hyphen || continues) this.hyphenated = { source, end: span.end };
    if (!continues) this.error('unknown-variable', span, () => reason(hyphen));
    return ANY;
  }

  private error(code: ErrorCode, span: Span, reason: () => string): void {
    if (this.trial) this.trial.faults += 1;
    else this.fault(code, span, reason);
  }
}
