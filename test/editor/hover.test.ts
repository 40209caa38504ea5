import { hover } from 'pipelet/editor';
import { icu } from 'pipelet/icu';
import { stdlib } from 'pipelet/stdlib';
import { expect, test } from 'vitest';
import { descriptions } from '../../scripts/describe-functions.mjs';
import { DESCRIPTIONS } from '../../src/editor/descriptions';
import { marked, shop } from './shop';

const explained = (text, options?) => hover(...marked(text), { ...shop, ...options })?.text;

test.each([
  ['{{#each lines as l}}{{ l.pri‸ce }}{{/each}}', 'price: number\n\nBefore tax'],
  ['{{ lines | sum(l => l.price‸', 'price: number\n\nBefore tax'],
  ['{{ lines | sort:"pr‸ice" }}', 'price: number\n\nBefore tax'],
  ['{{ ‸status == 1 }}', 'status: "paid" | "open"\n\nWhere the order stands'],
  ['{{ us‸er.nope }}', 'user: object'],
  ['{{#let na‸mes = lines | map:"name"}}', 'names: list of text'],
  ['{{#each lines as l, ‸i}}', 'i: number'],
  ['{{ lines | map((‸l, i) => 1) }}', 'l: object'],
  ['{{#each lines as l}}{{ loop.la‸st }}', 'last: boolean\n\nWhether this is the last item.'],
  ['{{ note | ma‸sk }}', 'mask(text, name=…) → text\n\nHides a <b>card</b> number\n\n{{ card | mask }}'],
  ['{{#l‸et a = 1}}', '#let name = value\n\nNames a value, inside its own block.'],
  ['sta‸tus {{ 1 }}', undefined],
  ['{{ no‸pe }}', undefined],
  ['{{ 1 | no‸pe }}', undefined],
  ['{{ "sta‸tus" }}', undefined],
])('%s', (text, expected) => {
  expect(explained(text)).toBe(expected);
});

test('the span is the word', () => {
  expect(hover('{{ user.name }}', 9, shop)).toMatchObject({ start: 8, end: 12 });
});

test('a standard function has its description and examples, unless it is overridden', () => {
  expect(explained('{{#up‸per}}')).toMatch(/^upper\(text\) → text\n\n.+\n\n\{\{ .+ → /);
  expect(explained('{{ 1 | up‸per }}', { formatters: { upper: String } })).toBe('upper(…)');
});

test('a description is found beside a $ref and behind it', () => {
  const $defs = { money: { type: 'number', description: 'In euros' } };
  const properties = { a: { $ref: '#/$defs/money' }, b: { $ref: '#/$defs/money', description: 'Net' } };
  const texts = ['{{ ‸a }}', '{{ ‸b }}'].map((text) => explained(text, { schema: { $defs, properties } }));
  expect(texts).toEqual(['a: number\n\nIn euros', 'b: number\n\nNet']);
});

test('works in another syntax', () => {
  expect(explained('Hi {no‸te}', { syntax: icu() })).toBe('note: text, optional');
});

test('the texts are those of the doc comments: run "npm run generate" if not', () => {
  expect(DESCRIPTIONS).toEqual(descriptions());
  expect(Object.keys(DESCRIPTIONS).sort()).toEqual(Object.keys(stdlib).sort());
});
