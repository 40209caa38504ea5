import { parse } from 'pipelet';
import { tokens } from 'pipelet/editor';
import { icu } from 'pipelet/icu';
import { mustache, shell } from 'pipelet/syntax';
import { expect, test } from 'vitest';
import { SAMPLES } from './shop';

/** Each token as its text and the first letters of its kind, but for the delimiters and operators. */
const shown = (source, options?) =>
  tokens(source, options)
    .filter(({ kind }) => kind !== 'delimiter' && kind !== 'operator')
    .map(({ start, end, kind }) => `${source.slice(start, end)}/${kind.slice(0, 3)}`)
    .join(' ');

test.each([
  ['a {{ x.y | f(1, k="s") }} \\{{ b }}', 'x/var y/pro f/for 1/num k/arg "s"/str'],
  ['{{#each a as b, c}}{{else}}{{/each}}', '#/key each/key a/var as/key b/var c/var else/key //key each/key'],
  ['{{#let a = b in c}}{{ if }}{{ in }}', '#/key let/key a/var b/var in/key c/var if/var in/var'],
  ['{{#upper}}{{ echo "a" }}{{ a ? b : null }}', '#/key upper/for echo/for "a"/str a/var b/var null/key'],
  ['{{#> a/b c=d}}{{/a/b}}{{~> e ~}}', '#>/key a/b/par c/arg d/var //key a/b/par >/key e/par'],
  ['{{! a }}{{! b', '{{! a }}/com {{! b/com'],
  ['{{ x | upper:"b', 'x/var upper/for "b/str'],
  ['{{ a. <p> {{ b @ }}{{> c', 'a/var p/var b/var @/inv >/key c/par'],
])('%s', (source, expected) => {
  expect(shown(source)).toBe(expected);
});

test('the delimiters, with their marks, are tokens', () => {
  expect(tokens('a <%~ b %>', { delimiters: ['<%', '%>'] })).toEqual([
    { start: 2, end: 5, kind: 'delimiter' },
    { start: 6, end: 7, kind: 'variable' },
    { start: 8, end: 10, kind: 'delimiter' },
  ]);
});

test.each(SAMPLES)('agrees with the parser on %s', (source) => {
  const kinds = new Map(tokens(source).map(({ start, kind }) => [start, kind]));
  const nodes: { type: string; start: number }[] = [];
  JSON.stringify(parse(source), (_, node) => {
    if (node?.type === 'variable' || node?.type === 'call') nodes.push(node);
    return node;
  });
  expect(nodes.map(({ start }) => kinds.get(start))).toEqual(
    nodes.map(({ type }) => (type === 'call' ? 'formatter' : type)),
  );
});

test.each([
  [mustache(), 'Hi {{#a.b}}{{c}}{{/a.b}}{{> d}}', 'a/var b/pro c/var d/par'],
  [icu(), 'Hi {n, plural, other {for {who}}} {p, number}', 'n/var who/var p/var number/for'],
  [shell(), 'Hi ${A:-$B}', 'A/var B/var'],
])('marks the names of another syntax, and leaves its text, case %#', (syntax, source, expected) => {
  expect(shown(source, { syntax })).toBe(expected);
  expect(tokens(source, { syntax })[0]).toMatchObject({ start: 3, kind: 'delimiter' });
});
