import { check, compile, parse, variables } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { load } from 'pipelet/runtime';
import { stdlib } from 'pipelet/stdlib';
import { describe, expect, test } from 'vitest';
import { faults, found, object } from './findings';

const text = { type: 'string' };
const line = object({ price: { type: 'number' }, name: text, maker: object({ name: text }), tags: { items: text } });
const schema = object({ lines: { type: 'array', items: line }, due: { type: 'string', format: 'date' }, rate: {} });
const read = (source, options?) => variables(compile(source, options));

describe('item expressions', () => {
  test.each([
    '{{ lines | sum(l => l.price * rate) | currency:"EUR" }}{{ lines | count(l => l.tags.length) }}',
    '{{ lines | map((l, i) => i + 1) | join }}{{ lines | max(l => l.name) }}{{ lines | every(l => l.maker) }}',
    '{{#each lines | groupBy(l => l.maker) as group, maker}}{{ maker.name }}{{ group.0.price }}{{/each}}',
    '{{ (lines | groupBy:"name").tea | sum(l => l.price) }}{{ (lines | map:"maker").length }}',
    '{{ lines | map:"name" | list(limit=2, more=n => n | plural:"# other":"# others") }}',
    '{{ lines | map(l => l.tags | where(l => l.length > 1) | join) | join }}',
  ])('%s is sound', (source) => {
    expect(faults(source, { schema })).toEqual([]);
  });

  test.each([
    ['{{ lines | sum(l => l.cost) }}', 'unknown-variable l.cost'],
    ['{{ lines | sum(l => l.maker) }}', 'type-mismatch l.maker'],
    ['{{ lines | sum(l => 1) }}{{ l }}', 'unknown-variable l'],
    ['{{ (lines | find(l => l.price)).cost }}', 'unknown-variable (lines | find(l => l.price)).cost'],
    ['{{#each lines | map(l => l.maker) | unique | slice:1 as m}}{{ m.price }}{{/each}}', 'unknown-variable m.price'],
    ['{{#each lines | pluck:"maker" as m}}{{ m.price }}{{/each}}', 'unknown-variable m.price'],
    ['{{#each lines | groupBy:"maker.name" as g}}{{ g | avg(l => l.n) }}{{/each}}', 'unknown-variable l.n'],
    ['{{#each lines | groupBy:"maker" | keys as m}}{{ m.n }}{{/each}}', 'unknown-variable m.n'],
    ['{{ lines | sort:"maker.nmae" | length }}', 'unknown-variable "maker.nmae"'],
    ['{{ lines | where(l => l.price) | sort(l => l.name) | first }}', 'type-mismatch first'],
    ['{{ lines | upper(l => l) }}', 'bad-argument upper'],
  ])('finds the fault in %s', (source, finding) => {
    expect(faults(source, { schema })).toEqual([finding]);
  });

  test("nothing is assumed of the items that a user's function passes", () => {
    const formatters = { tally: () => 0 };
    expect(faults('{{ lines | tally(l => l.cost + rat) }}', { schema, formatters })).toEqual(['unknown-variable rat']);
  });

  test.each([
    ['{{ xs | sum((x, i) => x.a * i * k) }}', ['k', 'xs', 'xs[].a']],
    ['{{ xs | map(x => x.a) | join }}', ['xs', 'xs[].a']],
    ['{{#each xs | map(x => x.a) | reverse as a}}{{ a.b }}{{/each}}', ['xs', 'xs[].a.b']],
    ['{{ (xs | map(x => x.a)).length }}{{ (xs | find:"b").c }}', ['xs', 'xs[].a', 'xs[].b', 'xs[].c']],
    ['{{#each xs | groupBy:"v.id" as g, v}}{{ v }}{{ g.0.n }}{{/each}}', ['xs', 'xs.0.n', 'xs[].v.id']],
    ['{{#each xs | groupBy(x => x.v) as g, v}}{{ v.id }}{{/each}}', ['xs', 'xs[].v', 'xs[].v.id']],
    ['{{ xs | sort:"desc" | length }}', ['xs', 'xs[].desc']],
  ])('variables follows %s', (source, paths) => {
    expect(read(source)).toEqual(paths);
  });
});

describe('partial arguments and layouts', () => {
  const partials = {
    row: '{{ item.name }}',
    page: '{{#let inner = 1}}{{ title }}{{ inner }}{{> @body}}{{/let}}',
    badge: '{{#if big}}{{ big }}{{/if}}{{ label ?? "new" }}',
    frame: '{{#> page title="x"}}{{> @body}}{{/page}}',
  };

  test.each([
    ['{{#each lines as l}}{{> row item=l}}{{> row item=l.maker}}{{/each}}', []],
    ['{{> row item=lines}}', ['row unknown-variable']],
    ['{{#> page title=due}}{{ rate }}{{/page}}{{#> frame}}{{#> frame}}{{ rate }}{{/frame}}{{/frame}}', []],
    ['{{#> page title=lines}}{{/page}}', ['page type-mismatch']],
    ['{{#> page title=due}}{{ title }}{{ inner }}{{/page}}', ['mail unknown-variable', 'mail unknown-variable']],
    ['{{#> pgae}}{{ nope }}{{/pgae}}', ['mail unknown-partial', 'mail unknown-variable']],
    ['<p>{{> @body}}</p>', []],
    ['{{> badge}}{{> badge big=true}}{{ label ?? 1 }}', ['mail unknown-variable']],
    ['{{> badge lable=1}}', ['badge unknown-variable']],
  ])('checks %s', (source, findings) => {
    const errors = check(source, { schema, partials, name: 'mail' }).filter(({ severity }) => severity === 'error');
    expect(errors.map(({ file, code }) => `${file} ${code}`)).toEqual(findings);
  });

  test('a layout that is checked alone leaves the rest of the data to its body', () => {
    expect(found('{{ due }}{{> @body}}', { schema })).toEqual([]);
  });

  test('variables follows them, in stored ASTs too', () => {
    const source = '{{#> page title=t}}{{#each xs as x}}{{> row item=x.p}}{{/each}}{{ title }}{{/page}}';
    const stored = Object.fromEntries(Object.entries(partials).map(([name, each]) => [name, parse(each)]));
    const paths = ['t', 'title', 'xs', 'xs[].p.name'];
    expect(read(source, { partials })).toEqual(paths);
    expect(variables(load(parse(source), { partials: stored, formatters: stdlib }))).toEqual(paths);
  });
});

describe('piped bodies and strict HTML', () => {
  test("a later standard function leaves a body to the data's function", () => {
    const source = '{{#map}}x{{/map}}{{#duration}}90{{/duration}}{{#home}}x{{/home}}';
    expect(found(source, { schema: object({ duration: { type: 'number' } }) })).toEqual([]);
    expect(read('{{#map}}x{{/map}}')).toEqual(['map']);
  });

  test('each body that escaping cannot keep whole is an error', () => {
    const source = '{{#truncate:5}}<b>{{ x }}</b>{{/truncate}}{{#upper}}<b>{{> p}}</b>{{/upper}}';
    const options = { escape: 'html', partials: { p: '' } };
    expect(check(source, options).map(({ code }) => code)).toEqual(['syntax', 'syntax']);
    expect(check(source, { partials: options.partials })).toEqual([]);
  });

  test.each([
    ['<td class={{ c }}>', ['mail']],
    ['{{> value}}<a title="{{> value}}">', []],
    ['{{> value}}<script>{{> value}}</script>', ['value']],
    ['{{> open}}', ['open']],
    ['{{#> titled}}x{{/titled}}', ['titled']],
    ['{{#if}}<a href="{{/if}}', ['mail']],
  ])('strictHtml in %s', (source, files) => {
    const partials = { value: '{{ x }}', open: '<a href="', titled: '<a title="{{> @body}}">' };
    const findings = check(source, { escape: strictHtml, partials, name: 'mail' });
    expect(findings.map(({ file, code }) => `${file} ${code}`)).toEqual(files.map((file) => `${file} syntax`));
  });
});

test.each([
  ['{{ due + 3 }}', 'dateAdd'],
  ['{{ now() - 3 }}', 'dateAdd'],
  ['{{ lines | sum:"price" }}', 'item expression'],
  ['{{#each lines as entry}}{{ entyr.name }}{{/each}}', 'Did you mean "entry"?'],
  ['{{ rate | times:2 }}', '"multiply"'],
  ['{{ lines | group_by:"name" | length }}', '"groupBy"'],
  ['{{ user.first-name }}', 'user["first-name"]'],
  ['{{ ship-to-name }}', 'this["ship-to-name"]'],
])('%s gets one error, which names %s', (source, advice) => {
  const wider = object({ ...schema.properties, user: object({ 'first-name': text }), 'ship-to-name': text });
  expect(check(source, { schema: wider }).map(({ reason }) => reason)).toEqual([expect.stringContaining(advice)]);
});

test('a date in words is a date', () => {
  expect(found('{{ "March 14, 2026" | date }}{{ "3/14/2026" | date }}{{ "March" | date }}')).toEqual([
    'type-mismatch "March"',
  ]);
});

test('a layout that is included without a body is found', () => {
  const partials = { mail: '<p>{{> @body}}</p>' };
  expect(check('{{> mail}}', { partials })).toMatchObject([
    { code: 'unknown-partial', reason: expect.stringContaining('"#> name"') },
  ]);
  expect(check('{{#> mail}}{{/mail}}', { partials })).toEqual([]);
});
