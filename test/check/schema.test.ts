import { check, contextual } from 'pipelet';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { faults, found, object } from './findings';

const Category = z.object({
  name: z.string(),
  get children() {
    return z.array(Category);
  },
});

const Order = z.object({
  id: z.uuid(),
  total: z.number(),
  amount: z.string(),
  placed: z.iso.datetime(),
  status: z.enum(['open', 'paid']),
  tier: z.enum(['1', '2']),
  paid: z.boolean(),
  customer: z.object({ name: z.string(), email: z.email() }).nullable(),
  rows: z.array(z.object({ price: z.number(), title: z.string() })).optional(),
  stock: z.record(z.string(), z.object({ left: z.int() })),
  point: z.tuple([z.number(), z.object({ label: z.string() })]),
  payment: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('card'), last4: z.string() }),
    z.object({ kind: z.literal('bank'), iban: z.string() }),
  ]),
  both: z.intersection(z.object({ a: z.number() }), z.object({ b: z.number() })),
  either: z.union([z.number(), z.array(z.number())]),
  extra: z.looseObject({ known: z.string() }),
  anything: z.unknown(),
  category: Category,
});

describe.each([
  { target: 'draft-2020-12' },
  { target: 'draft-7', io: 'input' },
  { target: 'openapi-3.0', reused: 'ref' },
])('a schema from Zod, as %j', (settings) => {
  const schema = z.toJSONSchema(Order, settings);

  test.each([
    '{{ total | currency:"USD" }}{{ amount * 2 }}{{ amount | date }}{{ placed | date }}{{ total | date }}{{ tier + 1 }}',
    '{{ customer.name.length }}{{ customer?.email | upper }}{{ paid }}{{ total | upper }}{{ status < "z" }}',
    '{{#each rows | sort:"price" as row, i}}{{ row.title }}{{ i + 1 }}{{/each}}{{#if rows}}{{ rows.0.price }}{{ rows.length }}{{/if}}',
    '{{#each stock as entry, sku}}{{ entry.left }}{{/each}}{{ stock.any.left }}{{ stock[id].left }}{{ stock | length }}',
    '{{ point.1.label }}{{ payment.last4 ?? payment.iban }}{{ both.a + both.b }}{{ either | join }}{{ either * 2 }}',
    '{{ extra.other.deep }}{{ anything.a.b | join }}{{ category.children.0.children.0.name }}',
    '{{#let c = customer}}{{ c.name }}{{/let}}{{#if rows}}{{ (rows | first).price }}{{/if}}{{ this.total }}{{#link}}x{{/link}}',
  ])('raises no alarm for %s', (source) => {
    expect(faults(source, { schema })).toEqual([]);
  });

  test.each([
    ['{{ totl.a.b | round }}', 'unknown-variable totl'],
    ['{{ customer.nmae ?? "you" }}', 'unknown-variable customer.nmae'],
    ['{{#each rows | reverse as row}}{{ row.cost }}{{/each}}', 'unknown-variable row.cost'],
    ['{{ rows | pluck:"cost" | join }}', 'unknown-variable "cost"'],
    ['{{ rows.price }}', 'unknown-variable rows.price'],
    ['{{ stock.any.right }}', 'unknown-variable stock.any.right'],
    ['{{ payment.bic }}', 'unknown-variable payment.bic'],
    ['{{ both.c }}', 'unknown-variable both.c'],
    ['{{ category.children.0.title }}', 'unknown-variable category.children.0.title'],
    ['{{ constructor }}', 'unknown-variable constructor'],
    ['{{ rows.0.price }}', 'missing-value rows.0.price'],
    ['{{ (rows | first).price }}', 'missing-value (rows | first).price'],
    ['{{ customer }}', 'type-mismatch customer'],
    ['{{ rows | upper }}', 'type-mismatch rows'],
    ['{{ status | number }}', 'type-mismatch status'],
    ['{{ placed | round }}', 'type-mismatch placed'],
    ['{{ id | date }}', 'type-mismatch id'],
    ['{{ paid + 1 }}', 'type-mismatch paid'],
    ['{{ total | length }}', 'type-mismatch total'],
    ['{{#each total as x}}{{ x.y }}{{/each}}', 'type-mismatch total'],
    ['{{#customer}}x{{/customer}}', 'type-mismatch {{#customer}}x{{/customer}}'],
    ['{{#uper}}x{{/uper}}', 'unknown-function {{#uper}}x{{/uper}}'],
  ])('finds the fault in %s', (source, finding) => {
    expect(faults(source, { schema })).toEqual([finding]);
  });
});

describe('schemas', () => {
  test('messages say what to do', () => {
    const schema = z.toJSONSchema(Order);
    expect(check('{{ totl }}{{ customer.nmae }}{{ rows | round }}', { schema }).map(({ reason }) => reason)).toEqual([
      'The schema has no "totl". Did you mean "total"?',
      '"nmae" is read from an object, which has no such property. Did you mean "name"?',
      '"round" needs a number, but "rows" is a list. Use "| length" or "| sum".',
    ]);
  });

  test("reads TypeBox's records, tuples, dates and references by $id", () => {
    const node = { $id: 'T0', ...object({ id: { type: 'string' }, next: { $ref: 'T0' } }) };
    const schema = object({
      node,
      byName: { type: 'object', patternProperties: { '^(.*)$': object({ n: { type: 'number' } }) } },
      pair: { type: 'array', items: [{ type: 'number' }, { type: 'string' }], additionalItems: false },
      when: { type: 'Date' },
      load: { type: 'Function' },
    });
    expect(
      found('{{ node.next.next.id }}{{ byName.x.n }}{{ pair.1 }}{{ when | date }}{{ load.a }}', { schema }),
    ).toEqual([]);
    expect(faults('{{ node.next.di }}{{ byName.x.m }}{{ pair.2 }}', { schema })).toHaveLength(3);
  });

  test('references that go round, or nowhere, say nothing', () => {
    const $defs = { a: { $ref: '#/$defs/b' }, b: { anyOf: [{ $ref: '#/$defs/a' }] } };
    const schema = object({ a: { $ref: '#/$defs/a' }, b: { $ref: 'other.json#/x' }, c: { $ref: '#/%' } }, { $defs });
    expect(found('{{ a.x }}{{ b.x }}{{ c.x }}', { schema })).toEqual([]);
  });

  test('a bare object type beside oneOf does not open it', () => {
    const schema = { type: 'object', oneOf: [object({ a: {} }), object({ b: {} })] };
    expect(found('{{ a }}{{ b }}{{ c }}', { schema })).toEqual(['unknown-variable c']);
  });

  test('globals need no place in the schema', () => {
    expect(found('{{ site.name }}', { schema: object({}), globals: { site: {} } })).toEqual([]);
  });

  test('a Zod schema that was not converted is refused', () => {
    expect(check('', { schema: Order })[0].reason).toContain('z.toJSONSchema');
  });
});

describe('unused variables', () => {
  const schema = object({ a: {}, b: {} });

  test('a top-level property that is never read is a warning', () => {
    expect(check('{{ a }}', { schema })).toMatchObject([
      { severity: 'warning', code: 'unused-variable', reason: expect.stringContaining('"b"') },
    ]);
  });

  test.each([
    ['{{ a }}{{ this.b }}', {}],
    ['{{ this | json }}', {}],
    ['{{ this[a] }}', {}],
    ['{{> p}}', { partials: { p: '{{ a }}{{ b }}' } }],
    ['{{> p}}', { partials: () => '' }],
    ['{{ f() }}', { functions: { f: contextual(({ data }) => data.a) } }],
  ])('is not raised if %s may read it', (source, options) => {
    expect(found(source, { schema, ...options })).toEqual([]);
  });
});

test('sample data is not taken for a schema', () => {
  expect(found('{{ nmae }}', { schema: { name: 'Ida' } })).toEqual(['bad-option']);
});
