import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'pipelet';
import { load } from 'pipelet/runtime';
import { stdlib } from 'pipelet/stdlib';
import { i18next, mustache, pipes, runty, shell } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { fails, outcomeOf } from '../outcome';

const folder = new URL('../eval/fixtures/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), 'utf8');
const READERS = { i18next, pipes, runty, shell, mustacheJs: () => mustache({ dialect: 'mustache.js' }) };

describe('ASTs that were stored with a release', () => {
  test.each(readdirSync(folder))('%s renders as it did', (name) => {
    const { ast, partials, syntax, data, expected } = JSON.parse(read(name));
    const template = load(ast, { functions: stdlib, partials, syntax: READERS[syntax]?.() });
    expect(template({ ...data, b: (parts) => `*${parts}*` })).toBe(expected);
  });

  test('cover every type of node', () => {
    const declared = readFileSync('src/ast/nodes.ts', 'utf8').match(/(?<=type: ')\w+/g);
    const stored = readdirSync(folder).flatMap((name) => read(name).match(/(?<="type":")\w+/g));
    expect(new Set(stored)).toEqual(new Set(declared));
  });
});

const span = { start: 0, end: 0 };
const one = { type: 'literal', value: 1, ...span };
const holding = (...body) => ({ version: 1, source: '', body });
const printing = (value) => holding({ type: 'print', value, ...span });
const wrapped = (count, inner, wrap) => Array.from({ length: count }).reduce(wrap, inner);
const cycle = { type: 'list', items: [], ...span };
cycle.items.push(cycle);

test.each([
  ['nothing', undefined],
  ['JSON that was not parsed', JSON.stringify(holding())],
  ['a later version', { ...holding(), version: 3 }],
  ['no body', { version: 1, source: '' }],
  ['an unknown node', holding({ type: 'constructor', ...span })],
  ['an expression as a statement', holding(one)],
  ['a hole', holding(undefined)],
  ['an object as a constant', printing({ ...one, value: {} })],
  ['a list as a name', printing({ type: 'variable', name: ['constructor'], ...span })],
  ['an unknown operator', printing({ type: 'binary', operator: '**', left: one, right: one, ...span })],
  ['a span outside the source', printing({ ...one, end: 1 })],
  ['an unknown escape', { ...holding(), defaults: { escape: 'constructor' } }],
  ['a cycle', printing(cycle)],
  [
    'a tall expression',
    printing(wrapped(50_000, one, (operand) => ({ type: 'unary', operator: '!', operand, ...span }))),
  ],
  ['deep blocks', holding(...wrapped(50_000, [], (body) => [{ type: 'let', name: 'a', value: one, body, ...span }]))],
  ['shared nodes that double', printing(wrapped(60, one, (item) => ({ type: 'list', items: [item, item], ...span })))],
])('%s is bad-ast', (_, ast) => {
  expect(outcomeOf(() => load(ast))).toEqual(fails('bad-ast'));
});

test('the deepest template that parses also loads', () => {
  const source = `${'{{#if 1}}'.repeat(64)}{{ ${'abs('.repeat(64)}1${')'.repeat(64)}${'+0'.repeat(950)} }}${'{{/if}}'.repeat(64)}`;
  expect(load(JSON.parse(JSON.stringify(parse(source))), { functions: stdlib })()).toBe('1');
});

test('a stored partial keeps the escaping of its syntax', () => {
  const partials = { p: parse('{{a}}', { syntax: mustache() }) };
  expect(load(parse('{{ a }}{{> p}}'), { partials })({ a: '<' })).toBe('<&lt;');
});

test('a change to the AST after loading has no effect', () => {
  const ast = parse('{{ a }}');
  const template = load(ast);
  ast.body[0].value.name = 'b';
  expect(template.parts({ a: 1, b: 2 })).toEqual(['1']);
});

test('a partial must be an AST, and is held to the limits', () => {
  const ast = parse('{{> p}}');
  expect(outcomeOf(() => load(ast, { partials: { p: 'text' } })())).toEqual(fails('bad-ast'));
  expect(outcomeOf(() => load(ast, { partials: { p: ast } })())).toEqual(fails('limit'));
});
