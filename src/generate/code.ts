// Writing JavaScript: literals that keep text as text, and the layout of long expressions.

/** A JavaScript expression. A line break in one is only layout, since literals escape theirs. */
export type Code = string;

const WIDTH = 100;

/** What could end a `<script>`, and what is unseen in an editor or turns the text around it. */
const UNSAFE = /<(?=\/?script|!--)|[\x7f-\xa0\u200b-\u200f\u2028-\u202f\u2066-\u2069\ufeff]/gi;

export function text(value: string): Code {
  return JSON.stringify(value).replace(UNSAFE, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A value of JSON's kinds. A property that is `undefined` is left out. */
export function literal(value: unknown): Code {
  if (typeof value === 'string') return text(value);
  if (Array.isArray(value)) return list(value.map(literal));
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : `${value}`;
  return record(Object.entries(value).map(([key, each]) => [key, each === undefined ? each : literal(each)]));
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** What follows an object to read this property. */
export function accessor(key: string): Code {
  return isIdentifier(key) ? `.${key}` : `[${text(key)}]`;
}

function indented(code: Code): Code {
  return `  ${code.replaceAll('\n', '\n  ')}`;
}

function fits(line: Code): boolean {
  return line.length <= WIDTH && !line.includes('\n');
}

function enclosed(open: string, items: readonly Code[], close: string, margin = ''): Code {
  if (!items.length) return open + close;
  const line = `${open}${margin}${items.join(', ')}${margin}${close}`;
  return fits(line) ? line : `${open}\n${indented(items.join(',\n'))},\n${close}`;
}

export function list(items: readonly Code[]): Code {
  return enclosed('[', items, ']');
}

/** An object. A property without code is left out. */
export function record(properties: readonly (readonly [key: string, value: Code | undefined])[]): Code {
  // Written plainly, `__proto__` would set the prototype.
  const keyOf = (key: string) => (key === '__proto__' ? `[${text(key)}]` : isIdentifier(key) ? key : text(key));
  const items = properties.flatMap(([key, value]) => (value === undefined ? [] : `${keyOf(key)}: ${value}`));
  return enclosed('{', items, '}', ' ');
}

/** Arguments without code are left off the end, and are `undefined` elsewhere. */
export function call(callee: Code, ...given: (Code | undefined)[]): Code {
  const args = given.slice(0, given.findLastIndex((each) => each !== undefined) + 1).map((each) => `${each}`);
  const line = `${callee}(${args.join(', ')})`;
  // A last function or object of several lines starts on the line of the call.
  const startsHere = /^(\([^()\n]*\) =>|\{)\n/.test(args.at(-1) ?? '') && fits(args.slice(0, -1).join(', '));
  return startsHere ? line : enclosed(`${callee}(`, args, ')');
}

export function arrow(parameters: readonly string[], body: Code): Code {
  const head = `(${parameters.join(', ')}) =>`;
  return fits(`${head} ${body}`) ? `${head} ${body}` : `${head}\n${indented(body)}`;
}

/** Texts, one after another. */
export function joined(pieces: readonly Code[]): Code {
  const line = pieces.join(' + ') || '""';
  return fits(line) ? line : pieces.join(' +\n');
}

/** The value of the first branch whose test is true. */
export function choice(branches: readonly (readonly [test: Code, value: Code])[], otherwise: Code): Code {
  if (!branches.length) return otherwise;
  const line = `(${branches.map(([test, value]) => `${test} ? ${value} : `).join('')}${otherwise})`;
  if (fits(line)) return line;
  const lines = branches.map(([test, value]) => `${test}\n${indented(`? ${value}`)}\n  : `);
  return `(${lines.join('')}${indented(otherwise).trimStart()})`;
}

/** Each in turn, with the value of the last. */
export function sequence(steps: readonly Code[]): Code {
  const line = `(${steps.join(', ')})`;
  return fits(line) ? line : `(\n${indented(steps.join(',\n'))}\n)`;
}

/** A function that reads this property. */
export function getter(key: string): Code {
  return arrow(['data'], `data${accessor(key)}`);
}
