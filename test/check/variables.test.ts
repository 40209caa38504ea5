import { compile, parse, variables } from 'pipelet';
import { icu } from 'pipelet/icu';
import { load } from 'pipelet/runtime';
import { mustache, placeholders, runty, shell } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';

const read = (source, options?) => variables(compile(source, options));

describe('variables', () => {
  test.each([
    ['plain {{ "text" }} {{! a }} \\{{ b }}', []],
    ['{{ b }}{{ a.x.y }}{{ b }}', ['a.x.y', 'b']],
    ['{{ n | plural(one=a, other=b) }}{{ c ? d : -e }}', ['a', 'b', 'c', 'd', 'e', 'n']],
    ['{{#each xs as x, i}}{{ x.n }}{{ i }}{{ loop.last }}{{else}}{{ x }}{{/each}}', ['x', 'xs', 'xs[].n']],
    ['{{#each xs as x}}{{#each x.ys as x}}{{ x }}{{/each}}{{/each}}', ['xs', 'xs[].ys', 'xs[].ys[]']],
    ['{{#let a = user.home}}{{ a.city }}{{/let}}{{ a }}', ['a', 'user.home.city']],
    ['{{#let a = user.home}}{{/let}}', ['user.home']],
    ['{{#let sum = a + b}}{{ sum.x }}{{/let}}', ['a', 'b']],
    ['{{ (a ?? b).name }}', ['a.name', 'b.name']],
    ['{{ rows[i].n }}{{ rows.0.m }}', ['i', 'rows.0.m', 'rows[].n']],
    ['{{ a["b.c"] }}{{ this["first name"] }}{{ this.d }}{{0}}', ['0', 'a["b.c"]', 'd', 'this["first name"]']],
    ['{{ this | json }}', ['this']],
    ['{{#each xs | sort:"p" as x}}{{ x.n }}{{/each}}{{ (ys | first).m }}', ['xs', 'xs[].n', 'xs[].p', 'ys', 'ys[].m']],
    ['{{#link:url}}{{#upper}}{{ a }}{{/upper}}{{/link}}', ['a', 'link', 'url']],
    ['{{#match k}}{{when v}}{{ a }}{{else}}{{ b }}{{/match}}', ['a', 'b', 'k', 'v']],
  ])('lists the paths of %s', (source, paths) => {
    expect(read(source)).toEqual(paths);
  });

  test('a plain function that overrides a standard one hides what becomes of its input', () => {
    expect(read('{{ (xs | first).n }}', { formatters: { first: String } })).toEqual(['xs']);
  });

  test('a partial is read with the names of each caller', () => {
    const source = '{{#each a as row}}{{> row}}{{/each}}{{#each b as row}}{{> row}}{{/each}}';
    expect(read(source, { partials: { row: '{{ row.n }}' } })).toEqual(['a', 'a[].n', 'b', 'b[].n']);
  });

  test('a partial that includes itself is read once', () => {
    const partials = { tree: '{{ node.name }}{{#each node.kids as node}}{{> tree}}{{/each}}' };
    expect(read('{{> tree}}', { partials })).toEqual(['node.kids', 'node.name']);
  });

  test('a loader of partials is not called', () => {
    expect(read('{{ a }}{{> b}}', { partials: () => expect.unreachable() })).toEqual(['a']);
  });

  test('partials that double at each level are read once each', () => {
    const levels = Array.from({ length: 100 }, (_, n) => [`p${n}`, `{{> p${n + 1}}}{{> p${n + 1}}}`]);
    expect(read('{{> p0}}', { partials: { ...Object.fromEntries(levels), p100: '{{ a }}' } })).toEqual(['a']);
  });

  test.each([
    ['{n, plural, one {# <b>{who}</b>} other {#}}', icu(), ['b', 'n', 'who']],
    ['{{#pets}}{{name}}{{.}}{{@index}}{{/pets}}', mustache(), ['name', 'pets', 'pets[]', 'pets[].name']],
    ['{%a.b?{$eq(%c,1)}}', runty(), ['a.b', 'c']],
    ['${A:-$B}', shell(), ['A', 'B']],
    ['{user.first-name}', placeholders(), ['user.first-name']],
  ])('reads %s in its own syntax', (source, syntax, paths) => {
    expect(read(source, { syntax })).toEqual(paths);
  });

  test('reads a loaded template, and refuses anything else', () => {
    expect(variables(load(parse('{{ a.b }}')))).toEqual(['a.b']);
    expect(() => variables('{{ a }}')).toThrow(expect.objectContaining({ code: 'bad-option' }));
  });
});
