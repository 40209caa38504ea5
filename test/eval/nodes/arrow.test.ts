import { compile, contextual, parse, render, renderAsync, renderStream } from 'pipelet';
import { describe, expect, test } from 'vitest';
import { errorOf, fails, outcomeOf } from '../../outcome';
import { renders } from '../../table';

const lines = [
  { name: 'Cup', vendor: 'Oda', price: '12.10', quantity: 3 },
  { name: 'Tea', vendor: 'Lin', price: 0.7, quantity: 10, note: 'loose' },
  { name: 'Pot', vendor: 'Oda', price: 29.99, quantity: 1 },
];
const names = (stage) => `{{ lines | ${stage} | map:"name" | join:"" }}`;

describe('where it may stand', () =>
  renders([
    ['{{ [1, 2] | map((n) => n + 1) | join }} {{ [5] | map((n, i) => i) | join }}', {}, '2, 3 0'],
    ['{{ ["a"] | map(n => n | upper | suffix:"!") | join }}', {}, 'A!'],
    ['{{ [1, 2] | map(a => [10, 20] | sum(b => a * b + k)) | join }}', { k: 1, a: 9 }, '32, 62'],
    ['{{#each [1, 2] as n}}{{ [3] | sum(m => m * n + loop.index) }}{{/each}}', {}, '37'],
    ...['x => x', '[x => x]', '(x => x)', 'f:x => x', 'f(this => 1)', 'f((a, b, c) => 1)', 'f(1 => 1)'].map((code) => [
      `{{ ${code} }}`,
      {},
      fails('syntax'),
    ]),
    ['{{ upper(x => x) }}', {}, fails('bad-argument')],
    ['{{ echo(x => x) }}', {}, fails('bad-value')],
    ['{{#let f = default(null, x => x)}}{{/let}}', {}, fails('bad-value')],
  ]));

describe('the functions that take one', () =>
  renders([
    [names('where(l => l.price > 1)'), { lines }, 'CupPot'],
    [names('where(l => l.note)'), { lines }, 'Tea'],
    [names('sort(l => l.price * l.quantity, desc=true)'), { lines }, 'CupPotTea'],
    [names('sort("vendor", desc=true)'), { lines }, 'CupPotTea'],
    [names('sort(l => l.note, desc=true)'), { lines }, 'TeaCupPot'],
    [names('sort(desc="yes")'), { lines }, fails('bad-argument')],
    [names('unique(l => l.vendor | lower)'), { lines }, 'CupTea'],
    ['{{ (lines | find:"vendor":"Lin").name }} {{ (lines | find(l => l.nope)) ?? "none" }}', { lines }, 'Tea none'],
    ['{{ lines | some:"note" }} {{ lines | every:"note" }} {{ [] | every:"a" }}', { lines }, 'true false true'],
    ['{{ lines | count(l => l.vendor == "Oda") }} {{ lines | count }}', { lines }, '2 3'],
    [
      '{{ lines | min(l => l.price) }} {{ lines | max(l => l.price) }} {{ lines | avg(l => l.price) | round:2 }}',
      { lines },
      '0.7 29.99 14.26',
    ],
    [
      '{{ lines | groupBy:"vendor" | keys | join }} {{ (lines | groupBy:"vendor").Oda | length }}',
      { lines },
      'Oda, Lin 2',
    ],
    ['{{ days | groupBy(d => d) | length }}', { days: [new Date(0), new Date(1), new Date(0)] }, '2'],
    ['[{{ none | sum(l => l) }}{{ none | count(l => l) }}{{ none | map(l => l) }}]', { none: null }, '[]'],
    ['{{ [3, 1] | sort:"desc" }}', {}, fails('bad-argument')],
    [names('sort:"desc"'), { lines }, fails('bad-argument')],
    ['{{ lines | where:"desc" | length }} {{ lines | some:"desc" }}', { lines }, '0 false'],
    ['{{ lines | sort:"desc" | pluck:"desc" | join }}', { lines: [{ desc: 'b' }, { desc: 'a' }] }, 'a, b'],
    ['{{ ["a"] | where:"size" }}', {}, fails('bad-argument')],
    ['{{ ["bb", "a"] | sort:"length" | join }}', {}, 'a, bb'],
  ]));

test('a fault inside one keeps its code and its place', async () => {
  const template = compile('{{ [0] | map(a => [1] | sum(b => b / a)) }}');
  const fault = { code: 'bad-value', start: 33, end: 38 };
  expect(errorOf(template)).toMatchObject(fault);
  await expect(renderAsync(template)).rejects.toMatchObject(fault);
});

describe('a missing value', () => {
  test.each(['sum', 'avg', 'min', 'max', 'map', 'groupBy'])('makes %s missing, and is named', (name) => {
    const source = `{{ lines | ${name}(l => l.prize) | json }}`;
    expect(errorOf(() => compile(source)({ lines })).reason).toBe('"l.prize" is missing. Did you mean "price"?');
    expect(compile(source, { missing: 'keep' })({ lines })).toBe(source);
  });

  renders([
    ['{{ lines | map:"note" | join }}', { lines }, fails('missing-value')],
    ['{{ lines | groupBy:"note" | length }}', { lines }, fails('missing-value')],
    ['{{ lines | map(l => l.note ?? "-") | join:"" }}', { lines }, '-loose-'],
  ]);
});

describe("a user's function", () => {
  test('gets a plain function that is valid during the call', () => {
    const kept = [];
    const keep = (value, step) => {
      kept.push(step);
      return typeof step(value);
    };
    expect(compile('{{ 1 | keep(n => n / 3) }}', { formatters: { keep } })()).toBe('number');
    expect(outcomeOf(() => kept[0](1))).toEqual(fails('bad-value'));
  });

  test('gets one as a named argument, and may pass it on', () => {
    const total = contextual(({ call }, items, { by }) => call('sum', items, by));
    expect(compile('{{ [1, 2] | total(by=n => n * 2) }}', { formatters: { total } })()).toBe('6');
  });

  test('gets its results escaped on a piped body', () => {
    const data = { tag: (body, name) => `${name(1)}${body}`, mark: '<' };
    expect(compile('{{#tag(n => mark)}}a{{/tag}}', { escape: 'html' })(data)).toBe('&lt;a');
  });

  test('pays each time that it calls it', () => {
    const formatters = { often: (step) => Array.from({ length: 1000 }, step).length };
    const limited = (steps) => outcomeOf(compile('{{ often(n => 1) }}', { formatters, limits: { steps } }));
    expect([limited(5000), limited(2000)]).toEqual(['1000', fails('limit')]);
  });
});

describe('in other outputs', () => {
  test('objects stay objects', () => {
    const people = [{ icon: { id: 1 } }, { icon: { id: 2 } }];
    expect(compile('{{ people | map(p => p.icon) | list }}').parts({ people })).toEqual([
      { id: 1 },
      ' and ',
      { id: 2 },
    ]);
    expect(compile('{{ [1] | map(n => n / 3) }}').tagged()[1]).toEqual([[1 / 3]]);
  });

  test('async functions run once for each item, side by side', async () => {
    const events = [];
    const stock = async (id) => {
      events.push(`ask ${id}`);
      await null;
      events.push(`got ${id}`);
      return id * 10;
    };
    const template = compile('{{ ids | sum(id => [1, 2] | sum(n => stock(id * n))) }}', { functions: { stock } });
    expect(await renderAsync(template, { ids: [1, 5] })).toBe('180');
    expect(events.slice(0, 4)).toEqual(['ask 1', 'ask 2', 'ask 5', 'ask 10']);
    expect(events).toHaveLength(8);
    expect(outcomeOf(() => template({ ids: [1] }))).toEqual(fails('async-value'));
  });

  test('promised items and fields are waited for', async () => {
    const promised = lines.map(async (line) => ({ ...line, price: Promise.resolve(line.price) }));
    const template = compile(
      `${names('where(l => l.price > 1) | sort(l => -l.price)')} {{ lines | count(l => l.price < 1) }}`,
    );
    const chunks = [];
    for await (const chunk of renderStream(template, { lines: promised })) chunks.push(chunk);
    expect(chunks.join('')).toBe('PotCup 1');
    await expect(renderAsync(compile('{{ lines | sum(l => l.nope) }}'), { lines: promised })).rejects.toMatchObject({
      code: 'missing-value',
    });
  });
});

test.each([
  ['{{ a > b }}{{> footer}}{{> @body}}', 1],
  ['{{ f(x => x) }}', 2],
  ['{{#if a}}{{#f(by=x => x)}}{{/f}}{{/if}}', 2],
  ['{{> line a=1}}', 2],
  ['{{#> mail}}{{/mail}}', 2],
])('%s is of version %i', (source, version) => {
  expect(parse(source).version).toBe(version);
});

test.each([
  ['{{ l | sum: x => x.a }}', /stands in the parentheses/],
  ['{{ (x => 1) }}', /stands in the parentheses/],
  ['{{ l | find(x => x.a).a }}', /A pipe takes all/],
  ['{{> p a=1, b=2}}', /with spaces/],
  ['{{ this | where(x => x) }}', /Use "\| values" first/],
])('%s gets the advice that mends it', (source, advice) => expect(() => render(source, {})).toThrow(advice));
