// Writes what the keys need as TypeScript.
import type { Wanted } from '../check/analysis';
import type { Path } from '../check/paths';
import { isListKey, TAKEN_BY } from './paths';

/** The messages that one key may stand for. */
export interface Needs {
  /** What each of them reads. */
  data: Path[];
  /** `count` picks among them; it is optional if one has no ending. */
  count?: 'required' | 'optional' | undefined;
  isOrdinal?: boolean;
}

export interface KeyNeeds extends Needs {
  key: string;
  /** Set under i18next: what the key stands for with each context. */
  variants?: Needs[];
  /** It has no message but those. */
  needsContext?: boolean;
}

/** The types that a declaration may use, each written only if it does. */
const ALIASES = {
  Text: 'string | number | bigint | boolean | Date | Numeric | { toJSON(): unknown }',
  DateValue: 'Date | number | bigint | string | { readonly [Symbol.toStringTag]: `Temporal.${string}` }',
  Value: 'NonNullable<unknown> | null',
  // The first types an arrow's parameters. The second takes any function, such as one of React nodes, and the
  // third an element.
  Tag: '((body: string | unknown[], ...rest: unknown[]) => unknown) | { (...args: never[]): unknown; <_>(...args: never[]): unknown } | { type: unknown; props: unknown; key: unknown }',
  // What i18next takes beside the variables.
  CallOptions:
    '{ count?: Numeric; context?: string | number | undefined; ns?: string | readonly string[]; defaultValue?: string; formatParams?: object }',
  'Input<Formatters, Name extends string>':
    'Formatters extends Record<Name, (value: infer Taken, ...rest: never[]) => unknown> ? Taken : unknown',
};

/** From the narrowest: a value that is used in several ways must suit the first. */
const TYPES: [Wanted, string][] = [
  ['function', 'Tag'],
  ['number', 'Numeric'],
  ['date', 'DateValue'],
  ['boolean', 'boolean'],
  ['string', 'string'],
  ['list', 'Iterable<unknown>'],
  ['object', 'object'],
  ['text', 'Text'],
  // `parts` keeps objects.
  ['printed', 'Value'],
];

/** Deeper paths are not worth typing, and would overflow the stack. */
const DEEPEST = 32;

const propertyName = (key: string) => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key));

const isTaker = (wanted: string) => wanted.startsWith(TAKEN_BY);

class Writer {
  readonly used = new Set<string>();

  /** The members of an object type, for what all of `paths` read of it. */
  members(paths: readonly Path[], depth = 0): { name: string; text: string; isOptional: boolean }[] {
    const keys = new Set(paths.flatMap(({ children }) => [...children.keys()].filter((key) => key !== undefined)));
    return [...keys].sort().map((name) => {
      const children = paths.flatMap(({ children }) => children.get(name) ?? []);
      const isOptional = children.every(({ isGuarded, isNeeded }) => isGuarded && !isNeeded);
      const type = this.typeOf(children, depth + 1);
      const absent = isOptional && type !== 'unknown' ? ' | null | undefined' : '';
      return { name, isOptional, text: `${propertyName(name)}${isOptional ? '?' : ''}: ${type}${absent}` };
    });
  }

  private typeOf(paths: readonly Path[], depth: number): string {
    const type = this.typeByUses(paths, depth);
    const wanted = paths.flatMap(({ uses }) => [...uses.values()].flat());
    const takers = [...new Set(wanted.filter(isTaker))]
      .sort()
      .map((each) => JSON.stringify(each.slice(TAKEN_BY.length)));
    const inputs = takers.map((name) => `${this.named('Input')}<Formatters, ${name}>`);
    if (!inputs.length) return type;
    return [...(type === 'unknown' ? [] : [`(${type})`]), ...inputs].join(' & ');
  }

  private typeByUses(paths: readonly Path[], depth: number): string {
    if (depth > DEEPEST) return 'unknown';
    const uses = paths.flatMap(({ uses }) =>
      Array.from(uses.values(), (wanted) => wanted.filter((each) => !isTaker(each))),
    );
    const items = paths.flatMap(({ children }) => children.get(undefined) ?? []);
    if (items.length) {
      // Nothing says that it is a list: it is a section's value, which may be anything.
      if (uses.length && !uses.some((wanted) => wanted.includes('list'))) return 'unknown';
      const item = this.typeOf(items, depth + 1);
      const kinds = [`ReadonlyArray<${item}>`, `ReadonlySet<${item}>`, `ReadonlyMap<unknown, ${item}>`];
      if (uses.some((wanted) => wanted.includes('string'))) kinds.push('string');
      return [...kinds, `Readonly<Record<string, ${item}>>`].join(' | ');
    }
    const members = this.members(paths, depth);
    // A list or a text has these too, under other names or none.
    if (members.some(({ name }) => isListKey(name))) return this.named('Value');
    if (members.length) return `{ ${members.map(({ text }) => text).join('; ')} }`;
    const rank = (wanted: readonly Wanted[]) => Math.max(...wanted.map((each) => rankOf(each)));
    const [narrowest = ['any']] = uses.sort((one, other) => rank(one) - rank(other) || one.length - other.length);
    const names = narrowest.map((wanted) => TYPES[rankOf(wanted)]?.[1] ?? 'unknown');
    return names.map((name) => this.named(name)).join(' | ');
  }

  named(type: string): string {
    this.used.add(type);
    return type;
  }
}

function rankOf(wanted: Wanted): number {
  const index = TYPES.findIndex(([each]) => each === wanted);
  return index < 0 ? TYPES.length : index;
}

function dataType({ data, count, isOrdinal }: Needs, writer: Writer): string {
  // It reads the data as a whole, by position or by a computed key.
  const isOpen = data.some(({ uses, children }) => uses.size > 0 || children.has(undefined));
  const members = writer.members(data).filter(({ name }) => !(count && name === 'count'));
  const texts = members.map(({ text }) => text);
  if (count) texts.unshift(`count${count === 'optional' ? '?' : ''}: ${writer.named('Numeric')}`);
  if (isOrdinal && !members.some(({ name }) => name === 'ordinal')) texts.push('ordinal?: boolean');
  if (isOpen) return texts.length ? `{ ${texts.join('; ')} } & Record<PropertyKey, unknown>` : writer.named('Value');
  if (!texts.length) return 'object | undefined';
  const isOptional = count !== 'required' && members.every((member) => member.isOptional);
  return `{ ${texts.join('; ')} }${isOptional ? ' | undefined' : ''}`;
}

/** Under i18next, the data of the key itself or of any of its contexts, and the options of the call. */
function entryType(needs: KeyNeeds, writer: Writer): string {
  if (!needs.variants) return dataType(needs, writer);
  writer.named('Numeric');
  const options = writer.named('CallOptions');
  const withOptions = (each: Needs, more = '') => {
    const type = dataType(each, writer);
    const required = type.replace(/ \| undefined$/, '');
    return `(${required} & ${options}${more})${required === type || more ? '' : ' | undefined'}`;
  };
  const variants = needs.variants.map((each) => withOptions(each, ' & { context: string | number }'));
  return [...new Set([...(needs.needsContext ? [] : [withOptions(needs)]), ...variants])].join(' | ');
}

/** A module of declarations, whose one interface has the data of each key. */
export function declarationsOf(name: string, keys: readonly KeyNeeds[]): string {
  const writer = new Writer();
  const lines = keys.map((needs) => `  ${JSON.stringify(needs.key)}: ${entryType(needs, writer)};\n`);
  const { used } = writer;
  const aliases = Object.entries(ALIASES).filter(([alias]) => used.has(alias.replace(/<.*/, '')));
  const parameters = used.has('Input') ? '<Formatters = unknown>' : '';
  return [
    '// Written by "pipelet types". Run it again when the catalog changes.\n',
    used.has('Numeric') || used.has('Text') ? 'import type { Numeric } from "pipelet/messages";\n' : '',
    aliases.map(([alias, type]) => `type ${alias} = ${type};\n`).join(''),
    `/** The data of each message: createMessages<${name}>(catalogs, options). */\nexport interface ${name}${parameters} {\n${lines.join('')}}\n`,
  ]
    .filter(Boolean)
    .join('\n');
}
