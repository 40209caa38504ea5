import { compile, parse, render, renderAsync } from 'pipelet';
import { stdlib } from 'pipelet/stdlib';
import { describe, expect, test } from 'vitest';
import { fails, outcomeOf } from '../../outcome';

const nested = (count, open, inner, close) => open.repeat(count) + inner + close.repeat(count);
const isRefused = (source, limits, options, data) =>
  outcomeOf(() => render(source, data, { limits, ...options })).code === 'limit';

describe.each([
  ['source', (size) => ['x'.repeat(size)]],
  ['depth', (size) => [nested(size, '{{#if 1}}', '', '{{/if}}')]],
  ['depth', (size) => [`{{ ${nested(size, '(', '1', ')')} }}`]],
  ['depth', (size) => [`{{#if 1}}{{ ${nested(size - 1, 'abs(', '1', ')')} }}{{/if}}`]],
  ['depth', (size) => ['{{#if 1}}{{> p}}{{/if}}', { partials: { p: nested(size - 2, '{{#if 1}}', '', '{{/if}}') } }]],
  ['depth', (size) => ['{{> p}}', { partials: (name) => (name.length < size ? `{{> ${name}p}}` : '') }]],
  ['output', (size) => ['x'.repeat(size)]],
  ['output', (size) => [`{{#each range(1, ${size}) as n}}x{{/each}}`]],
  ['output', (size) => [`{{ "x" | repeat:${size} | length }}`]],
  ['output', (size) => [`{{#length}}${'x'.repeat(size)}{{/length}}`]],
  ['output', (size) => [`{{#echo}}{{#echo}}${'x'.repeat(size)}{{/echo}}{{/echo}}`]],
  ['output', (size) => [`{{ "<" }}${'x'.repeat(size - 4)}`, { escape: 'html' }]],
  ['output', (size) => ['{{ a }}', { onError: () => 'x'.repeat(size) }]],
])('%s of 5', (limit, make) => {
  test(`allows 4 and 5, and refuses 6: ${make(5)[0]}`, async () => {
    const refusals = [4, 5, 6].map(make).map(([source, options]) => isRefused(source, { [limit]: 5 }, options));
    expect(refusals).toEqual([false, false, true]);
    const later = async ([source, options]) => renderAsync(compile(source, { ...options, limits: { [limit]: 5 } }));
    const settled = await Promise.allSettled([4, 5, 6].map(make).map(later));
    expect(settled.map(({ reason }) => reason?.code)).toEqual([undefined, undefined, 'limit']);
  });
});

test('steps are counted for each render, shared with partials, and not swallowed by onError', () => {
  const template = compile('{{#each list as x}}{{> p}}{{/each}}', {
    limits: { steps: 1000 },
    partials: { p: '{{ x }}' },
    onError: () => '',
  });
  for (let turn = 0; turn < 100; turn++) expect(template({ list: [1, 2] })).toBe('12');
  expect(outcomeOf(() => template({ list: Array(500).fill(1) }))).toEqual(fails('limit'));
});

test('a flat chain of a thousand links works, and a far longer one is a limit', () => {
  for (const link of ['+0', '|abs', '??0', '*1']) {
    expect(render(`{{ 1${link.repeat(1000)} }}`)).toBe('1');
    expect(isRefused(`{{ 1${link.repeat(100_000)} }}`)).toBe(true);
  }
  expect(outcomeOf(() => parse(`{{ ${nested(3, `${'!'.repeat(900)}(1 + `, '1', ')')} }}`))).toEqual(fails('limit'));
  expect(render(`{{ ""${'+1'.repeat(50_000)} | length }}`)).toBe('50000');
  expect(render(`{{if 0}}${'{{else if 0}}'.repeat(50_000)}{{else}}end{{/if}}`)).toBe('end');
});

test('a depth raised past the stack is still a limit', () => {
  const limits = { depth: Number.POSITIVE_INFINITY };
  expect(isRefused(`{{ ${nested(100_000, '(', '1', ')')} }}`, limits)).toBe(true);
  expect(isRefused(nested(100_000, '{{#if 1}}', '', '{{/if}}'), limits)).toBe(true);
  expect(isRefused('{{> p}}', limits, { partials: { p: '{{> p}}' } })).toBe(true);
});

describe('every function in the table, and any added to it', () => {
  const table = { ...stdlib, added: (value) => value };
  const data = { text: '1'.repeat(400_000), list: Array(100_000).fill(1) };
  const SAMPLES = [
    '1',
    '"USD"',
    '"meter"',
    '"region"',
    '"seconds"',
    '"2026-03-01"',
    '"2026-03-01", "day"',
    'days=1',
    '"x"',
    'other="x"',
  ];
  const tails = ['', ...SAMPLES.map((a) => `, ${a}`), ', "x", "x"'];
  const isFlat = (name) => table[name].signature?.flatCost;

  /** The first way of calling it that compiles. */
  const callOf = (name, input) =>
    tails
      .map((tail) => `{{#if ${name}(${input}${tail})}}{{/if}}`)
      .find((source) => !outcomeOf(() => compile(source, { functions: table })).code);

  test.each(Object.keys(table).filter((name) => name !== 'now' && !isFlat(name)))(
    '%s pays for the size of its input',
    (name) => {
      for (const input of Object.keys(data))
        expect(isRefused(callOf(name, input), { steps: 50_000 }, { functions: table }, data)).toBe(true);
    },
  );

  test.each(Object.keys(table).filter(isFlat))('%s, which does not pay, does not go through its input', (name) => {
    let reads = 0;
    const list = new Proxy(data.list, { get: (target, key) => ++reads && target[key] });
    render(callOf(name, 'list'), { list });
    expect(reads).toBeLessThan(20);
  });

  test('a result is held against the limits too', () => {
    const functions = { text: () => 'x'.repeat(101), list: () => Array(101).fill(0) };
    expect(isRefused('{{ text() | length }}', { output: 100 }, { functions })).toBe(true);
    expect(isRefused('{{ list() | length }}', { steps: 100 }, { functions })).toBe(true);
  });
});

test.each([
  '"x" | repeat:1e12',
  '"x" | padEnd:1e12',
  '"x" | indent:1e12',
  'range(1, 1e12)',
  'range(0, 1, 1e-12)',
  '"x" | repeat:100000 | replace:"x":("y" | repeat:100000)',
  'range(1, 100000) | join:("y" | repeat:100000)',
  '"x\\n" | repeat:100000 | indent:100000',
])('%s is refused before the memory is taken', (expression) => {
  // Had it been tried, the engine would have thrown a RangeError, or died.
  expect(isRefused(`{{ ${expression} | length }}`)).toBe(true);
});

test('an export of 200,000 rows fits the defaults', () => {
  const rows = Array.from({ length: 200_000 }, (_, id) => ({
    id,
    name: `Customer ${id}`,
    total: id / 4,
    day: 1.7e12 + id * 6e4,
  }));
  const row =
    '{{ loop.index + 1 }}/{{ rows | length }},{{ row.name | upper }},{{ row.total | currency:"USD" }},{{ row.day | date:"yyyy-MM-dd" }},{{ row.id | plural:"# item":"# items" }}\n';
  const lines = render(`{{#each rows as row}}${row}{{/each}}`, { rows }, { escape: 'csv', timeZone: 'UTC' }).split(
    '\n',
  );
  expect(lines.at(-2)).toBe('200000/200000,CUSTOMER 199999,"$49,999.75",2024-04-01,"199,999 items"');
});
