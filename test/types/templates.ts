import fc from 'fast-check';

/** Data that fits every template that `templates` makes. Some names are words of the language. */
export const sample = {
  name: 'Ida',
  höhe: 2,
  when: 3,
  on: true,
  off: false,
  user: { town: 'Oslo', 'first name': 'Ida', age: 30, tags: ['a', 'b'] },
  rows: [{ label: 'tea', price: 2, sizes: [1, 2] }],
};

/** They read nothing but their arguments. */
export const partials = { note: '{{ ghost }}{{ n }}', 'mail/frame': '{{ ghost }}{{> @body}}' };

/** The paths in reach, by what they hold. */
interface Reach {
  text: string[];
  number: string[];
}

const ROOT: Reach = {
  text: ['name', 'user.town', 'user?.town', 'user["first name"]', 'this.name', 'user.tags.0', 'user.tags[1]'],
  number: ['höhe', '(when)', 'user.age', 'rows.length'],
};

const QUOTED = ['"a b"', "'it\\'s'", '"}} {{ ghost }}"', '“ghost | x”', '„a“', '"\\\\"', '"\\" ghost"', "'\"'", '""'];
const TEXT = [
  '',
  ' ',
  "l'eau ",
  '\n',
  '\\{{ ghost }}',
  '\\\\',
  '{{! a ghost\'s "note }}',
  '{{~! ghost ~}}',
  '} }}',
  '"',
];

const one = <Item>(items: Item[]) => fc.constantFrom(...items);

/** Fills a template literal with generated pieces. */
const made = (strings: TemplateStringsArray, ...pieces: fc.Arbitrary<string>[]) =>
  fc.tuple(...pieces).map((values) => String.raw({ raw: strings }, ...values));

const space = one(['', ' ', ' ', '\u00a0', '\n']);

function expressions(reach: Reach, depth: number): Record<'text' | 'number' | 'test', fc.Arbitrary<string>> {
  if (depth === 0) {
    return {
      text: fc.oneof(one(reach.text), one(reach.text), one(QUOTED)),
      number: fc.oneof(one(reach.number), one(reach.number), one(['(1)', '2.5', '1e-3'])),
      test: one(['on', 'off', 'user', 'rows', 'true', ...reach.text]),
    };
  }
  const { text, number, test } = expressions(reach, depth - 1);
  return {
    text: fc.oneof(
      text,
      made`(${text}${space}|${space}upper)`,
      made`lower(${text})`,
      made`(${text} | default:${text} | truncate 9)`,
      made`(${text}${space}??${space}${text})`,
      made`(${test} ? ${text} : ${test} ? ${text} : ${text})`,
      made`(${test}?${text})`,
      made`(${text} + " " + ${number})`,
      made`(${number} | plural(0=${text}, one="#", other=${text}))`,
      made`(concat:${text}:${number})`,
      made`(rows | map((name, i)${space}=>${space}name.label + "-" + i + ${number}) | join)`,
    ),
    number: fc.oneof(
      number,
      made`${number}${space}${one(['+', '-', '*'])}${space}${number}`.map((sum) => `(${sum})`),
      made`-${number}`,
      made`max(${number}, ${number})`,
      made`([${number}, 1] | sum)`,
      made`(${number} || 1)`,
      made`(rows | sum(item${space}=>${space}item.price * ${number}))`,
      made`max(rows, (item) => item.sizes | count(size => size > ${number}))`,
    ),
    test: fc.oneof(
      test,
      made`!${test}`,
      made`${test} ${one(['&&', '||'])} ${test}`,
      made`(${number} ${one(['<', '>=', '==', '!=='])} ${number})`,
      made`(${text} in [${text}, "a"])`,
      made`some(rows, item => item.label == ${text})`,
    ),
  };
}

function body(reach: Reach, depth: number): fc.Arbitrary<string> {
  const { text, number, test } = expressions(reach, 2);
  const print = made`{{${one(['', ' ', '~ '])}${fc.oneof(text, number)}${one(['', ' ', ' ~'])}}}`;
  const blocks: fc.Arbitrary<string>[] = [];
  if (depth > 0) {
    const inner = body(reach, depth - 1);
    const within = (added: Reach) =>
      body({ text: [...reach.text, ...added.text], number: [...reach.number, ...added.number] }, depth - 1);
    const row = within({ text: ['row.label'], number: ['row.price', 'row.sizes.length', 'loop.index', 'i'] });
    blocks.push(
      made`{{${one(['#if', 'if'])} (${test})}}${inner}{{/if}}`,
      made`{{#if ${test}}}${inner}{{else if ${test}}}${inner}{{ else }}${inner}{{/if}}`,
      made`{{${one(['#each', 'each'])} rows as row, i}}${row}{{else}}${inner}{{/each}}`,
      made`{{#each user.tags as name}}${inner}{{/each}}`,
      made`{{#match ${text}}}{{when "Ida", ${text}}}${inner}{{else}}${inner}{{/match}}`,
      made`{{#let total = ${number}}}${within({ text: [], number: ['total'] })}{{/let}}`,
      made`{{#let u = user}}${within({ text: ['u.town'], number: ['u.age'] })}{{/let}}`,
      made`{{#suffix:${text}}}${inner}{{/suffix}}`,
      made`{{#each rows | sort(item => item.price) as row, i}}${row}{{/each}}`,
      made`{{>${space}${one(['note', '"note"'])} ghost=${text} | upper${space} n = ${number}}}`,
      made`{{#> mail/frame ghost=${text}}}${inner}{{/mail/frame}}`,
    );
  }
  const statement = made`${one(TEXT)}${fc.oneof({ arbitrary: print, weight: 4 }, ...blocks)}`;
  return fc.array(statement, { minLength: 1, maxLength: 2 }).map((statements) => statements.join(''));
}

/** Valid templates that between them use all of the language. */
export const templates = body(ROOT, 2);
