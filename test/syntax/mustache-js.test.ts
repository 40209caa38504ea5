import fc from 'fast-check';
import Mustache from 'mustache';
import { check, compile, parse, render, renderAsync, variables } from 'pipelet';
import { strictHtml } from 'pipelet/html';
import { load } from 'pipelet/runtime';
import { mustache } from 'pipelet/syntax';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../outcome';

const syntax = mustache({ dialect: 'mustache.js' });
const run = (source, data = {}, options = {}) => render(source, data, { syntax, ...options });
const bold = () => (raw, renderText) => `<b>${renderText(raw)}</b>`;

function own() {
  return this.n;
}

describe('it gives what mustache.js gives', () => {
  test.each([
    ['a line of several tags', '{{#a}} {{#a}}\nx\n {{/a}}{{!c}}{{/a}} \r\ny', { a: true }, 'x\ny'],
    ['a line that ends with CR alone', '{{#a}}\rx\r{{/a}}\r', { a: true }, '\rx\r\r'],
    ['true, which is no context', '{{#l}}{{#ok}}{{.}}{{/ok}}{{/l}}', { l: ['a', 'b'], ok: true }, 'ab'],
    ['a path that an inner value starts', '{{#a}}{{b.c}}{{/a}}', { a: { b: {} }, b: { c: 'outer' } }, 'outer'],
    ['undefined, which hides', '{{#a}}[{{n}}]{{/a}}', { a: { n: undefined }, n: 1 }, '[]'],
    ['text along a path', '{{s.length}}{{s.1}}{{#s}}[{{length}}]{{/s}}', { s: 'ab' }, '2b[]'],
    ['a function along a path', '[{{f.n}}]', { f: () => ({ n: 1 }) }, '[]'],
    [
      'names',
      '{{$ref}}{{<b}}{{this}}{{@index}}{{.x}}{{}}',
      { $ref: 1, '<b': 2, this: 3, '@index': 4, '.x': 5 },
      '12345',
    ],
    ['lists and NaN', '{{l}} {{{l}}} {{n}}', { l: ['<', [2, null], 3], n: Number.NaN }, '&lt;,2,,3 <,2,,3 NaN'],
    ['escaping', '{{a}}', { a: '&<>"\'/`=' }, '&amp;&lt;&gt;&quot;&#39;&#x2F;&#x60;&#x3D;'],
    ['a lambda that renders', '{{#bold}}{{n}}{{/bold}}', { n: '<', bold }, '<b>&lt;</b>'],
    [
      'a lambda in a loop',
      '{{#l}}{{#bold}}{{#bold}}{{.}}{{/bold}}{{/bold}}{{/l}}',
      { l: [1], bold },
      '<b><b>1</b></b>',
    ],
    ['a lambda that does not render', '{{#f}}{{n}}{{/f}}', { f: () => (raw) => raw, n: 1 }, '{{n}}'],
    ['this', '{{#l}}{{own}}{{#f}}{{/f}}{{/l}}', { l: [{ n: 1 }], n: 2, own, f: () => own }, '11'],
    ['text from a function', '{{f}}{{#f}}[{{{.}}}]{{/f}}', { f: () => '{{n}}', n: 1 }, '{{n}}[{{n}}]'],
    [
      'a tested function',
      '{{^f}}no{{/f}}{{^g}}no{{/g}}{{^bold}}no{{/bold}}',
      { f: () => false, g: () => [], bold },
      'nono',
    ],
    ['a partial after text', 'ab\t{{>p}}.', { n: 'x\ny' }, 'ab\t1\n\n  \tx\ny\n.'],
  ])('%s', (_case, source, data, expected) => {
    const partials = { p: '1\n\n{{n}}\n' };
    expect(Mustache.render(source, data, partials)).toBe(expected);
    expect(run(source, data, { partials })).toBe(expected);
  });

  const view = {
    word: '<a href="/">',
    n: 0,
    yes: true,
    no: false,
    none: [],
    words: ['a', ['b', 'c'], 0],
    rows: [
      { n: 1, inner: {}, word: undefined },
      { n: null, yes: 'y' },
    ],
    inner: { word: 'in', n: 2 },
    own,
    bold,
    quoted: () => (raw) => JSON.stringify(raw),
    $ref: () => '{{n}}\n',
  };
  const printed = ['word', 'n', 'no', 'words', 'inner.word', 'own', '$ref', 'gone', 'word.length', 'length', 'own.x'];
  const opened = fc.constantFrom(...printed, 'yes', 'none', 'rows', 'inner', 'bold', 'quoted', '.');
  const templates = (...partials) =>
    fc.letrec((tie) => ({
      body: fc.array(tie('piece'), { maxLength: 6 }).map((pieces) => pieces.join('')),
      piece: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('\n', '\n', '\r\n', '\r', ' ', ' ', '\t', '\u00a0', 'x', '{{! a\nb }}', '{{=| |=}}|={{ }}=|'),
        fc.constantFrom(' ', '\n', ...partials.map((name) => `{{> ${name}}}`)),
        fc
          .tuple(fc.constantFrom('{{@}}', '{{{@}}}', '{{& @ }}'), fc.constantFrom(...printed))
          .map(([tag, name]) => tag.replace('@', name)),
        fc
          .tuple(fc.constantFrom('#', '#', '^'), opened, tie('body'))
          .map(([sigil, name, inner]) => `{{${sigil}${name}}}${inner}{{/${name}}}`),
      ),
    })).body;

  test('for generated templates and partials', async () => {
    await fc.assert(
      fc.asyncProperty(templates('p', 'q', 'gone'), templates('q'), templates(), async (source, p, q) => {
        const template = compile(source, { syntax, partials: { p, q } });
        const expected = Mustache.render(source, view, { p, q });
        expect(template(view)).toBe(expected);
        expect(await renderAsync(template, view)).toBe(expected);
      }),
      { numRuns: 3 * fc.readConfigureGlobal().numRuns },
    );
  });
});

describe('the engine keeps its rules', () => {
  class Person {
    greet = () => 'own';
    name() {
      return 'method';
    }
  }

  test('only a function of a plain object is called', () => {
    const data = { person: new Person(), list: [() => 'item'], element: { $$typeof: 1, f: () => 'handler' } };
    expect(
      run('{{person.name}}{{person.greet}}{{list.0}}{{element.f}}{{constructor}}{{#toString}}x{{/toString}}', data),
    ).toBe('');
  });

  test('an object is never printed as text, and stays a part', () => {
    const icon = { kind: 'icon' };
    expect(errorOf(() => run('{{icon}}', { icon })).code).toBe('bad-value');
    expect(errorOf(() => run('{{icons}}', { icons: [icon] })).code).toBe('bad-value');
    expect(compile('a{{icon}}{{n}}', { syntax }).parts({ icon, n: 1 }, { merge: false })).toEqual(['a', icon, 1]);
  });

  test('tagged keeps lists and functions as they are', () => {
    const data = { list: [1, 2], handler: own, open: () => true };
    expect(compile('{{#open}}{{list}}{{handler}}{{/open}}', { syntax }).tagged(data)[1]).toEqual([[1, 2], own]);
  });

  test('the options choose escaping, missing values, globals and pipes', () => {
    expect(run('{{a}}', { a: '</' }, { escape: false })).toBe('</');
    expect(run('{{a}}', { a: '</' }, { escape: 'html' })).toBe('&lt;/');
    expect(run('{{ a.b }}', { a: {} }, { missing: 'keep' })).toBe('{{ a.b }}');
    expect(errorOf(() => run('{{a.b}}', {}, { missing: 'error' })).message).toMatch(/"a.b" is missing/);
    expect(run('{{#bold}}{{n}}{{/bold}}', { n: 1 }, { globals: { bold } })).toBe('<b>1</b>');
    expect(run('{{#l | reverse}}{{own | sum:1}}{{/l}}{{gone | round}}', { l: [{ n: 1 }, { n: 2 }], own })).toBe('32');
  });

  test('dottedKeys, Maps and resolvers', () => {
    expect(run('{{a.b}}', { 'a.b': 1 }, { syntax: mustache({ dialect: 'mustache.js', dottedKeys: true }) })).toBe('1');
    expect(run('{{a.b}}', new Map([['a', { b: 1 }]]))).toBe('1');
    expect(run('{{#a}}{{b}}{{/a}}', (name) => name === 'a' || name)).toBe('b');
  });

  test('promises are waited for, except by the render of a lambda', async () => {
    const data = {
      l: Promise.resolve([1, 2]),
      f: async () => ['<'],
      g: () => async (raw, renderText) => `${renderText(raw)}!`,
      n: 3,
      bold,
    };
    expect(await renderAsync(compile('{{#l}}{{.}}{{/l}} {{f}} {{#g}}{{n}}{{/g}}.', { syntax }), data)).toBe(
      '12 &lt; 3!.',
    );
    await expect(renderAsync(compile('{{#bold}}{{f}}{{/bold}}', { syntax }), data)).rejects.toMatchObject({
      code: 'async-value',
    });
  });

  test('a function that fails is named', async () => {
    const broken = () => {
      throw new Error('no stock');
    };
    const failure = { code: 'function-failed', message: '1:5 "stock" failed: no stock' };
    expect(errorOf(() => run('a {{stock}}', { stock: broken }))).toMatchObject(failure);
    await expect(
      renderAsync(compile('a {{stock}}', { syntax }), { stock: async () => broken() }),
    ).rejects.toMatchObject(failure);
  });

  test('a lambda that renders itself meets a limit', () => {
    const again = () => (_, renderText) => renderText('{{#again}}{{/again}}');
    expect(errorOf(() => run('{{#again}}{{/again}}', { again })).code).toBe('limit');
  });

  test('a stored AST renders with the syntax, and stays of version 1', () => {
    const stored = (source) => JSON.parse(JSON.stringify(parse(source, { syntax })));
    const ast = stored('{{#l}}\n{{>p}}\n{{/l}}{{#f}}x{{/f}}');
    const template = load(ast, { syntax, partials: { p: stored('{{own}}') } });
    expect([ast.version, template({ l: [{ n: '/' }], own, f: () => (raw) => `<${raw}>` })]).toEqual([1, '&#x2F;<x>']);
    expect(errorOf(() => load(stored('{{#bold}}x{{/bold}}'), { syntax })({ bold })).code).toBe('bad-ast');
  });

  test('check and variables see the names that the specification sees', () => {
    const source = '{{#rows}}{{name}}{{nmae}}{{/rows}}{{shop.city}}{{shop.town}}';
    const object = (properties) => ({ type: 'object', properties });
    const text = { type: 'string' };
    const schema = object({ rows: { type: 'array', items: object({ name: text }) }, shop: object({ city: text }) });
    expect(variables(compile(source, { syntax }))).toEqual(variables(compile(source, { syntax: mustache() })));
    expect(check(source, { syntax, schema })).toEqual(check(source, { syntax: mustache(), schema }));
    expect(check(source, { syntax, schema })).toHaveLength(2);
  });
});

test('an unknown dialect is refused', () => {
  expect(errorOf(() => mustache({ dialect: 'handlebars' })).code).toBe('bad-option');
});

test.each([
  ['{{#f}}x{{/f}}', { f: () => '{{n}}', n: 1 }, '1', 'x'],
  ['{{#l}}{{own}}{{/l}}', { l: [{ n: 1 }], n: 2, own }, '2', '1'],
  ['{{^f}}no{{/f}}', { f: () => false }, '', 'no'],
  ['{{#a}}[{{b.c}}]{{/a}}', { a: { b: {} }, b: { c: 1 } }, '[]', '[1]'],
  ['{{#s}}{{#ok}}{{.}}{{/ok}}{{/s}}', { s: 'a', ok: true }, 'true', 'a'],
  ['{{#a}}[{{n}}]{{/a}}', { a: { n: undefined }, n: 1 }, '[1]', '[]'],
  ['{{!a}}{{!b}}\nx', {}, '\nx', 'x'],
  ['{{#s}}x{{/s}}', { s: new Set([1, 2]) }, 'xx', 'x'],
  ['{{a}}', { a: '/=`' }, '/=`', '&#x2F;&#x3D;&#x60;'],
])('the default stays the specification for %j', (source, data, specified, theirs) => {
  expect(run(source, data, { syntax: mustache() })).toBe(specified);
  expect([run(source, data), Mustache.render(source, data)]).toEqual([theirs, theirs]);
});

test('strictHtml places the values of the dialect, those that a lambda renders too', () => {
  const data = { url: 'javascript:go()', same: () => (raw, renderText) => renderText(raw) };
  const source = '<a href="{{url}}">{{#same}}<a href="{{url}}">{{/same}}';
  expect(run(source, data, { escape: strictHtml })).toBe('<a href="about:invalid">'.repeat(2));
});
